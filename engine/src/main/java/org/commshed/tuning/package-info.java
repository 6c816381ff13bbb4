/** Measured against predicted: filters, averaging, fitting, cross-validation and the ranking of models. */
@NullMarked
package org.commshed.tuning;

import org.jspecify.annotations.NullMarked;
