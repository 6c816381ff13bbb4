/** Results that were written to files, shown on the map. */
@NullMarked
package org.commshed.desktop.saved;

import org.jspecify.annotations.NullMarked;
