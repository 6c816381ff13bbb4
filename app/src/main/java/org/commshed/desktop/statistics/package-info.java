/** The area and the people that a result covers. */
@NullMarked
package org.commshed.desktop.statistics;

import org.jspecify.annotations.NullMarked;
