/** Pictures of the ground and of results, the same for the window and for exports. */
@NullMarked
package org.commshed.map;

import org.jspecify.annotations.NullMarked;
