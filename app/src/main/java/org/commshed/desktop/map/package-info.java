/** The map: its picture, what is drawn over it, and the pointer. */
@NullMarked
package org.commshed.desktop.map;

import org.jspecify.annotations.NullMarked;
