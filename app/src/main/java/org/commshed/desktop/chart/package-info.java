/** JFreeChart plots that follow the window's theme. */
@NullMarked
package org.commshed.desktop.chart;

import org.jspecify.annotations.NullMarked;
