package org.commshed.clearair;

import java.util.stream.IntStream;

/** The few functions that run at every pixel, in forms that are quick and cannot overflow. */
final class Functions {
    static final double LN_10 = Math.log(10);

    private static final int KNOTS_PER_UNIT = 16;
    private static final double[] ARCTANGENTS = IntStream.rangeClosed(0, 4 * KNOTS_PER_UNIT)
            .mapToDouble(knot -> Math.atan((double) knot / KNOTS_PER_UNIT))
            .toArray();

    /** The exponential of minus this is lost in the rounding of 1. */
    private static final double VANISHING = 37;

    private Functions() {}

    /** {@link Math#atan} to within rounding. That is a native call on Java 17, and several times slower. */
    static double atan(double x) {
        double size = Math.abs(x);
        if (!(size < 4)) {
            return Math.atan(x);
        }
        int knot = (int) (size * KNOTS_PER_UNIT + 0.5);
        double atKnot = (double) knot / KNOTS_PER_UNIT;
        double rest = (size - atKnot) / (1 + size * atKnot);
        double square = rest * rest;
        double series = 1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square * (1.0 / 9))));
        return Math.copySign(ARCTANGENTS[knot] + rest * series, x);
    }

    /** {@code (1 − tanh x) / 2}, which falls from 1 to 0 about zero. */
    static double stepDown(double x) {
        return 2 * x > VANISHING ? 0 : 1 / (1 + Math.exp(2 * x));
    }

    /** {@code s·ln(e^(a/s) + e^(b/s))}: a rounded maximum or, with a negative scale, a rounded minimum. */
    static double rounded(double a, double b, double scale) {
        double gap = Math.abs((a - b) / scale);
        double corner = (a > b) == (scale > 0) ? a : b;
        return gap > VANISHING ? corner : corner + scale * Math.log(1 + Math.exp(-gap));
    }

    /** The normal deviate that is exceeded for a percentage of cases, as Attachment 2 approximates it. Its constant has more digits than that of {@code Percentages}, and it is not quite 0 at 50 %. */
    static double deviateExceeded(double percent) {
        double tail = Math.max(1e-6, Math.min(percent, 100 - percent) / 100);
        double t = Math.sqrt(-2 * Math.log(tail));
        double deviate = t
                - ((0.010328 * t + 0.802853) * t + 2.515516698) / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1);
        return percent <= 50 ? deviate : -deviate;
    }
}
