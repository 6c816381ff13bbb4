/** The table of clutter classes, and the areas that override the land cover. */
@NullMarked
package org.commshed.desktop.clutter;

import org.jspecify.annotations.NullMarked;
