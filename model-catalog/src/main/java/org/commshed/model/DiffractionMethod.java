package org.commshed.model;

import org.commshed.profile.RadioPath;
import org.commshed.profile.Skyline;

/**
 * A way to predict the loss that terrain adds to free space. To add one, implement this and name the class in
 * {@code META-INF/services/org.commshed.model.DiffractionMethod}.
 */
public interface DiffractionMethod extends Described {
    /** Works out all that does not depend on the path. Each thread prepares its own, so it may keep scratch space. */
    Loss prepare(Radio radio);

    /** A prepared method. It reports edges and warnings to the trace, but no terms. */
    interface Loss {
        /** The loss relative to free space. */
        double lossDb(RadioPath path, Trace trace);

        /** The loss beyond that of the same path over a smooth earth: zero on flat ground, and never negative. */
        double excessDb(RadioPath path, Trace trace);
    }

    /** A prepared method that needs only the skyline, and so can be run on the smooth earth as it stands. */
    @FunctionalInterface
    interface SkylineLoss extends Loss {
        /** The loss relative to free space. */
        double overDb(Skyline skyline, Trace trace);

        @Override
        default double lossDb(RadioPath path, Trace trace) {
            return overDb(path, trace);
        }

        @Override
        default double excessDb(RadioPath path, Trace trace) {
            double actual = overDb(path, trace);
            if (actual <= 0) {
                return 0;
            }
            double smooth = overDb(path.smoothEarth(), Trace.SILENT);
            double excess = smooth > 0 ? actual - smooth : actual;
            // Flat ground and its smooth earth differ by rounding alone.
            return excess > 1e-6 ? excess : 0;
        }
    }
}
