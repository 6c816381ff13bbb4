package org.commshed.criteria;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. Φ comes from a table, within 10⁻⁶, because fits and maps ask for it millions of times. */
public final class Gaussian {
    private static final double END = 12;
    private static final int STEPS_PER_UNIT = 256;
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double[] LOG_BELOW = IntStream.rangeClosed(0, (int) (2 * END * STEPS_PER_UNIT))
            .mapToDouble(i -> Math.log(Erf.erfc((END - i / (double) STEPS_PER_UNIT) / Math.sqrt(2)) / 2))
            .toArray();

    private Gaussian() {}

    /** ln Φ(z). */
    public static double logBelow(double z) {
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
    public static double below(double z) {
        return Math.exp(logBelow(z));
    }

    /** φ(z)/Φ(z), which is minus the mean of the values below z. */
    public static double hazardBelow(double z) {
        return z <= -END ? -z - 1 / z + 2 / (z * z * z) : Math.exp(logDensity(z) - logBelow(z));
    }

    /** φ(z). */
    public static double density(double z) {
        return Math.exp(logDensity(z));
    }

    private static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }

    /** The chance that a margin with some spread is not negative. With no spread it is 0 or 1. */
    public static double chanceOf(double marginDb, double sigmaDb) {
        return sigmaDb > 0 ? below(marginDb / sigmaDb) : marginDb >= 0 ? 1 : 0;
    }

    /** The deviate that has a given chance below it, from −8 to 8. */
    static double deviateBelow(double chance) {
        return Math.max(-8, Math.min(8, Math.sqrt(2) * Erf.erfInv(2 * chance - 1)));
    }
}
