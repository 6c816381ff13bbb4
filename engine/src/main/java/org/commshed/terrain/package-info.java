/** The height of the ground, from a mosaic of rasters. */
@NullMarked
package org.commshed.terrain;

import org.jspecify.annotations.NullMarked;
