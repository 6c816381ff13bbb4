/** The heights of buildings, from footprints and from rasters. */
@NullMarked
package org.commshed.building;

import org.jspecify.annotations.NullMarked;
