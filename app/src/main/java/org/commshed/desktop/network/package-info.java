/** Sites and cells in the window: on the map, in the tree and in the inspector. */
@NullMarked
package org.commshed.desktop.network;

import org.jspecify.annotations.NullMarked;
