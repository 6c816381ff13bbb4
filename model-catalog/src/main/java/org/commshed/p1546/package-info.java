/**
 * Recommendation ITU-R P.1546-6: point-to-area prediction from curves of field strength. Section and equation numbers
 * are those of its Annex 5.
 */
@NullMarked
package org.commshed.p1546;

import org.jspecify.annotations.NullMarked;
