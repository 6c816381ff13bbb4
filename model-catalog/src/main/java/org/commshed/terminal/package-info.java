/**
 * Losses at the receiver's end that can be added to any model: clutter (ITU-R P.2108) and building entry (ITU-R
 * P.2109).
 */
@NullMarked
package org.commshed.terminal;

import org.jspecify.annotations.NullMarked;
