/** Rasters: reading them from files block by block, and writing results. */
@NullMarked
package org.commshed.raster;

import org.jspecify.annotations.NullMarked;
