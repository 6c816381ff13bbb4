/** The window's frame, which features fill with commands, panels and pages. */
@NullMarked
package org.commshed.desktop.frame;

import org.jspecify.annotations.NullMarked;
