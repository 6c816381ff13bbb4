package org.commshed.atmosphere;

import org.commshed.model.Numbers;
import org.commshed.model.Quantity;

/** Absorption by oxygen and water vapour, line by line: Recommendation ITU-R P.676-13, Annex 1, §1. */
public final class GasAbsorption {
    private static final double ZERO_CELSIUS_K = 273.15;

    private final double frequencyGhz;
    private final double dryHpa;
    private final double vapourHpa;
    private final double theta;

    private GasAbsorption(
            double frequencyMhz, double dryPressureHpa, double temperatureC, double waterVapourGramsPerM3) {
        frequencyGhz = Quantity.FREQUENCY.require(frequencyMhz) / 1000;
        dryHpa = Numbers.requireWithin("Pressure of dry air", dryPressureHpa, 1, 1200, "hPa");
        theta = 300 / (Numbers.requireWithin("Temperature", temperatureC, -90, 60, "°C") + ZERO_CELSIUS_K);
        vapourHpa = vapourPressureHpa(
                Numbers.requireWithin("Water vapour", waterVapourGramsPerM3, 0, 50, "g/m³"), temperatureC);
    }

    /**
     * The specific attenuation (equation 1). It sums 79 lines, so keep it out of inner loops.
     *
     * @param dryPressureHpa the barometric pressure less that of the water vapour
     * @throws InvalidInputException naming a value that no air near the ground has
     */
    public static double dbPerKm(
            double frequencyMhz, double dryPressureHpa, double temperatureC, double waterVapourGramsPerM3) {
        GasAbsorption air = new GasAbsorption(frequencyMhz, dryPressureHpa, temperatureC, waterVapourGramsPerM3);
        return 0.182 * air.frequencyGhz * (air.oxygenLines() + air.dryContinuum() + air.waterLines());
    }

    /** Equation 4. */
    static double vapourPressureHpa(double waterVapourGramsPerM3, double temperatureC) {
        return waterVapourGramsPerM3 * (temperatureC + ZERO_CELSIUS_K) / 216.7;
    }

    /** Equations 3, 6 and 7, with the widening by Zeeman splitting. */
    private double oxygenLines() {
        double sum = 0;
        for (double[] line : SpectralLines.OXYGEN) {
            double strength = line[1] * 1e-7 * dryHpa * Math.pow(theta, 3) * Math.exp(line[2] * (1 - theta));
            double widthGhz = line[3] * 1e-4 * (dryHpa * Math.pow(theta, 0.8 - line[4]) + 1.1 * vapourHpa * theta);
            double interference = (line[5] + line[6] * theta) * 1e-4 * (dryHpa + vapourHpa) * Math.pow(theta, 0.8);
            sum += strength * shape(line[0], Math.sqrt(widthGhz * widthGhz + 2.25e-6), interference);
        }
        return sum;
    }

    /** Equations 3 and 6, with Doppler broadening. */
    private double waterLines() {
        double sum = 0;
        for (double[] line : SpectralLines.WATER_VAPOUR) {
            double strength = line[1] * 0.1 * vapourHpa * Math.pow(theta, 3.5) * Math.exp(line[2] * (1 - theta));
            double widthGhz = line[3]
                    * 1e-4
                    * (dryHpa * Math.pow(theta, line[4]) + line[5] * vapourHpa * Math.pow(theta, line[6]));
            double doppler = 2.1316e-12 * line[0] * line[0] / theta;
            sum += strength * shape(line[0], 0.535 * widthGhz + Math.sqrt(0.217 * widthGhz * widthGhz + doppler), 0);
        }
        return sum;
    }

    /** Equations 8 and 9: oxygen's Debye spectrum, and absorption that pressure induces in nitrogen. */
    private double dryContinuum() {
        double widthGhz = 5.6e-4 * (dryHpa + vapourHpa) * Math.pow(theta, 0.8);
        double debye = 6.14e-5 * widthGhz / (widthGhz * widthGhz + frequencyGhz * frequencyGhz);
        double nitrogen = 1.4e-12 * dryHpa * Math.pow(theta, 1.5) / (1 + 1.9e-5 * Math.pow(frequencyGhz, 1.5));
        return frequencyGhz * dryHpa * theta * theta * (debye + nitrogen);
    }

    /** Equation 5. */
    private double shape(double centreGhz, double widthGhz, double interference) {
        return frequencyGhz
                / centreGhz
                * (wing(centreGhz - frequencyGhz, widthGhz, interference)
                        + wing(centreGhz + frequencyGhz, widthGhz, interference));
    }

    private static double wing(double offsetGhz, double widthGhz, double interference) {
        return (widthGhz - interference * offsetGhz) / (offsetGhz * offsetGhz + widthGhz * widthGhz);
    }
}
