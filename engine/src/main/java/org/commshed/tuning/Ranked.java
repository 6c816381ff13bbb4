package org.commshed.tuning;

import java.util.List;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * How one model does on some measurements. The figures are null if the model refused them.
 *
 * @param tuned cross-validated, without a correction layer
 * @param notes why it refused, or how the case is outside its range
 */
public record Ranked(
        Propagation propagation,
        @Nullable ErrorStatistics untuned,
        @Nullable ErrorStatistics tuned,
        List<String> notes) {}
