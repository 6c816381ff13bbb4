/** Numbers, units and coordinates as people write them. */
@NullMarked
package org.commshed.quantity;

import org.jspecify.annotations.NullMarked;
