package org.commshed.clearair;

import org.commshed.atmosphere.GasAbsorption;

/**
 * The absorption of air whose water vapour rises with the share of the path over sea (P.452-18, equation 9a). That share
 * differs at every pixel by a coast, and summing the spectral lines is slow. But the sum is so smooth in it that a
 * polynomial through seven values repeats it to better than a part in 10⁸.
 */
final class SeaAir {
    private static final int DEGREE = 6;

    private final double[] differences = new double[DEGREE + 1];

    SeaAir(double frequencyMhz, double dryPressureHpa, double temperatureC) {
        for (int i = 0; i <= DEGREE; i++) {
            differences[i] = GasAbsorption.dbPerKm(frequencyMhz, dryPressureHpa, temperatureC, 7.5 + 2.5 * i / DEGREE);
        }
        // Newton's divided differences, on nodes one apart.
        for (int order = 1; order <= DEGREE; order++) {
            for (int i = DEGREE; i >= order; i--) {
                differences[i] = (differences[i] - differences[i - 1]) / order;
            }
        }
    }

    double dbPerKm(double seaFraction) {
        double dbPerKm = 0;
        for (int i = DEGREE; i >= 0; i--) {
            dbPerKm = differences[i] + (seaFraction * DEGREE - i) * dbPerKm;
        }
        return dbPerKm;
    }
}
