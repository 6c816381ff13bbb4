/** Terrain profiles, and the geometry that models read from them. */
@NullMarked
package org.commshed.profile;

import org.jspecify.annotations.NullMarked;
