package org.commshed.tuning;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The tail of the standard normal distribution, from a table because fits ask for it millions of times. */
final class Normal {
    private static final double END = 12;
    private static final int STEPS_PER_UNIT = 256;
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double[] LOG_BELOW = IntStream.rangeClosed(0, (int) (2 * END * STEPS_PER_UNIT))
            .mapToDouble(i -> Math.log(Erf.erfc((END - i / (double) STEPS_PER_UNIT) / Math.sqrt(2)) / 2))
            .toArray();

    private Normal() {}

    /** ln Φ(z). */
    static double logBelow(double z) {
        if (z <= -END) {
            return logDensity(z) - Math.log(hazardBelow(z));
        }
        double at = (z + END) * STEPS_PER_UNIT;
        int step = (int) Math.min(at, LOG_BELOW.length - 1);
        return step == LOG_BELOW.length - 1
                ? 0
                : LOG_BELOW[step] + (at - step) * (LOG_BELOW[step + 1] - LOG_BELOW[step]);
    }

    /** Φ(z). */
    static double below(double z) {
        return Math.exp(logBelow(z));
    }

    /** φ(z)/Φ(z), which is minus the mean of the values below z. */
    static double hazardBelow(double z) {
        return z <= -END ? -z - 1 / z + 2 / (z * z * z) : Math.exp(logDensity(z) - logBelow(z));
    }

    static double density(double z) {
        return Math.exp(logDensity(z));
    }

    private static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }
}
