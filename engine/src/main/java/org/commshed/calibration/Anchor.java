package org.commshed.calibration;

import org.commshed.model.Numbers;

/**
 * The mean of measured minus predicted level at one place.
 *
 * @param eastM from the site, on a plane that keeps distances and azimuths from it
 * @param weight about the number of independent readings behind it
 */
public record Anchor(double eastM, double northM, double residualDb, double weight) {
    public Anchor {
        Numbers.requireWithin("The distance of a measurement", Math.hypot(eastM, northM), 0, 2.1e7, "m");
        Numbers.requireWithin("A residual", residualDb, -1000, 1000, "dB");
        Numbers.requireWithin("The weight of a residual", weight, 0.01, 1e9, "");
    }

    double rangeM() {
        return Math.max(1, Math.sqrt(eastM * eastM + northM * northM));
    }
}
