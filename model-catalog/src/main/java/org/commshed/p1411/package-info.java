/** Recommendation ITU-R P.1411-12: short paths out of doors. Section numbers are those of its Annex 1. */
@NullMarked
package org.commshed.p1411;

import org.jspecify.annotations.NullMarked;
