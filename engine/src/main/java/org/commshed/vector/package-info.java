/** Points, lines and polygons with their attributes, and the files that hold them. */
@NullMarked
package org.commshed.vector;

import org.jspecify.annotations.NullMarked;
