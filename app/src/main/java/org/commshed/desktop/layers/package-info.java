/** The list of layers, their settings, and how files become layers. */
@NullMarked
package org.commshed.desktop.layers;

import org.jspecify.annotations.NullMarked;
