package org.commshed.atmosphere;

import org.commshed.model.Numbers;

/**
 * Rain attenuation against the share of an average year: Recommendation ITU-R P.530-18, §2.4.1.
 *
 * <p>Implementations differ by up to 4 % in how they read its coefficient C0. Ours is {@code 0.12 + 0.4·log10((f/10)^0.8)}.
 *
 * <p>The method holds from 0.001 to 1 % of the year. Further down its curve turns back on itself, so there we follow its
 * tangent on logarithmic axes, which errs towards more outage. Below 1 GHz, where ITU-R P.838 ends, rain costs nothing.
 */
public final class RainFading {
    static final double LEAST_PERCENT = 0.001;
    static final double MOST_PERCENT = 1;
    private static final double LOG_LEAST = -3;

    /** The distance factor has a pole on long paths in light rain, and grows without end on short ones. The cap is ours. */
    private static final double MOST_DISTANCE_FACTOR = 2.5;

    private final double atOnePercentDb;
    private final double c2;
    private final double c3;

    public RainFading(Hop hop, Climate climate) {
        double ghz = hop.frequencyGhz();
        double km = hop.lengthKm();
        double rate = climate.rainRateMmPerH();
        RainCoefficients rain = RainCoefficients.at(
                Math.max(1, ghz), Math.toDegrees(Math.atan(hop.inclinationMrad() / 1000)), hop.polarizationTiltDeg());
        // Steps 2 to 4: a shower covers only part of a long path.
        double shortening = 0.477 * Math.pow(km, 0.633) * Math.pow(rate, 0.073 * rain.alpha()) * Math.pow(ghz, 0.123)
                - 10.579 * (1 - Math.exp(-0.024 * km));
        double referenceDb = ghz < 1 ? 0 : rain.dbPerKm(rate) * km / Math.max(shortening, 1 / MOST_DISTANCE_FACTOR);
        // Step 5.
        double c0 = 0.12 + 0.4 * 0.8 * Math.max(0, Math.log10(ghz / 10));
        atOnePercentDb = referenceDb * Math.pow(0.07, c0) * Math.pow(0.12, 1 - c0);
        c2 = 0.855 * c0 + 0.546 * (1 - c0);
        c3 = 0.139 * c0 + 0.043 * (1 - c0);
    }

    /** The attenuation that is exceeded for a percentage of the year. */
    public double attenuationDb(double timePercent) {
        double log = Math.log10(Numbers.requireWithin("Time", timePercent, 1e-9, 100, "%"));
        double onCurve = Math.max(log, LOG_LEAST);
        return atOnePercentDb * Math.pow(10, -fall(onCurve) - tailSlope() * (log - onCurve));
    }

    /** The percentage of the year for which an attenuation is exceeded: the inverse of {@link #attenuationDb}. */
    public double percentExceeding(double attenuationDb) {
        if (attenuationDb <= 0) {
            return 100;
        }
        double fall = Math.log10(atOnePercentDb / attenuationDb);
        double log = fall < fall(LOG_LEAST)
                ? LOG_LEAST + (fall - fall(LOG_LEAST)) / tailSlope()
                : (Math.sqrt(c2 * c2 + 4 * c3 * fall) - c2) / (2 * c3);
        return Math.min(100, Math.pow(10, log));
    }

    /** By how many decades the attenuation is below that for 1 % of the time. */
    private double fall(double logPercent) {
        return (c2 + c3 * logPercent) * logPercent;
    }

    private double tailSlope() {
        return c2 + 2 * c3 * LOG_LEAST;
    }
}
