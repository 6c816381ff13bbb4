/** Profiles with sea, clutter and buildings, and the rules by which those enter a prediction. */
@NullMarked
package org.commshed.path;

import org.jspecify.annotations.NullMarked;
