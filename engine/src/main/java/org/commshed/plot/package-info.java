/** JFreeChart plots, the same in the window and on paper. */
@NullMarked
package org.commshed.plot;

import org.jspecify.annotations.NullMarked;
