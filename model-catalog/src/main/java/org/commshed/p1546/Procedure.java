package org.commshed.p1546;

import org.commshed.model.InvalidInputException;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;
import org.jspecify.annotations.Nullable;

/** The steps of Annex 6, from the curves to the basic transmission loss. Each is reported as the loss that it adds. */
final class Procedure implements PropagationModel.Loss {
    static final Parameter.Choice SEA = Parameter.Choice.of("sea", "Kind of sea", "cold", "warm");
    static final double LONGEST_KM = 1000;
    static final double HIGHEST_M = 3000;

    private static final double FREE_SPACE_KM = 0.04;
    private static final double LOWEST_OVER_SEA_M = 3;

    private static final Term CURVES = new Term("curves_db", "Curves, beyond free space");
    private static final Term CLEARANCE = new Term("clearance_angle_db", "Terrain clearance angle");
    private static final Term SCATTER = new Term("troposcatter_db", "Troposcatter");
    private static final Term RECEIVER = new Term("rx_height_db", "Receiver height and clutter");
    private static final Term TRANSMITTER = new Term("tx_clutter_db", "Transmitter clutter");
    private static final Term SHORT_PATH = new Term("short_path_db", "Path under 1 km");
    private static final Term LOCATION = new Term("location_db", "Location variability");
    private static final Term MAXIMUM = new Term("maximum_field_db", "Limit on the field strength");

    private static final String OBTAIN =
            "Get the tabulated field strengths of Recommendation ITU-R P.1546 from the software "
                    + "page of ITU-R Study Group 3 (www.itu.int), and load them with --p1546-tables FILE or in the settings";
    private static final String NO_TABLES =
            "P.1546 needs the ITU's tables for a path over sea or coastal land. " + OBTAIN;
    private static final String LAND_INSTEAD =
            "P.1546's land curves are used over sea and coastal land, which understates the signal there. " + OBTAIN;
    private static final String TOO_HIGH =
            "The transmitter is over 3000 m above the mean terrain, which P.1546 does not allow: 3000 m is used";
    private static final String TOO_LOW =
            "The transmitter is under 3 m above the sea, for which P.1546 has no curve: 3 m is used";
    private static final String RECEIVER_TOO_LOW =
            "The receiver is by the sea and under 3 m high, which P.1546 does not allow: 3 m is used";

    private final Setting setting;
    private final Corrections corrections;
    private final Curves land;
    private final @Nullable Curves sea;
    private final double timePercent;
    private final double lossAtZeroFieldDb;
    private final boolean tooLowForSea;

    Procedure(Radio radio, @Nullable FieldStrengthTables tables) {
        setting = new Setting(radio);
        corrections = new Corrections(radio);
        timePercent = radio.number(Percentages.TIME);
        double frequencyMhz = radio.frequencyMhz();
        Curves.Surface water = radio.choice(SEA).equals("warm") ? Curves.Surface.WARM_SEA : Curves.Surface.COLD_SEA;
        land = new Curves(tables == null ? LandCurves.TABLES : tables, Curves.Surface.LAND, frequencyMhz, timePercent);
        sea = tables == null ? null : new Curves(tables, water, frequencyMhz, timePercent);
        // Equation 40.
        lossAtZeroFieldDb = 139.3 + 20 * Math.log10(frequencyMhz);
        tooLowForSea = radio.rxHeightM() < Corrections.LOWEST_BY_SEA_M;
    }

    @Override
    public double lossDb(RadioPath path, double effectiveHeightM, Trace trace) {
        setting.read(path, trace);
        if (sea == null && setting.seaShare > 0) {
            if (!trace.allowsShortcuts()) {
                throw new InvalidInputException(NO_TABLES);
            }
            trace.warn(LAND_INSTEAD);
        }
        double distanceKm = Math.min(LONGEST_KM, path.lengthM() / 1000);
        double freeDb = Formulas.freeSpaceFieldDb(slantKm(distanceKm));
        double maximumDb = setting.seaShare == 0
                ? freeDb
                : freeDb + setting.seaShare * Formulas.seaEnhancementDb(distanceKm, timePercent);
        trace.term(Term.FREE_SPACE, lossAtZeroFieldDb - freeDb);

        double fieldDb = distanceKm <= FREE_SPACE_KM ? freeDb : medianDb(distanceKm, freeDb, maximumDb, trace);
        fieldDb += gain(LOCATION, corrections.locationDb(setting), trace);
        fieldDb += gain(MAXIMUM, Math.min(0, maximumDb - fieldDb), trace);
        return lossAtZeroFieldDb - fieldDb;
    }

    private double medianDb(double distanceKm, double freeDb, double maximumDb, Trace trace) {
        double curveKm = Math.max(1, distanceKm);
        double txHeightM = txHeightM(trace);
        double curvesDb = curvesDb(curveKm, txHeightM, maximumDb);
        // Equation 37: the slope of the path.
        double slopeDb = 20 * Math.log10(curveKm / slantKm(curveKm));
        trace.term(CURVES, freeDb - curvesDb - slopeDb);
        double fieldDb = curvesDb;
        if (setting.terrainKnown) {
            fieldDb += gain(CLEARANCE, corrections.clearanceDb(setting), trace);
            fieldDb += gain(SCATTER, Math.max(0, corrections.scatterFieldDb(setting, curveKm) - fieldDb), trace);
        }
        if (setting.rxBySea && tooLowForSea) {
            trace.warn(RECEIVER_TOO_LOW);
        }
        fieldDb += slopeDb
                + gain(RECEIVER, corrections.receiverDb(setting, txHeightM, distanceKm), trace)
                + gain(TRANSMITTER, corrections.transmitterDb(setting), trace);
        if (distanceKm < 1) {
            // Equation 38: from free space at 40 m to the field at 1 km.
            double nearKm = slantKm(FREE_SPACE_KM);
            double share = Scale.logShare(slantKm(distanceKm), nearKm, slantKm(1));
            fieldDb +=
                    gain(SHORT_PATH, Scale.between(Formulas.freeSpaceFieldDb(nearKm), fieldDb, share) - fieldDb, trace);
        }
        return fieldDb;
    }

    private double txHeightM(Trace trace) {
        if (setting.txHeightM > HIGHEST_M) {
            trace.warn(TOO_HIGH);
            return HIGHEST_M;
        }
        if (setting.seaShare == 1 && setting.txHeightM < LOWEST_OVER_SEA_M) {
            trace.warn(TOO_LOW);
            return LOWEST_OVER_SEA_M;
        }
        return setting.txHeightM;
    }

    /** Section 8: a mixed path lies between the fields of a path all over land and of one all over sea. */
    private double curvesDb(double distanceKm, double txHeightM, double maximumDb) {
        double landDb = land.fieldDb(distanceKm, txHeightM, maximumDb);
        if (sea == null || setting.seaShare == 0) {
            return landDb;
        }
        double seaDb = sea.fieldDb(distanceKm, Math.max(LOWEST_OVER_SEA_M, txHeightM), maximumDb);
        double weight = Math.pow(1 - Math.pow(1 - setting.seaShare, 2.0 / 3), Math.max(1, 1 + (seaDb - landDb) / 40));
        return Scale.between(landDb, seaDb, weight);
    }

    private double slantKm(double distanceKm) {
        return Math.sqrt(distanceKm * distanceKm + setting.riseKm * setting.riseKm);
    }

    /** Reports a gain in field strength, if there is any, as a loss. */
    private static double gain(Term term, double gainDb, Trace trace) {
        return gainDb == 0 ? 0 : -trace.term(term, -gainDb);
    }
}
