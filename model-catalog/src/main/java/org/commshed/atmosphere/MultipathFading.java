package org.commshed.atmosphere;

/**
 * How often clear-air multipath fades a narrow-band link: Recommendation ITU-R P.530-18, §2.3.1, §2.3.2 and §2.3.4.
 *
 * <p>The year is better than the worst month by ΔG, which we read as <em>at most</em> 10.8 dB (and never negative). Some implementations take
 * that figure as a floor, and so predict less outage. Paths of 5 km or less do not fade, as the Recommendation allows.
 */
public final class MultipathFading {
    /** Above this occurrence factor the curve for shallow fades is no longer monotonic, and that for deep ones is used. */
    static final double MOST_OCCURRENCE_PERCENT = 2000;

    private static final double SHORTEST_KM = 5;
    private static final double MOST_YEAR_GAIN_DB = 10.8;

    private final double occurrencePercent;
    private final double yearOverWorstMonth;

    public MultipathFading(Hop hop, Climate climate) {
        occurrencePercent = hop.lengthKm() > SHORTEST_KM ? occurrencePercent(hop, climate) : 0;
        double season = Math.pow(Math.abs(Math.cos(Math.toRadians(2 * hop.latitudeDeg()))), 0.7);
        double yearGainDb = 10.5
                - 5.6 * Math.log10(Math.abs(hop.latitudeDeg()) <= 45 ? 1.1 + season : 1.1 - season)
                - 2.7 * Math.log10(hop.lengthKm())
                + 1.7 * Math.log10(1 + hop.inclinationMrad());
        yearOverWorstMonth = Math.pow(10, -Math.max(0, Math.min(yearGainDb, MOST_YEAR_GAIN_DB)) / 10);
    }

    /** The percentage of the average worst month for which a fade depth is exceeded. */
    public double worstMonthPercent(double fadeDb) {
        return percent(fadeDb, 1);
    }

    /** The percentage of the average year for which a fade depth is exceeded. */
    public double yearPercent(double fadeDb) {
        return percent(fadeDb, yearOverWorstMonth);
    }

    /** The multipath occurrence factor p0: the line of deep fades, extended to 0 dB. */
    double occurrencePercent() {
        return occurrencePercent;
    }

    private static double occurrencePercent(Hop hop, Climate climate) {
        double km = hop.lengthKm();
        double ghz = hop.frequencyGhz();
        double clearanceM = (hop.txAmslM() + hop.rxAmslM()) / 2 - km * km / 102 - hop.meanTerrainAmslM();
        double subRefraction = climate.dn75() == 0
                ? 0
                : Math.min(
                        Math.pow(climate.dn75() / 50, 1.8) * Math.exp(-clearanceM / (2.5 * Math.sqrt(km))),
                        climate.dn75() * Math.pow(km, 1.5) * Math.sqrt(ghz) / 24_730);
        double decades = -0.376 * Math.tanh((clearanceM - 147) / 125)
                - 0.334 * Math.pow(hop.inclinationMrad(), 0.39)
                - 0.00027 * Math.min(hop.txAmslM(), hop.rxAmslM())
                + 17.85 * subRefraction;
        return climate.geoclimaticFactor()
                * Math.pow(km, 3.51)
                * Math.pow(ghz * ghz + 13, 0.447)
                * Math.pow(10, decades);
    }

    private double percent(double fadeDb, double periodFactor) {
        if (fadeDb < 0) {
            return 100;
        }
        double transitionDb = 25 + 1.2 * Math.log10(occurrencePercent);
        if (fadeDb >= transitionDb || occurrencePercent > MOST_OCCURRENCE_PERCENT) {
            return deepPercent(fadeDb, periodFactor);
        }
        // §2.3.2: a curve through 63 % at 0 dB, shaped to meet the line of deep fades at the transition.
        double steepness = -20 * Math.log10(-Math.log1p(-deepPercent(transitionDb, periodFactor) / 100)) / transitionDb;
        double shape = (steepness - 2) / scale(transitionDb) - offset(transitionDb);
        double steepnessHere = 2 + scale(fadeDb) * (shape + offset(fadeDb));
        return -100 * Math.expm1(-Math.pow(10, -steepnessHere * fadeDb / 20));
    }

    private double deepPercent(double fadeDb, double periodFactor) {
        return Math.min(100, Math.pow(10, Math.log10(periodFactor * occurrencePercent) - fadeDb / 10));
    }

    private static double scale(double fadeDb) {
        return (1 + 0.3 * Math.pow(10, -fadeDb / 20)) * Math.pow(10, -0.016 * fadeDb);
    }

    private static double offset(double fadeDb) {
        return 4.3 * (Math.pow(10, -fadeDb / 20) + fadeDb / 800);
    }
}
