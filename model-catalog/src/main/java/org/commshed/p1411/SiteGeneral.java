package org.commshed.p1411;

import java.util.List;
import org.commshed.empirical.Streets;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.Percentages;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/** The fits {@code 10α log d + β + 10γ log f} of sections 4.1.1 and 4.2.1, with d in metres and f in GHz. */
final class SiteGeneral implements Method {
    // Table 4.
    private static final Fit BELOW_CLEAR = new Fit(2.12, 29.2, 2.11, 5.06, range(0.8, 82, 5, 660));
    private static final Fit BELOW_HIGH_RISE = new Fit(4, 10.2, 2.36, 7.6, range(0.8, 82, 30, 715));
    private static final Fit BELOW_LOW_RISE = new Fit(5.06, -4.68, 2.02, 9.33, range(10, 73, 30, 250));
    private static final Fit BELOW_RESIDENTIAL = new Fit(3.01, 18.8, 2.07, 3.07, range(0.8, 73, 30, 170));

    // Table 8.
    private static final Fit ABOVE_CLEAR = new Fit(2.29, 28.6, 1.96, 3.48, range(2.2, 73, 55, 1200));
    private static final Fit ABOVE_HIGH_RISE = new Fit(4.39, -6.27, 2.3, 6.89, range(2.2, 66.5, 260, 1200));

    private static final Term MEDIAN = new Term("median_db", "Site-general median");

    private final Fit fit;
    private final boolean borrowed;
    private final double atOneMetreDb;
    private final double locationDb;

    SiteGeneral(Radio radio, boolean aboveRoofs) {
        boolean clear = Streets.isLineOfSight(radio);
        Environment environment = Environment.of(radio);
        if (clear) {
            fit = aboveRoofs ? ABOVE_CLEAR : BELOW_CLEAR;
        } else {
            fit = aboveRoofs
                    ? ABOVE_HIGH_RISE
                    : switch (environment) {
                        case URBAN -> BELOW_HIGH_RISE;
                        case SUBURBAN -> BELOW_LOW_RISE;
                        case OPEN -> BELOW_RESIDENTIAL;
                    };
        }
        borrowed = aboveRoofs && !clear && environment != Environment.URBAN;
        atOneMetreDb = fit.beta() + 10 * fit.gamma() * Math.log10(radio.frequencyMhz() / 1000);
        locationDb = fit.spreadDb() * Percentages.deviate(radio.number(Percentages.LOCATION));
    }

    @Override
    public List<Limit> limits() {
        return fit.limits();
    }

    @Override
    public List<String> warnings() {
        return borrowed
                ? List.of(
                        "Above the roofs and without line of sight, P.1411 has a site-general fit only for high-rise cities: that is used")
                : List.of();
    }

    @Override
    public double lossDb(RadioPath path, double effectiveHeightM, Trace trace) {
        return trace.term(MEDIAN, atOneMetreDb + 10 * fit.alpha() * Math.log10(path.slantDistanceM()))
                + trace.term(LOCATION, locationDb);
    }

    private static List<Limit> range(double fromGhz, double toGhz, double fromM, double toM) {
        return List.of(
                new Limit(Quantity.FREQUENCY, Math.rint(1000 * fromGhz), Math.rint(1000 * toGhz)),
                new Limit(Quantity.DISTANCE, fromM / 1000, toM / 1000));
    }

    private record Fit(double alpha, double beta, double gamma, double spreadDb, List<Limit> limits) {}
}
