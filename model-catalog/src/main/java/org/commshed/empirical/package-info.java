/** Models fitted to measurements. */
@NullMarked
package org.commshed.empirical;

import org.jspecify.annotations.NullMarked;
