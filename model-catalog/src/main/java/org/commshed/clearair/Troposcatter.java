package org.commshed.clearair;

import org.commshed.model.Radio;

/** The loss by scatter in the troposphere, without gases: equations 44 and 45, and P.452-18's equation 45. */
final class Troposcatter {
    private final double fixedDb;

    /** The Recommendations round the constant, and the weight of the time percentage, differently. */
    Troposcatter(Radio radio, double constantDb, double timeWeightDb) {
        double ghz = radio.frequencyMhz() / 1000;
        double frequencyDb = 25 * Math.log10(ghz) - 2.5 * Math.pow(Math.log10(ghz / 2), 2);
        double timeDb = timeWeightDb * Math.pow(Math.log10(50 / radio.number(Settings.TIME)), 0.7);
        fixedDb = constantDb + frequencyDb - 0.15 * radio.number(Settings.N0) - timeDb;
    }

    /** L_bs. */
    double lossDb(PathAnalysis analysis, Incidence incidence) {
        return fixedDb + 20 * incidence.logKm + 0.573 * analysis.angularDistanceMrad();
    }
}
