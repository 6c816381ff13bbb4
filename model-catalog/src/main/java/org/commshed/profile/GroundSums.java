package org.commshed.profile;

import java.util.Arrays;

/** Running integrals of the bare ground, taken as straight between samples: the source of means and fitted lines. */
final class GroundSums {
    private final double[] xs;
    private final double[] grounds;
    private final double[] areas;
    private final double[] moments;
    private int summed;

    /** Integrates the given arrays, which the caller goes on filling. */
    GroundSums(double[] xs, double[] grounds) {
        this.xs = xs;
        this.grounds = grounds;
        areas = new double[xs.length];
        moments = new double[xs.length];
    }

    void start() {
        summed = 0;
    }

    /** Takes in the points up to a last. */
    void extend(int last) {
        for (int point = summed + 1; point <= last; point++) {
            areas[point] = areaTo(point - 1, xs[point], grounds[point]);
            moments[point] = momentTo(point - 1, xs[point], grounds[point]);
        }
        summed = last;
    }

    /** ∫ h dx from the transmitter to a point. */
    double area(int point) {
        return areas[point];
    }

    /** ∫ x·h dx from the transmitter to a point. */
    double moment(int point) {
        return moments[point];
    }

    double mean(double fromM, double toM, int last) {
        return (areaAt(toM, last) - areaAt(fromM, last)) / (toM - fromM);
    }

    double slope(double fromM, double toM, int last) {
        double area = areaAt(toM, last) - areaAt(fromM, last);
        double moment = momentAt(toM, last) - momentAt(fromM, last);
        double width = toM - fromM;
        return 12 * (moment - area * (fromM + toM) / 2) / (width * width * width);
    }

    /** The last point, short of {@code last}, that is not beyond a distance. Even spacing needs no search. */
    static int pointBefore(double[] xs, double x, int last) {
        int guess = (int) Math.max(0, Math.min(last - 1, x / xs[last] * last));
        if (xs[guess] <= x && x <= xs[guess + 1]) {
            return guess;
        }
        int found = Arrays.binarySearch(xs, 0, last, x);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    private double areaAt(double x, int last) {
        int before = pointBefore(xs, x, last);
        return areaTo(before, x, groundAt(before, x));
    }

    private double momentAt(double x, int last) {
        int before = pointBefore(xs, x, last);
        return momentTo(before, x, groundAt(before, x));
    }

    private double groundAt(int before, double x) {
        return grounds[before]
                + (grounds[before + 1] - grounds[before]) * (x - xs[before]) / (xs[before + 1] - xs[before]);
    }

    private double areaTo(int before, double x, double ground) {
        return areas[before] + (x - xs[before]) * (ground + grounds[before]) * 0.5;
    }

    private double momentTo(int before, double x, double ground) {
        double x0 = xs[before];
        return moments[before] + (x - x0) * (ground * (2 * x + x0) + grounds[before] * (x + 2 * x0)) * (1.0 / 6);
    }
}
