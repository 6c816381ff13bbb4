package org.commshed.tuning;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.commshed.measurement.Range;
import org.commshed.model.Numbers;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * How to tune.
 *
 * @param model what to start from, or null for the best of all models, each with the project's settings
 * @param coefficients the bounds of each {@link Coefficient} that is to be fitted, by its key
 * @param robust whether outliers are given less weight
 * @param floors whether to look for noise floors, and allow for them
 * @param correction whether to make correction layers
 * @param blockM the side of the squares that cross-validation leaves out, or null to suit the survey
 */
public record TuningOptions(
        @Nullable Propagation model,
        Map<String, Range> coefficients,
        boolean robust,
        boolean floors,
        boolean correction,
        @Nullable Double blockM) {
    /** The best model, with every generic coefficient that the measurements determine, and no correction layer. */
    public static final TuningOptions AUTOMATIC = new TuningOptions(
            null,
            Coefficient.GENERIC.stream().collect(Collectors.toMap(Coefficient::key, Coefficient::bounds)),
            false,
            true,
            false,
            null);

    public TuningOptions {
        coefficients = Collections.unmodifiableMap(new TreeMap<>(coefficients));
        if (blockM != null) {
            Numbers.requireWithin("The side of a block", blockM, 10, 100_000, "m");
        }
    }

    public TuningOptions withModel(@Nullable Propagation value) {
        return new TuningOptions(value, coefficients, robust, floors, correction, blockM);
    }

    public TuningOptions withCoefficients(Map<String, Range> value) {
        return new TuningOptions(model, value, robust, floors, correction, blockM);
    }

    public TuningOptions withRobust(boolean value) {
        return new TuningOptions(model, coefficients, value, floors, correction, blockM);
    }

    public TuningOptions withFloors(boolean value) {
        return new TuningOptions(model, coefficients, robust, value, correction, blockM);
    }

    public TuningOptions withCorrection(boolean value) {
        return new TuningOptions(model, coefficients, robust, floors, value, blockM);
    }
}
