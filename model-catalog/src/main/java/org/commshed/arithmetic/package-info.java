/** Elementary functions for inner loops. They are public for the other packages' sake, and are not API. */
@NullMarked
package org.commshed.arithmetic;

import org.jspecify.annotations.NullMarked;
