/** The chance that a place is served, by TSB-88 §5.8 and §5.9. */
@NullMarked
package org.commshed.reliability;

import org.jspecify.annotations.NullMarked;
