package org.commshed.empirical;

import java.util.List;
import java.util.Optional;
import org.commshed.model.AddedLoss;
import org.commshed.model.Description;
import org.commshed.model.Limit;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Term;

/** The loss to a terminal inside woodland, after Recommendation ITU-R P.833. */
public final class Vegetation implements AddedLoss {
    // The Recommendation's measurements in mixed forest.
    private static final double[] MEASURED_MHZ = {105.9, 466.475, 949, 1852.2, 2117.5};
    private static final double[] MEASURED_DB_PER_M = {0.04, 0.12, 0.17, 0.30, 0.34};
    private static final double[] MEASURED_MAXIMUM_DB = {9.4, 18, 26.5, 29, 34.1};
    private static final int LAST = MEASURED_MHZ.length - 1;

    /** The power of frequency in the Recommendation's fit of the maximum loss to measurements at Mulhouse. */
    private static final double MAXIMUM_EXPONENT = 0.43;

    private static final Parameter.Numeric DEPTH =
            Parameter.Numeric.of("vegetation_depth", "Depth of woodland", "m", 0, 0, 100_000);
    private static final Parameter.Numeric ATTENUATION = Parameter.Numeric.of(
                    "vegetation_attenuation", "Specific attenuation of woodland", "dB/m", 0.17, 0.001, 50)
            .withDefaultRule("by frequency", radio -> byFrequency(MEASURED_DB_PER_M, 1, radio.frequencyMhz()));
    private static final Parameter.Numeric MAXIMUM = Parameter.Numeric.of(
                    "vegetation_max_loss", "Maximum loss in woodland", "dB", 26.5, 0.1, 200)
            .withDefaultRule(
                    "by frequency", radio -> byFrequency(MEASURED_MAXIMUM_DB, MAXIMUM_EXPONENT, radio.frequencyMhz()));

    private static final Term VEGETATION = new Term("vegetation_db", "Vegetation");
    private static final Description DESCRIPTION = Description.of(
                    "vegetation",
                    "Woodland (P.833)",
                    "Am (1 − exp(−dγ / Am)) for a terminal at a depth d inside woodland, or the length of the path if "
                            + "that is less. It is off until the depth is set. By default γ and Am are the "
                            + "Recommendation's values at five frequencies from 105.9 to 2117.5 MHz. Our own choices: "
                            + "they are interpolated on logarithmic scales and, with a warning, extended beyond those "
                            + "frequencies, γ in proportion to f and Am to f^0.43.",
                    "Recommendation ITU-R P.833-9, Attenuation in Vegetation: the formula and figures for a terminal in woodland.")
            .withParameters(DEPTH, ATTENUATION, MAXIMUM)
            .withLimit(Quantity.FREQUENCY, 30, 100_000);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optional<Loss> prepare(Radio radio) {
        double depthM = radio.number(DEPTH);
        double perMetreDb = radio.number(ATTENUATION);
        double maximumDb = radio.number(MAXIMUM);
        if (depthM == 0) {
            return Optional.empty();
        }
        Limit measured = new Limit(Quantity.FREQUENCY, MEASURED_MHZ[0], MEASURED_MHZ[LAST]);
        boolean extrapolated = !measured.contains(radio.frequencyMhz())
                && !radio.settings().keySet().containsAll(List.of(ATTENUATION.name(), MAXIMUM.name()));
        String warning = "Frequency " + Numbers.withUnit(radio.frequencyMhz(), "MHz")
                + " is outside the range of P.833's woodland figures (" + measured.range() + "): set "
                + ATTENUATION.name() + " and " + MAXIMUM.name() + " if you know them";
        return Optional.of((path, trace) -> {
            if (extrapolated) {
                trace.warn(warning);
            }
            double crossedM = Math.min(depthM, path.lengthM());
            return trace.term(VEGETATION, -maximumDb * Math.expm1(-crossedM * perMetreDb / maximumDb));
        });
    }

    /** A power law between the measured frequencies, and one with the given exponent beyond them. */
    private static double byFrequency(double[] values, double outerExponent, double mhz) {
        int below = 0;
        while (below < LAST && MEASURED_MHZ[below + 1] <= mhz) {
            below++;
        }
        double exponent = below == LAST || mhz < MEASURED_MHZ[0]
                ? outerExponent
                : Math.log(values[below + 1] / values[below]) / Math.log(MEASURED_MHZ[below + 1] / MEASURED_MHZ[below]);
        return values[below] * Math.pow(mhz / MEASURED_MHZ[below], exponent);
    }
}
