package org.commshed.empirical;

import org.commshed.arithmetic.Quick;
import org.commshed.model.Environment;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/** The form that Hata's model and its descendants share, prepared for one frequency and receiver height. */
final class HataFormula implements PropagationModel.Loss {

    private static final Term URBAN = new Term("urban_db", "Median loss in a city");
    private static final Term RECEIVER_HEIGHT = new Term("receiver_height_db", "Receiver height correction");
    static final Term SURROUNDINGS = new Term("environment_db", "Environment correction");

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
        return atDb(Quick.log10(path.lengthM() * 0.001), effectiveHeightM, trace);
    }

    /** The loss at a distance, given as the logarithm of kilometres. */
    double atDb(double logKm, double effectiveHeightM, Trace trace) {
        if (effectiveHeightM != heightM) {
            heightM = effectiveHeightM;
            logHeight = Quick.log10(effectiveHeightM);
        }
        double urbanDb = interceptDb - 13.82 * logHeight + (44.9 - 6.55 * logHeight) * logKm;
        return trace.term(URBAN, urbanDb)
                + trace.term(RECEIVER_HEIGHT, receiverHeightDb)
                + trace.term(SURROUNDINGS, environmentDb);
    }

    /** A formula that lies a share of the way, from 0 to 1, from this one to another. */
    HataFormula towards(HataFormula other, double share) {
        return new HataFormula(
                interceptDb + share * (other.interceptDb - interceptDb),
                -(receiverHeightDb + share * (other.receiverHeightDb - receiverHeightDb)),
                environmentDb + share * (other.environmentDb - environmentDb));
    }

    /** a(hm) for a small or medium city. */
    static double mediumCityGainDb(Radio radio) {
        double logF = Math.log10(radio.frequencyMhz());
        return (1.1 * logF - 0.7) * radio.rxHeightM() - (1.56 * logF - 0.8);
    }

    /** a(hm) for a large city. Hata gives one form up to 200 MHz and one from 400 MHz; they change over at 300 MHz. */
    static double largeCityGainDb(Radio radio) {
        return radio.frequencyMhz() <= 300 ? largeCityVhfGainDb(radio) : largeCityUhfGainDb(radio);
    }

    static double largeCityVhfGainDb(Radio radio) {
        return 8.29 * square(Math.log10(1.54 * radio.rxHeightM())) - 1.1;
    }

    static double largeCityUhfGainDb(Radio radio) {
        return 3.2 * square(Math.log10(11.75 * radio.rxHeightM())) - 4.97;
    }

    /** What suburban or open surroundings add to the urban loss: zero or negative. */
    static double environmentDb(Radio radio) {
        double logF = Math.log10(radio.frequencyMhz());
        return switch (Environment.of(radio)) {
            case SUBURBAN -> -2 * square(Math.log10(radio.frequencyMhz() / 28)) - 5.4;
            case OPEN -> -4.78 * logF * logF + 18.33 * logF - 40.94;
            case URBAN -> 0;
        };
    }

    static boolean isLargeCity(Radio radio) {
        return radio.choice(Environment.CITY).equals("large");
    }

    private static double square(double value) {
        return value * value;
    }
}
