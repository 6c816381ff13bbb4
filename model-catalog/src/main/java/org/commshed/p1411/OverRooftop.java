package org.commshed.p1411;

import java.util.List;
import org.commshed.empirical.Streets;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/** Section 4.2.2.1: free space, diffraction over many rows of buildings, and the drop from the last roof to the street. */
final class OverRooftop implements Method {
    static final Parameter.Numeric BUILT_LENGTH = Parameter.Numeric.of(
            "built_length",
            "Length of the path that buildings cover, at most (over-rooftop)",
            "m",
            100_000,
            1,
            100_000);

    static final List<Limit> LIMITS = List.of(
            new Limit(Quantity.FREQUENCY, 800, 26_000),
            new Limit(Quantity.DISTANCE, 0.02, 5),
            new Limit(Quantity.TX_HEIGHT, 4, 55),
            new Limit(Quantity.RX_HEIGHT, 1, 3));

    /** The formulas divide by the mast's height above the roofs, so a mast level with them is put this far above. */
    private static final double LEVEL_WITH_ROOFS_M = 0.01;

    private static final Term ROOF_TO_STREET = new Term("roof_to_street_db", "Roof to street");
    private static final Term SCREENS = new Term("multiple_screens_db", "Rows of buildings");
    private static final String ABOVE_ROOFS =
            "The receiver is not below the roofs, as P.1411's over-rooftop method requires: the loss is that of free space";

    private final Streets streets;
    private final double mastM;
    private final double receiverM;
    private final double wavelengthM;
    private final double logFrequency;
    private final boolean above2Ghz;
    private final double builtLengthM;
    private final double streetDb;
    private final double frequencyDb;
    private final double grazingDivisor;

    // The current path's buildings.
    private double roofM;
    private double aboveRoofsM;
    private double spacingM;

    OverRooftop(Radio radio) {
        streets = new Streets(radio);
        mastM = radio.txHeightM();
        receiverM = radio.rxHeightM();
        wavelengthM = radio.wavelengthM();
        logFrequency = Math.log10(radio.frequencyMhz());
        above2Ghz = radio.frequencyMhz() > 2000;
        builtLengthM = radio.number(BUILT_LENGTH);
        streetDb = -8.2 + 10 * logFrequency + Streets.orientationDb(radio);

        frequencyDb = logFrequency * (above2Ghz ? -8 : Streets.screenDbPerDecade(radio));
        grazingDivisor = Math.pow(logFrequency, 2.938);
    }

    @Override
    public List<Limit> limits() {
        return LIMITS;
    }

    @Override
    public double lossDb(RadioPath path, double effectiveHeightM, Trace trace) {
        double distanceM = path.slantDistanceM();
        double freeDb = trace.term(Term.FREE_SPACE, 32.4 + 20 * Math.log10(distanceM / 1000) + 20 * logFrequency);
        roofM = streets.roofHeightM(path);
        if (roofM <= receiverM) {
            trace.warn(ABOVE_ROOFS);
            return freeDb;
        }
        aboveRoofsM = Math.abs(mastM - roofM) < LEVEL_WITH_ROOFS_M ? LEVEL_WITH_ROOFS_M : mastM - roofM;
        spacingM = streets.spacingM(path);
        double dropDb = streetDb + 10 * Math.log10((roofM - receiverM) * (roofM - receiverM) / streets.widthM(path));
        double screensDb = screensDb(distanceM);
        return dropDb + screensDb <= 0
                ? freeDb
                : freeDb + trace.term(ROOF_TO_STREET, dropDb) + trace.term(SCREENS, screensDb);
    }

    /** Joins the settled and unsettled fields about the distance at which the buildings are just enough to settle it. */
    private double screensDb(double distanceM) {
        double breakpointM = Math.abs(aboveRoofsM) * Math.sqrt(Math.min(builtLengthM, distanceM) / wavelengthM);
        double upperDb = settledDb(breakpointM);
        double lowerDb = unsettledDb(breakpointM);
        double halfGapDb = (upperDb - lowerDb) / 2;
        if (halfGapDb == 0) {
            return unsettledDb(distanceM);
        }
        boolean settled = distanceM < breakpointM;
        double ownDb = settled ? settledDb(distanceM) : unsettledDb(distanceM);
        double decades = Math.abs(Math.log10(distanceM / breakpointM));
        if (halfGapDb > 0) {
            double middleDb = lowerDb + halfGapDb;
            return middleDb + Math.tanh(decades / 0.1) * (ownDb - middleDb);
        }
        double pullDb = halfGapDb * Math.tanh(decades / (0.0834 * halfGapDb));
        return ownDb + pullDb + (settled ? -halfGapDb : halfGapDb);
    }

    /** L1msd. */
    private double settledDb(double distanceM) {
        double commonDb = frequencyDb - 9 * Math.log10(spacingM);
        double logKm = Math.log10(distanceM / 1000);
        if (aboveRoofsM > 0) {
            return commonDb + (above2Ghz ? 71.4 : 54) - 18 * Math.log10(1 + aboveRoofsM) + 18 * logKm;
        }
        return commonDb
                + (above2Ghz ? 73 : 54)
                - 0.8 * aboveRoofsM * Math.min(1, distanceM / 500)
                + (18 - 15 * aboveRoofsM / roofM) * logKm;
    }

    /** L2msd, for a mast above, about level with, or below the roofs. */
    private double unsettledDb(double distanceM) {
        double rootSpacing = Math.sqrt(spacingM / wavelengthM);
        double upperM = Math.pow(Math.pow(spacingM / 2.35, 10) / distanceM, 1.0 / 9) / rootSpacing;
        double lowerM = (0.00023 * spacingM * spacingM - 0.1827 * spacingM - 9.4978) / grazingDivisor
                + 0.000781 * spacingM
                + 0.06923;
        double field;
        if (aboveRoofsM > upperM) {
            field = 2.35 * Math.pow(aboveRoofsM / distanceM * rootSpacing, 0.9);
        } else if (aboveRoofsM >= lowerM) {
            field = spacingM / distanceM;
        } else {
            double angleRad = Math.atan(aboveRoofsM / spacingM);
            double toRoofM = Math.sqrt(aboveRoofsM * aboveRoofsM + spacingM * spacingM);
            field = spacingM
                    / (2 * Math.PI * distanceM)
                    * Math.sqrt(wavelengthM / toRoofM)
                    * (1 / angleRad - 1 / (2 * Math.PI + angleRad));
        }
        return -20 * Math.log10(Math.abs(field));
    }
}
