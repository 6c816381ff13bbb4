/** Acceptance tests by TSB-88 §6: the tiles to drive, and the verdict on a drive. */
@NullMarked
package org.commshed.acceptance;

import org.jspecify.annotations.NullMarked;
