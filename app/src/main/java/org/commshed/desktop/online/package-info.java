/** What the window fetches from the network: downloads, the base map and place names. */
@NullMarked
package org.commshed.desktop.online;

import org.jspecify.annotations.NullMarked;
