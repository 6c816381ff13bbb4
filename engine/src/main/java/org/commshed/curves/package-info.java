/** Tables of propagation curves that the user supplies. */
@NullMarked
package org.commshed.curves;

import org.jspecify.annotations.NullMarked;
