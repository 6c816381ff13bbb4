/** The calculator: all models side by side, which one to use, and their curves. */
@NullMarked
package org.commshed.desktop.calculator;

import org.jspecify.annotations.NullMarked;
