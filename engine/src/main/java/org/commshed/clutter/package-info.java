/** What covers the ground: the classes of a project, and the rasters that say where each is. */
@NullMarked
package org.commshed.clutter;

import org.jspecify.annotations.NullMarked;
