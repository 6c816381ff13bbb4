/** Starting a new project. */
@NullMarked
package org.commshed.desktop.start;

import org.jspecify.annotations.NullMarked;
