/** What gases, rain and multipath fading cost a line-of-sight link: ITU-R P.676, P.838 and P.530. */
@NullMarked
package org.commshed.atmosphere;

import org.jspecify.annotations.NullMarked;
