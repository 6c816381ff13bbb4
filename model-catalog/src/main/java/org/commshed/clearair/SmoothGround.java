package org.commshed.clearair;

import java.util.stream.IntStream;
import org.commshed.model.Radio;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.RadioPath;

/**
 * Stands in for a path with no samples between its ends, which has no horizons to find: the same ends, joined by even
 * ground. The samples crowd towards the antennas, where the horizons and the nearest approach of the ray lie.
 */
final class SmoothGround {
    /** Odd, so that a change of zone falls exactly halfway. */
    private static final int STEPS = 401;

    private static final double[] SHARES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> (1 - Math.cos(Math.PI * step / STEPS)) / 2)
            .toArray();

    private final GeometryCursor cursor;

    SmoothGround(Radio radio) {
        cursor = new GeometryCursor(STEPS + 1, radio.txHeightM(), radio.rxHeightM(), radio.kFactor());
    }

    RadioPath between(RadioPath ends) {
        double startM = ends.groundAmslM(0);
        double riseM = ends.groundAmslM(1) - startM;
        cursor.start(startM, 0, ends.zone(0));
        for (int step = 1; step <= STEPS; step++) {
            double share = SHARES[step];
            cursor.advance(share * ends.lengthM(), startM + share * riseM, 0, ends.zone(share < 0.5 ? 0 : 1));
        }
        return cursor;
    }
}
