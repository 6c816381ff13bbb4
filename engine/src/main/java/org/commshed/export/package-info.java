/** Results as files for other programs. */
@NullMarked
package org.commshed.export;

import org.jspecify.annotations.NullMarked;
