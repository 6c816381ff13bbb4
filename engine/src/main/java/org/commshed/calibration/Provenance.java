package org.commshed.calibration;

import java.util.List;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a model was tuned on, and how well it did. The errors are those of locally averaged samples.
 *
 * @param simulated whether any of the surveys is
 * @param samples how many passed the filters, before averaging
 * @param date as in 2024-05-31
 * @param after on the samples that were fitted, without the correction layer
 * @param crossValidated on blocks of ground that were left out of the fit, without the correction layer
 * @param corrected the same with the correction layer, if one was made
 * @param sigmaDb the spread of the true level about the model, for reliability
 */
public record Provenance(
        List<String> surveys,
        boolean simulated,
        int samples,
        String date,
        ErrorStatistics before,
        ErrorStatistics after,
        ErrorStatistics crossValidated,
        @Nullable ErrorStatistics corrected,
        double blockM,
        double sigmaDb,
        List<FittedValue> coefficients,
        List<String> warnings) {
    public Provenance {
        surveys = List.copyOf(surveys);
        Numbers.requireWithin("σ", sigmaDb, 0, 1000, "dB");
        coefficients = List.copyOf(coefficients);
        warnings = List.copyOf(warnings);
    }
}
