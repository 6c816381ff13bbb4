/** Coverage in the window: what the map shows, and the area that it is cut to. */
@NullMarked
package org.commshed.desktop.coverage;

import org.jspecify.annotations.NullMarked;
