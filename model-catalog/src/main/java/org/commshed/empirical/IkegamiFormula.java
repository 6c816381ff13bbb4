package org.commshed.empirical;

import java.util.List;
import org.commshed.model.Numbers;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/** The equations of COST 231 Walfisch-Ikegami, numbered as in Martínez Gálvez's thesis, prepared for one frequency. */
final class IkegamiFormula implements PropagationModel.Loss {
    private static final Term CANYON = new Term("street_canyon_db", "Line of sight along a street");
    private static final Term ROOF_TO_STREET = new Term("roof_to_street_db", "From the last roof to the street");
    private static final Term MULTI_SCREEN = new Term("multi_screen_db", "Over the rows of buildings");

    private final Streets streets;
    private final boolean lineOfSight;
    private final double logF;
    private final double orientationDb;
    private final double screenFrequencyDb;

    IkegamiFormula(Radio radio) {
        streets = new Streets(radio);
        lineOfSight = Streets.isLineOfSight(radio);
        logF = Math.log10(radio.frequencyMhz());
        orientationDb = Streets.orientationDb(radio);

        // Equation 4.42.
        screenFrequencyDb = Streets.screenDbPerDecade(radio) * logF;
    }

    @Override
    public double lossDb(RadioPath path, double effectiveHeightM, Trace trace) {
        return atDb(path.lengthM() * 0.001, path, effectiveHeightM, trace);
    }

    /** The loss at a distance, among the streets of a path. */
    double atDb(double km, RadioPath path, double txHeightM, Trace trace) {
        double logKm = Math.log10(km);
        if (lineOfSight) {
            // Equation 4.36.
            return trace.term(CANYON, 42.6 + 26 * logKm + 20 * logF);
        }
        double freeSpaceDb = trace.term(Term.FREE_SPACE, 32.4 + 20 * logKm + 20 * logF);
        double roofM = streets.roofHeightM(path);
        double depthM = roofM - path.rxHeightM();
        if (depthM <= 0) {
            // The limit of equation 4.37 as the receiver rises to the roofs.
            return freeSpaceDb;
        }
        double roofToStreetDb =
                -16.9 + 10 * logF + 10 * Math.log10(depthM * depthM / streets.widthM(path)) + orientationDb;
        double multiScreenDb = mastAndDistanceDb(km, logKm, txHeightM - roofM, roofM)
                + screenFrequencyDb
                - 9 * Math.log10(streets.spacingM(path));
        // Equation 4.37.
        return roofToStreetDb + multiScreenDb > 0
                ? freeSpaceDb + trace.term(ROOF_TO_STREET, roofToStreetDb) + trace.term(MULTI_SCREEN, multiScreenDb)
                : freeSpaceDb;
    }

    /** A warning if the receiver is not down in a street. */
    static List<String> warnings(Radio radio) {
        double roofM = radio.number(Streets.ROOF_HEIGHT);
        return Streets.isLineOfSight(radio) || radio.rxHeightM() < roofM
                ? List.of()
                : List.of("Receiver height " + Numbers.withUnit(radio.rxHeightM(), "m")
                        + " is not below the roof height (" + Numbers.withUnit(roofM, "m")
                        + "), so Walfisch-Ikegami gives the free-space loss");
    }

    /** Lbsh + ka + kd log d, equations 4.39 to 4.41. */
    private static double mastAndDistanceDb(double km, double logKm, double aboveRoofsM, double roofM) {
        if (aboveRoofsM > 0) {
            return -18 * Math.log10(1 + aboveRoofsM) + 54 + 18 * logKm;
        }
        return 54 - 0.8 * aboveRoofsM * Math.min(1, km / 0.5) + (18 - 15 * aboveRoofsM / roofM) * logKm;
    }
}
