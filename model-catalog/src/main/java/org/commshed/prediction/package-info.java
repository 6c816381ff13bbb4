/** A prediction: a model, a diffraction method, an effective-height rule and added losses, combined. */
@NullMarked
package org.commshed.prediction;

import org.jspecify.annotations.NullMarked;
