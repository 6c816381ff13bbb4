package org.commshed.empirical;

import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/** The form that Hata's model and its descendants share, prepared for one frequency and receiver height. */
final class HataFormula implements PropagationModel.Loss {
    static final Parameter.Choice ENVIRONMENT =
            Parameter.Choice.of("environment", "Environment", "urban", "suburban", "open");
    static final Parameter.Choice CITY = Parameter.Choice.of("city", "City size", "medium", "large");

    private static final Term URBAN = new Term("urban_db", "Median loss in a city");
    private static final Term RECEIVER_HEIGHT = new Term("receiver_height_db", "Receiver height correction");
    private static final Term SURROUNDINGS = new Term("environment_db", "Environment correction");

    private final double interceptDb;
    private final double receiverHeightDb;
    private final double environmentDb;
    private double heightM = Double.NaN;
    private double logHeight;

    /**
     * Takes the terms that do not depend on the path.
     *
     * @param interceptDb the constant and frequency terms
     * @param receiverGainDb Hata's a(hm)
     * @param environmentDb what the surroundings add to the urban loss
     */
    HataFormula(double interceptDb, double receiverGainDb, double environmentDb) {
        this.interceptDb = interceptDb;
        this.receiverHeightDb = -receiverGainDb;
        this.environmentDb = environmentDb;
    }

    @Override
    public double lossDb(RadioPath path, double effectiveHeightM, Trace trace) {
        if (effectiveHeightM != heightM) {
            heightM = effectiveHeightM;
            logHeight = Math.log10(effectiveHeightM);
        }
        double urbanDb =
                interceptDb - 13.82 * logHeight + (44.9 - 6.55 * logHeight) * Math.log10(path.lengthM() * 0.001);
        return trace.term(URBAN, urbanDb)
                + trace.term(RECEIVER_HEIGHT, receiverHeightDb)
                + trace.term(SURROUNDINGS, environmentDb);
    }

    /** a(hm) for a small or medium city. */
    static double mediumCityGainDb(Radio radio) {
        double logF = Math.log10(radio.frequencyMhz());
        return (1.1 * logF - 0.7) * radio.rxHeightM() - (1.56 * logF - 0.8);
    }

    /** a(hm) for a large city. Hata gives one form up to 200 MHz and one from 400 MHz; they change over at 300 MHz. */
    static double largeCityGainDb(Radio radio) {
        if (radio.frequencyMhz() <= 300) {
            return 8.29 * square(Math.log10(1.54 * radio.rxHeightM())) - 1.1;
        }
        return 3.2 * square(Math.log10(11.75 * radio.rxHeightM())) - 4.97;
    }

    /** What suburban or open surroundings add to the urban loss: zero or negative. */
    static double environmentDb(Radio radio) {
        double logF = Math.log10(radio.frequencyMhz());
        return switch (radio.choice(ENVIRONMENT)) {
            case "suburban" -> -2 * square(Math.log10(radio.frequencyMhz() / 28)) - 5.4;
            case "open" -> -4.78 * logF * logF + 18.33 * logF - 40.94;
            default -> 0;
        };
    }

    static boolean isLargeCity(Radio radio) {
        return radio.choice(CITY).equals("large");
    }

    private static double square(double value) {
        return value * value;
    }
}
