package org.commshed.prediction;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.commshed.model.Radio;
import org.commshed.profile.Earth;
import org.jspecify.annotations.Nullable;

/**
 * The user's choice of how to predict: a plain value that a project stores.
 *
 * @param model the id of the base model
 * @param diffraction the id of the diffraction method; a model with its own ignores it
 * @param settings parameter values by name. Those that the chosen parts do not have are kept and ignored.
 * @param tuning what measurements add to this model, if it has been tuned
 */
public record Propagation(
        String model,
        String diffraction,
        EffectiveHeight effectiveHeight,
        double kFactor,
        Map<String, String> settings,
        @Nullable Tuning tuning) {
    public Propagation {
        Radio.requireKFactor(kFactor);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** An untuned choice. */
    public Propagation(
            String model,
            String diffraction,
            EffectiveHeight effectiveHeight,
            double kFactor,
            Map<String, String> settings) {
        this(model, diffraction, effectiveHeight, kFactor, settings, null);
    }

    /** A model with delta-Bullington diffraction, the mast's own height, a standard atmosphere and default settings. */
    public static Propagation of(String model) {
        return new Propagation(model, "delta-bullington", EffectiveHeight.GROUND, Earth.STANDARD_K_FACTOR, Map.of());
    }

    /** The same choice with a model. Tuning belongs to the model that was tuned, so another has none. */
    public Propagation withModel(String id) {
        return new Propagation(
                id, diffraction, effectiveHeight, kFactor, settings, id.equalsIgnoreCase(model) ? tuning : null);
    }

    public Propagation withTuning(@Nullable Tuning value) {
        return new Propagation(model, diffraction, effectiveHeight, kFactor, settings, value);
    }

    public Propagation withSettings(Map<String, String> value) {
        return new Propagation(model, diffraction, effectiveHeight, kFactor, value, tuning);
    }

    public Propagation withDiffraction(String id) {
        return new Propagation(model, id, effectiveHeight, kFactor, settings, tuning);
    }

    public Propagation withEffectiveHeight(EffectiveHeight rule) {
        return new Propagation(model, diffraction, rule, kFactor, settings, tuning);
    }

    public Propagation withKFactor(double value) {
        return new Propagation(model, diffraction, effectiveHeight, value, settings, tuning);
    }

    public Propagation with(String parameter, String value) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.put(parameter, value);
        return withSettings(changed);
    }
}
