package org.commshed.model;

import java.util.List;
import org.commshed.profile.RadioPath;

/**
 * A way to predict basic transmission loss. To add one, implement this and name the class in
 * {@code META-INF/services/org.commshed.model.PropagationModel}.
 */
public interface PropagationModel extends Described {
    /** Works out all that does not depend on the path. Each thread prepares its own, so it may keep scratch space. */
    Loss prepare(Radio radio);

    /** The range of validity with these settings, for a model whose range depends on them. */
    default List<Limit> limits(Radio radio) {
        return description().limits();
    }

    /** Doubts about the settings that the description's limits cannot express. */
    default List<String> warnings(Radio radio) {
        return List.of();
    }

    /** The factor on the chosen diffraction method's loss. */
    default double diffractionWeight(Radio radio) {
        return 1;
    }

    /** A prepared model. It is called once per pixel, so it should not allocate. */
    @FunctionalInterface
    interface Loss {
        /** The loss over a path: always finite, even far outside the model's range. */
        double lossDb(RadioPath path, double effectiveHeightM, Trace trace);
    }
}
