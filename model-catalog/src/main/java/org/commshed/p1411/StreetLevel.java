package org.commshed.p1411;

import java.util.List;
import org.commshed.empirical.Streets;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/**
 * Section 4.3.1: two terminals well below the roofs, in sight of each other up to a distance that depends on their
 * luck.
 */
final class StreetLevel implements Method {
    static final Parameter.Numeric TRANSITION = Parameter.Numeric.of(
            "transition_width", "Width of the change from line of sight (street-level)", "m", 20, 1, 200);

    private static final double SPREAD_DB = 7;
    private static final Term STREETS = new Term("street_level_db", "Streets, at this percentage of locations");

    private final double freeAtOneKmDb;
    private final double clearShiftDb;
    private final double hiddenAtOneKmDb;
    private final double clearToM;
    private final double transitionM;

    StreetLevel(Radio radio) {
        double percent = radio.number(Percentages.LOCATION);
        double logFrequency = Math.log10(radio.frequencyMhz());
        double urbanDb = 0;
        if (Environment.of(radio) == Environment.URBAN) {
            urbanDb = Streets.isMetropolitan(radio) ? 2.3 : 6.8;
        }
        freeAtOneKmDb = 32.45 + 20 * logFrequency;
        clearShiftDb = 1.5624 * SPREAD_DB * (Math.sqrt(-2 * Math.log1p(-percent / 100)) - 1.1774);
        hiddenAtOneKmDb = 9.5 + 45 * logFrequency + urbanDb + SPREAD_DB * Percentages.deviate(percent);
        double logShare = Math.log10(percent / 100);
        clearToM = percent < 45 ? 212 * logShare * logShare - 64 * logShare : 79.2 - 0.7 * percent;
        transitionM = radio.number(TRANSITION);
    }

    @Override
    public List<Limit> limits() {
        return List.of(new Limit(Quantity.FREQUENCY, 300, 3000), new Limit(Quantity.DISTANCE, 0, 3));
    }

    @Override
    public double lossDb(RadioPath path, double effectiveHeightM, Trace trace) {
        double distanceM = path.slantDistanceM();
        double freeDb = trace.term(Term.FREE_SPACE, freeDb(distanceM));
        double lossDb;
        if (distanceM < clearToM) {
            lossDb = freeDb + clearShiftDb;
        } else if (distanceM > clearToM + transitionM) {
            lossDb = hiddenDb(distanceM);
        } else {
            double lastClearDb = freeDb(clearToM) + clearShiftDb;
            lossDb = lastClearDb
                    + (hiddenDb(clearToM + transitionM) - lastClearDb) * (distanceM - clearToM) / transitionM;
        }
        return freeDb + trace.term(STREETS, lossDb - freeDb);
    }

    private double freeDb(double distanceM) {
        return freeAtOneKmDb + 20 * Math.log10(distanceM / 1000);
    }

    private double hiddenDb(double distanceM) {
        return hiddenAtOneKmDb + 40 * Math.log10(distanceM / 1000);
    }
}
