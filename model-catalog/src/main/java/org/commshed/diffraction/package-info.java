/** Diffraction methods: the loss that terrain adds to free space. */
@NullMarked
package org.commshed.diffraction;

import org.jspecify.annotations.NullMarked;
