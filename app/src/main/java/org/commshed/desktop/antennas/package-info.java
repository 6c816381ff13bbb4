/** The library of antenna patterns. */
@NullMarked
package org.commshed.desktop.antennas;

import org.jspecify.annotations.NullMarked;
