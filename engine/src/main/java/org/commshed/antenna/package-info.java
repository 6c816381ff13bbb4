/** Antennas, and their gain in any direction. */
@NullMarked
package org.commshed.antenna;

import org.jspecify.annotations.NullMarked;
