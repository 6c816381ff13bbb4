package org.commshed.model;

import java.util.Optional;
import org.commshed.profile.RadioPath;

/**
 * A loss that can be added to any model, switched on by its own parameters. To add one, implement this and name the
 * class in {@code META-INF/services/org.commshed.model.AddedLoss}.
 */
public interface AddedLoss extends Described {
    /** The prepared loss, or nothing if the settings leave it off. */
    Optional<Loss> prepare(Radio radio);

    /** The receiver height for which the model must be run while this loss is on, if it covers the last metres itself. */
    default double modelRxHeightM(Radio radio) {
        return radio.rxHeightM();
    }

    /** A prepared loss. It reports its own term to the trace. */
    @FunctionalInterface
    interface Loss {
        double lossDb(RadioPath path, Trace trace);
    }
}
