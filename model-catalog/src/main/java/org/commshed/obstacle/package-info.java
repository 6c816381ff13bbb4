/** Models that work out their own diffraction from the obstacles on the path. */
@NullMarked
package org.commshed.obstacle;

import org.jspecify.annotations.NullMarked;
