package org.commshed.diffraction;

import org.commshed.model.Radio;
import org.commshed.profile.SmoothEarth;

/**
 * Diffraction over a smooth sphere at any distance: Recommendation ITU-R P.526-15 §3.2, in the form and with the ground
 * constants of P.1812-6 §4.3.2 and §4.3.3, whose equation numbers are cited.
 */
final class SphericalEarth {
    private static final double LN_10 = Math.log(10);
    private static final double TWO_DB = Math.pow(10, 2.0 / 20);

    private final double frequencyGhz;
    private final double wavelengthM;
    private final double cbrtFrequency;
    private final double landAdmittance;
    private final double seaAdmittance;

    SphericalEarth(Radio radio, double wavelengthM) {
        frequencyGhz = radio.frequencyMhz() / 1000;
        this.wavelengthM = wavelengthM;
        cbrtFrequency = Math.cbrt(frequencyGhz);
        landAdmittance = admittance(22, 0.003, radio.isVerticallyPolarized());
        seaAdmittance = admittance(80, 5, radio.isVerticallyPolarized());
    }

    double lossDb(SmoothEarth path, double seaFraction) {
        double lengthKm = path.lengthM() / 1000;
        double curvaturePerKm = path.curvaturePerM() * 1000;
        double tx = path.txHeightM();
        double rx = path.rxHeightM();
        double roots = Math.sqrt(tx) + Math.sqrt(rx);
        // The earth radius at which this path would just graze (equation 26).
        double grazingRadiusKm = 500 * (lengthKm / roots) * (lengthKm / roots);
        if (grazingRadiusKm * curvaturePerKm >= 1) {
            return firstTermDb(1 / curvaturePerKm, lengthKm, tx, rx, seaFraction);
        }
        // Equations 23 to 25: the clearance at the reflection point, against the clearance that costs nothing.
        double c = (tx - rx) / (tx + rx);
        double m = 250 * lengthKm * lengthKm * curvaturePerKm / (tx + rx);
        double b = reflectionOffset(c, m);
        double txSideKm = lengthKm / 2 * (1 + b);
        double rxSideKm = lengthKm - txSideKm;
        double clearanceM = ((tx - 500 * txSideKm * txSideKm * curvaturePerKm) * rxSideKm
                        + (rx - 500 * rxSideKm * rxSideKm * curvaturePerKm) * txSideKm)
                / lengthKm;
        double neededM = 17.456 * Math.sqrt(txSideKm * rxSideKm * wavelengthM / lengthKm);
        if (!(clearanceM < neededM)) {
            return 0;
        }
        return (1 - clearanceM / neededM) * Math.max(0, firstTermDb(grazingRadiusKm, lengthKm, tx, rx, seaFraction));
    }

    /**
     * Equation 24c is the middle root of {@code m·b³ − (m + 1)·b + c}. Newton's method closes on it from one side, and is
     * quicker than the arc cosine.
     */
    private static double reflectionOffset(double c, double m) {
        double b = c / (m + 1);
        for (int round = 0; round < 50; round++) {
            double step = ((m * b * b - m - 1) * b + c) / (m + 1 - 3 * m * b * b);
            b += step;
            if (Math.abs(step) < 1e-9) {
                break;
            }
        }
        return b;
    }

    /** Equation 28. */
    private double firstTermDb(double radiusKm, double lengthKm, double tx, double rx, double seaFraction) {
        double cbrtRadius = Math.cbrt(radiusKm);
        double land = seaFraction < 1 ? surfaceTermDb(landAdmittance, cbrtRadius, lengthKm, tx, rx) : 0;
        double sea = seaFraction > 0 ? surfaceTermDb(seaAdmittance, cbrtRadius, lengthKm, tx, rx) : 0;
        return seaFraction * sea + (1 - seaFraction) * land;
    }

    /** Equations 30 to 33 and 36. */
    private double surfaceTermDb(double admittance, double cbrtRadius, double lengthKm, double tx, double rx) {
        double k = admittance / cbrtRadius;
        double k2 = k * k;
        double beta = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2);
        double x = 21.88 * beta * cbrtFrequency / (cbrtRadius * cbrtRadius) * lengthKm;
        double logX = Math.log10(x);
        double distanceGain =
                x >= 1.6 ? 11 + 10 * logX - 17.6 * x : -20 * logX - 5.6488 * Math.exp(1.425 * LN_10 * logX);
        double perMetre = beta * 0.9575 * beta * cbrtFrequency * cbrtFrequency / cbrtRadius;
        return -distanceGain - heightGainDb(perMetre * tx, k) - heightGainDb(perMetre * rx, k);
    }

    /** Equation 34, held to at least 2 + 20 log K. Its upper branch starts at 8.9 dB, which is above that for K under 2. */
    private static double heightGainDb(double b, double k) {
        if (b <= 2) {
            return 20 * Math.log10(Math.max(b + 0.1 * b * b * b, TWO_DB * k));
        }
        double gainDb = 17.6 * Math.sqrt(b - 1.1) - 5 * Math.log10(b - 1.1) - 8;
        return k < 2 ? gainDb : Math.max(gainDb, 20 * Math.log10(TWO_DB * k));
    }

    /** Equation 29, for an earth radius of 1 km. */
    private double admittance(double permittivity, double conductivity, boolean vertical) {
        double loss = 18 * conductivity / frequencyGhz;
        double horizontal = 0.036 / cbrtFrequency / Math.sqrt(Math.hypot(permittivity - 1, loss));
        return vertical ? horizontal * Math.hypot(permittivity, loss) : horizontal;
    }
}
