package org.commshed.p1546;

import java.util.Arrays;

/** The nominal values of a quantity, between and beyond which the curves are straight in its logarithm. */
final class Scale {
    private final double[] values;
    private final double[] logs;

    Scale(double... values) {
        this.values = values;
        logs = Arrays.stream(values).map(Math::log).toArray();
    }

    static double between(double from, double to, double share) {
        return from + (to - from) * share;
    }

    /** How far a value lies from one bound to another, on a logarithmic scale. */
    static double logShare(double value, double from, double to) {
        return Math.log(value / from) / Math.log(to / from);
    }

    int size() {
        return values.length;
    }

    double value(int index) {
        return values[index];
    }

    /** Negative if the value is not a nominal one. */
    int indexOf(double value) {
        return Arrays.binarySearch(values, value);
    }

    /** The index that a value would have, with a fraction. */
    double position(double value) {
        int found = indexOf(value);
        int below = interval(found >= 0 ? found : -found - 2);
        return below + (Math.log(value) - logs[below]) / (logs[below + 1] - logs[below]);
    }

    /** The first of the two nominal values from which a position is interpolated or extrapolated. */
    int interval(double position) {
        return Math.max(0, Math.min(values.length - 2, (int) position));
    }
}
