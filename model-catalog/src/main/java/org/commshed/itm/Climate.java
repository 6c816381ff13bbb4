package org.commshed.itm;

import java.util.List;
import org.commshed.model.Parameter;
import org.commshed.model.Radio;

/**
 * How the signal varies over a year in one radio climate: the model's fits to the curves of NBS Technical Note 101.
 *
 * @param median the gain of the yearly median over the reference attenuation
 * @param fading the spread of the hours that are worse than the median
 * @param enhancement the spread of those that are better
 * @param ductingShare the share of that spread that holds beyond {@code ductingDeviate}, where ducts take over (table 5.1)
 */
record Climate(
        Curve median,
        Curve fading,
        Curve enhancement,
        Band fadingBand,
        Band enhancementBand,
        double ductingShare,
        double ductingDeviate) {
    static final Parameter.Choice PARAMETER = Parameter.Choice.of(
                    "climate", "Radio climate", "5", "1", "2", "3", "4", "6", "7")
            .withMeanings(code -> List.of(
                            "equatorial",
                            "continental subtropical",
                            "maritime subtropical",
                            "desert",
                            "continental temperate",
                            "maritime temperate, over land",
                            "maritime temperate, over sea")
                    .get(Integer.parseInt(code) - 1));

    private static final Band FLAT = new Band(1, 0, 0);

    private static final List<Climate> BY_CODE = List.of(
            // Equatorial
            new Climate(
                    new Curve(-9.67, 12.7, 144.9, 190.3, 133.8),
                    new Curve(2.13, 159.5, 762.2, 123.6, 94.5),
                    new Curve(2.11, 102.3, 636.9, 134.8, 95.6),
                    FLAT,
                    FLAT,
                    1.224,
                    1.282),
            // Continental subtropical
            new Climate(
                    new Curve(-0.62, 9.19, 228.9, 205.2, 143.6),
                    new Curve(2.66, 7.67, 100.4, 172.5, 136.4),
                    new Curve(6.87, 15.53, 138.7, 143.7, 98.6),
                    FLAT,
                    new Band(0.93, 0.31, 2),
                    0.801,
                    2.161),
            // Maritime subtropical
            new Climate(
                    new Curve(1.26, 15.5, 262.6, 185.2, 99.8),
                    new Curve(6.11, 6.65, 138.2, 242.2, 178.6),
                    new Curve(10.08, 9.60, 165.3, 225.7, 129.7),
                    FLAT,
                    FLAT,
                    1.380,
                    1.282),
            // Desert
            new Climate(
                    new Curve(-9.21, 9.05, 84.1, 101.1, 98.6),
                    new Curve(1.98, 13.11, 139.1, 132.7, 193.5),
                    new Curve(3.68, 159.3, 464.4, 93.1, 94.2),
                    FLAT,
                    new Band(0.93, 0.19, 1.79),
                    1,
                    20),
            // Continental temperate
            new Climate(
                    new Curve(-0.62, 9.19, 228.9, 205.2, 143.6),
                    new Curve(2.68, 7.16, 93.7, 186.8, 133.5),
                    new Curve(4.75, 8.12, 93.2, 135.9, 113.4),
                    new Band(0.92, 0.25, 1.77),
                    new Band(0.93, 0.31, 2),
                    1.224,
                    1.282),
            // Maritime temperate, over land
            new Climate(
                    new Curve(-0.39, 2.86, 141.7, 315.9, 167.4),
                    new Curve(6.86, 10.38, 187.8, 169.6, 108.9),
                    new Curve(8.58, 13.97, 216.0, 152.0, 122.7),
                    FLAT,
                    FLAT,
                    1.518,
                    1.282),
            // Maritime temperate, over sea
            new Climate(
                    new Curve(3.15, 857.9, 2222, 164.8, 116.3),
                    new Curve(8.51, 169.8, 609.8, 119.9, 106.6),
                    new Curve(8.43, 8.19, 136.2, 188.5, 122.9),
                    FLAT,
                    FLAT,
                    1.518,
                    1.282));

    static Climate of(Radio radio) {
        return BY_CODE.get(Integer.parseInt(radio.choice(PARAMETER)) - 1);
    }

    /** Decibels against effective distance: a rise from zero to a far value, with a hump on the way. */
    record Curve(double farDb, double humpDb, double riseKm, double humpKm, double humpWidthKm) {
        double atDb(double effectiveKm) {
            double offHump = (effectiveKm - humpKm) / humpWidthKm;
            double squared = effectiveKm * effectiveKm;
            return (farDb + humpDb / (1 + offHump * offHump)) * squared / (riseKm * riseKm + squared);
        }
    }

    /** A factor on a spread, which peaks near 360 MHz. */
    record Band(double floor, double peak, double sharpness) {
        double factor(double waveNumber) {
            double offPeak = sharpness * Math.log(0.133 * waveNumber);
            return floor + peak / (1 + offPeak * offPeak);
        }
    }
}
