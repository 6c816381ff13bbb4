/** Maps of loss, level, best server and interference. */
@NullMarked
package org.commshed.coverage;

import org.jspecify.annotations.NullMarked;
