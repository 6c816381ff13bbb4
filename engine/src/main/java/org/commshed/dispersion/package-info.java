/** Time dispersion: echoes from terrain, and the spread of simulcast signals. */
@NullMarked
package org.commshed.dispersion;

import org.jspecify.annotations.NullMarked;
