/**
 * The Irregular Terrain Model of Longley and Rice. Equation numbers are those of G. Hufford, The ITS Irregular Terrain
 * Model, version 1.2.2: The Algorithm; those marked ERL are from Longley and Rice's report ERL 79-ITS 67.
 */
@NullMarked
package org.commshed.itm;

import org.jspecify.annotations.NullMarked;
