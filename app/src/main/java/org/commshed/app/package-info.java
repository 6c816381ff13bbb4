/** The entry point, which chooses between the command line and the window. */
@NullMarked
package org.commshed.app;

import org.jspecify.annotations.NullMarked;
