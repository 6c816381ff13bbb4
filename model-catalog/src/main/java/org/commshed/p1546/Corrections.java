package org.commshed.p1546;

import org.commshed.model.Environment;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.Radio;

/** What the Recommendation adds to the field strength of its curves: sections 9 to 13. */
final class Corrections {
    static final Parameter.Numeric AREA_WIDTH =
            Parameter.Numeric.of("area_width", "Width of the square over which locations vary", "m", 500, 1, 10_000);

    /** The clearance angle that the curves already allow for. */
    static final double LEAST_CLEARANCE_DEG = 0.55;

    static final double LOWEST_BY_SEA_M = 3;

    private final double frequencyMhz;
    private final double rootFrequency;
    private final double mastM;
    private final double receiverM;
    private final boolean builtUp;
    private final double perDecadeOfHeightDb;
    private final double usualClearanceDb;
    private final double scatterBaseDb;
    private final double surveyedLocationDb;
    private final double generalLocationDb;

    Corrections(Radio radio) {
        frequencyMhz = radio.frequencyMhz();
        rootFrequency = Math.sqrt(frequencyMhz);
        mastM = radio.txHeightM();
        receiverM = radio.rxHeightM();
        Environment environment = Environment.of(radio);
        builtUp = environment != Environment.OPEN;
        double logFrequency = Math.log10(frequencyMhz);
        perDecadeOfHeightDb = 3.2 + 6.2 * logFrequency;
        usualClearanceDb = Formulas.knifeEdgeDb(0.036 * rootFrequency);
        // Equation 36, with a surface refractivity of 325.
        scatterBaseDb = 24.4
                - 5 * logFrequency
                + 2.5 * Math.pow(logFrequency - 3.3, 2)
                + 0.15 * 325
                + 10.1 * Math.pow(Math.log10(50 / radio.number(Percentages.TIME)), 0.7);
        // Equations 33 and 34.
        double deviate = -Percentages.approximateDeviate(radio.number(Percentages.LOCATION));
        surveyedLocationDb = deviate * (0.024 * frequencyMhz / 1000 + 0.52) * Math.pow(radio.number(AREA_WIDTH), 0.28);
        generalLocationDb = deviate
                * switch (environment) {
                    case URBAN -> 8;
                    case SUBURBAN -> 10;
                    case OPEN -> 12;
                };
    }

    /** Equation 32. */
    double clearanceDb(Setting setting) {
        double angleDeg = Math.max(LEAST_CLEARANCE_DEG, Math.min(40, setting.rxClearanceDeg));
        return usualClearanceDb - Formulas.knifeEdgeDb(0.065 * angleDeg * rootFrequency);
    }

    /** Equations 35 and 36: the field that troposcatter alone gives. */
    double scatterFieldDb(Setting setting, double distanceKm) {
        double angleDeg =
                Math.toDegrees(distanceKm / (4.0 / 3 * 6370)) + setting.txClearanceDeg + setting.rxClearanceDeg;
        return scatterBaseDb - 20 * Math.log10(distanceKm) - 10 * Math.max(0, angleDeg);
    }

    /** Equations 27 to 29, for a path of over 40 m. */
    double receiverDb(Setting setting, double txHeightM, double distanceKm) {
        if (setting.rxBySea) {
            return bySeaDb(txHeightM, distanceKm);
        }
        if (!builtUp) {
            return heightGainDb(receiverM, 10);
        }
        double distanceM = 1000 * distanceKm;
        double clutterM = Math.max(1, (distanceM * setting.rxClutterM - 15 * txHeightM) / (distanceM - 15));
        double correctionDb =
                receiverM < clutterM ? 6.03 - overClutterDb(clutterM - receiverM) : heightGainDb(receiverM, clutterM);
        return clutterM < 10 ? correctionDb - heightGainDb(10, clutterM) : correctionDb;
    }

    /** Equation 30. */
    double transmitterDb(Setting setting) {
        return -overClutterDb(setting.txClutterM - mastM);
    }

    double locationDb(Setting setting) {
        if (setting.rxBySea) {
            return 0;
        }
        return setting.terrainKnown ? surveyedLocationDb : generalLocationDb;
    }

    /** A low receiver by the sea loses nothing while its path is clear. */
    private double bySeaDb(double txHeightM, double distanceKm) {
        double heightM = Math.max(LOWEST_BY_SEA_M, receiverM);
        double fullDb = heightGainDb(heightM, 10);
        double clearAt10Km = Formulas.clearLengthKm(frequencyMhz, txHeightM, 10);
        if (heightM >= 10 || distanceKm >= clearAt10Km) {
            return fullDb;
        }
        double clearKm = Formulas.clearLengthKm(frequencyMhz, txHeightM, heightM);
        return distanceKm <= clearKm ? 0 : fullDb * Scale.logShare(distanceKm, clearKm, clearAt10Km);
    }

    private double heightGainDb(double heightM, double referenceM) {
        return perDecadeOfHeightDb * Math.log10(heightM / referenceM);
    }

    /** The loss over clutter 27 m away that rises some height above the antenna, or falls short of it. */
    private double overClutterDb(double aboveM) {
        double nu = 0.0108 * rootFrequency * Math.sqrt(aboveM * Formulas.angleDeg(aboveM / 27));
        return Formulas.knifeEdgeDb(Math.copySign(nu, aboveM));
    }
}
