/** The calculator: models side by side, which of them to use, and curves to plot. */
@NullMarked
package org.commshed.advice;

import org.jspecify.annotations.NullMarked;
