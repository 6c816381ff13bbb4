/** How much ground, and how many people, a result covers. */
@NullMarked
package org.commshed.statistics;

import org.jspecify.annotations.NullMarked;
