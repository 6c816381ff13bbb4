/** Positions on the earth, map projections, and the lattice that all grids share. */
@NullMarked
package org.commshed.geo;

import org.jspecify.annotations.NullMarked;
