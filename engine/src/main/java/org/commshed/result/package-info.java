/** Named results, and the differences between scenarios. */
@NullMarked
package org.commshed.result;

import org.jspecify.annotations.NullMarked;
