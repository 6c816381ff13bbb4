package org.commshed.prediction;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.commshed.model.Radio;
import org.commshed.profile.Earth;

/**
 * The user's choice of how to predict: a plain value that a project stores.
 *
 * @param model the id of the base model
 * @param diffraction the id of the diffraction method; a model with its own ignores it
 * @param settings parameter values by name. Those that the chosen parts do not have are kept and ignored.
 */
public record Propagation(
        String model,
        String diffraction,
        EffectiveHeight effectiveHeight,
        double kFactor,
        Map<String, String> settings) {
    public Propagation {
        Radio.requireKFactor(kFactor);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** A model with delta-Bullington diffraction, the mast's own height, a standard atmosphere and default settings. */
    public static Propagation of(String model) {
        return new Propagation(model, "delta-bullington", EffectiveHeight.GROUND, Earth.STANDARD_K_FACTOR, Map.of());
    }

    public Propagation withModel(String id) {
        return new Propagation(id, diffraction, effectiveHeight, kFactor, settings);
    }

    public Propagation withDiffraction(String id) {
        return new Propagation(model, id, effectiveHeight, kFactor, settings);
    }

    public Propagation withEffectiveHeight(EffectiveHeight rule) {
        return new Propagation(model, diffraction, rule, kFactor, settings);
    }

    public Propagation withKFactor(double value) {
        return new Propagation(model, diffraction, effectiveHeight, value, settings);
    }

    public Propagation with(String parameter, String value) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.put(parameter, value);
        return new Propagation(model, diffraction, effectiveHeight, kFactor, changed);
    }

    /** The same choice with a parameter back at its default. */
    public Propagation without(String parameter) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.remove(parameter);
        return new Propagation(model, diffraction, effectiveHeight, kFactor, changed);
    }
}
