/** ITU-R P.1812 and P.452, which blend the same clear-air mechanisms. Equation numbers are those of P.1812-6 unless P.452 is named. */
@NullMarked
package org.commshed.clearair;

import org.jspecify.annotations.NullMarked;
