package org.commshed.profile;

import java.util.ArrayList;
import java.util.List;

/**
 * The oracle for the cursor: each quantity straight from its definition in ITU-R P.526 §4.5, by a loop over all samples,
 * with the earth's bulge added to the ground instead of flattened coordinates. It shares no code with the product.
 */
record BruteForce(double[] x, double[] ground, double[] surface, double txAmsl, double rxAmsl, double curvature) {
    static BruteForce over(Profile profile, int last, double txHeightM, double rxHeightM, double kFactor) {
        double[] x = new double[last + 1];
        double[] ground = new double[last + 1];
        double[] surface = new double[last + 1];
        for (int i = 0; i <= last; i++) {
            x[i] = profile.distanceM(i);
            ground[i] = profile.groundAmslM(i);
            surface[i] = ground[i] + profile.clutterHeightM(i);
        }
        return new BruteForce(
                x, ground, surface, ground[0] + txHeightM, ground[last] + rxHeightM, 1 / (kFactor * 6_371_000));
    }

    int last() {
        return x.length - 1;
    }

    double top(int i) {
        return i == 0 ? txAmsl : i == last() ? rxAmsl : surface[i] + x[i] * (x[last()] - x[i]) * curvature / 2;
    }

    /** The greatest ν between two points, but no less than −0.78. */
    double greatestNu(int from, int to, double wavelength) {
        double greatest = -0.78;
        for (int i = from + 1; i < to; i++) {
            double d1 = x[i] - x[from];
            double d2 = x[to] - x[i];
            double height = top(i) - (top(from) * d2 + top(to) * d1) / (d1 + d2);
            greatest = Math.max(greatest, height * Math.sqrt(2 / wavelength * (1 / d1 + 1 / d2)));
        }
        return greatest;
    }

    /** The taut string by gift wrapping: from each point, on to the one that is seen highest. */
    List<Integer> touches() {
        List<Integer> touches = new ArrayList<>();
        int at = 0;
        while (true) {
            int next = last();
            for (int i = last() - 1; i > at; i--) {
                if ((top(i) - top(at)) / (x[i] - x[at]) > (top(next) - top(at)) / (x[next] - x[at])) {
                    next = i;
                }
            }
            if (next == last()) {
                return touches;
            }
            touches.add(next);
            at = next;
        }
    }

    double bullingtonDb(double wavelength) {
        double d = x[last()];
        double txSlope = Double.NEGATIVE_INFINITY;
        double rxSlope = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < last(); i++) {
            txSlope = Math.max(txSlope, (top(i) - txAmsl) / x[i]);
            rxSlope = Math.max(rxSlope, (top(i) - rxAmsl) / (d - x[i]));
        }
        double nu = greatestNu(0, last(), wavelength);
        if (txSlope > (rxAmsl - txAmsl) / d) {
            double db = (rxAmsl - txAmsl + rxSlope * d) / (txSlope + rxSlope);
            nu = (txAmsl + txSlope * db - (txAmsl * (d - db) + rxAmsl * db) / d)
                    * Math.sqrt(2 * d / (wavelength * db * (d - db)));
        }
        double loss = knifeEdgeDb(nu);
        return loss + (1 - Math.exp(-loss / 6)) * (10 + 0.02 * d / 1000);
    }

    static double knifeEdgeDb(double nu) {
        return nu <= -0.78 ? 0 : 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
    }

    /** The same distances over ground at 0 m, with the antennas at their heights above the smooth surface. */
    BruteForce smooth() {
        double d = x[last()];
        double v1 = 0;
        double v2 = 0;
        for (int i = 1; i <= last(); i++) {
            v1 += (x[i] - x[i - 1]) * (ground[i] + ground[i - 1]);
            v2 += (x[i] - x[i - 1]) * (ground[i] * (2 * x[i] + x[i - 1]) + ground[i - 1] * (x[i] + 2 * x[i - 1]));
        }
        double txSurface = (2 * v1 * d - v2) / (d * d);
        double rxSurface = (v2 - v1 * d) / (d * d);
        double obstruction = 0;
        double txAngle = 0;
        double rxAngle = 0;
        for (int i = 1; i < last(); i++) {
            double above = ground[i] - (txAmsl * (d - x[i]) + rxAmsl * x[i]) / d;
            obstruction = Math.max(obstruction, above);
            txAngle = Math.max(txAngle, above / x[i]);
            rxAngle = Math.max(rxAngle, above / (d - x[i]));
        }
        if (obstruction > 0) {
            txSurface -= obstruction * txAngle / (txAngle + rxAngle);
            rxSurface -= obstruction * rxAngle / (txAngle + rxAngle);
        }
        double[] zero = new double[x.length];
        double tx = txAmsl - Math.min(txSurface, ground[0]);
        return new BruteForce(x, zero, zero, tx, rxAmsl - Math.min(rxSurface, ground[last()]), curvature);
    }

    /** The mean and least-squares slope of the ground between two distances, from many closely spaced points. */
    double[] meanAndSlope(double from, double to) {
        int count = 20_000;
        double sum = 0;
        double cross = 0;
        double squares = 0;
        int i = 0;
        for (int k = 0; k < count; k++) {
            double at = from + (to - from) * (k + 0.5) / count;
            while (x[i + 1] < at) {
                i++;
            }
            double height = ground[i] + (ground[i + 1] - ground[i]) * (at - x[i]) / (x[i + 1] - x[i]);
            double offset = at - (from + to) / 2;
            sum += height;
            cross += offset * height;
            squares += offset * offset;
        }
        return new double[] {sum / count, cross / squares};
    }
}
