/** Documents on paper. */
@NullMarked
package org.commshed.pdf;

import org.jspecify.annotations.NullMarked;
