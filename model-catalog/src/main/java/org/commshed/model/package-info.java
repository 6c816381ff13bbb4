/** What a propagation model, a diffraction method or an added loss is, and how each describes itself. */
@NullMarked
package org.commshed.model;

import org.jspecify.annotations.NullMarked;
