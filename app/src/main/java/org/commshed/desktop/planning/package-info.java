/** The optimisers and the report in the window. */
@NullMarked
package org.commshed.desktop.planning;

import org.jspecify.annotations.NullMarked;
