/** Downloads from public services: terrain, land cover, buildings, base maps and place names. */
@NullMarked
package org.commshed.online;

import org.jspecify.annotations.NullMarked;
