package org.commshed.empirical;

import java.util.List;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;

/**
 * Siwiak's extension of Hata's formula to 100 km and 3 GHz.
 *
 * <p>Alexander's copy mixes gains with losses and counts the receiver's height twice. Each term is read here in the only
 * sense that keeps the model near Hata's and growing with distance: the curvature term is a gain and is subtracted, the
 * building term is a loss, and the blended height correction replaces Hata's own.
 */
public final class ModifiedHata implements PropagationModel {
    private static final Parameter.Numeric BUILDING_PERCENT =
            Parameter.Numeric.of("building_percent", "Ground covered by buildings", "%", 15.85, 0.1, 100);

    private static final Term CURVATURE = new Term("curvature_db", "Earth curvature and frequency correction");
    private static final Term BUILDINGS = new Term("buildings_db", "Building density correction");
    private static final Description DESCRIPTION = Description.of(
                    "modified-hata",
                    "Modified Hata",
                    "Hata's formula with terms for the earth's curvature and for the share of ground that is built on "
                            + "(3 to 50 %; the default makes that term zero). Inside Hata's range it is within 2.5 dB of "
                            + "Hata out to 10 km, and up to 6.3 dB above it at 20 km. The signs of the two terms are unclear in the "
                            + "source, and their reading is our own.",
                    "K. Siwiak, Radiowave Propagation and Antennas for Personal Communications (2007), as given in "
                            + "figure 12 of M. R. Alexander, Understanding and Predicting Urban Propagation Losses (2009).")
            .withParameters(Environment.PARAMETER, Environment.CITY, BUILDING_PERCENT)
            .withLimit(Quantity.FREQUENCY, 100, 3000)
            .withLimit(Quantity.DISTANCE, 1, 100)
            .withLimit(Quantity.TX_HEIGHT, 30, 300)
            .withLimit(Quantity.RX_HEIGHT, 1, 10)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.ROUGH, Environment.URBAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<String> warnings(Radio radio) {
        return SettingRange.warnings(DESCRIPTION, radio, 3, 50, BUILDING_PERCENT);
    }

    @Override
    public Loss prepare(Radio radio) {
        double mhz = radio.frequencyMhz();
        HataFormula hata =
                new HataFormula(Hata.interceptDb(radio), receiverGainDb(radio), HataFormula.environmentDb(radio));
        double curvaturePerDecadeDb = 27 + mhz / 230;
        double frequencyDb = Math.abs(mhz - 55) / 750 - 1.3;
        double buildingsDb = 25 * Math.log10(radio.number(BUILDING_PERCENT)) - 30;
        return (path, effectiveHeightM, trace) -> {
            double km = path.lengthM() * 0.001;
            double curvatureDb = curvaturePerDecadeDb * Math.log10(1 + km * km / (17 * (effectiveHeightM + 20)));
            return hata.lossDb(path, effectiveHeightM, trace)
                    + trace.term(CURVATURE, curvatureDb + frequencyDb)
                    + trace.term(BUILDINGS, buildingsDb);
        };
    }

    /** Hata's a(hm), with his two forms for a large city joined smoothly about 300 MHz. */
    private static double receiverGainDb(Radio radio) {
        if (!HataFormula.isLargeCity(radio)) {
            return HataFormula.mediumCityGainDb(radio);
        }
        double vhfShare = 1 / (1 + Math.pow(radio.frequencyMhz() / 300, 4));
        return vhfShare * HataFormula.largeCityVhfGainDb(radio)
                + (1 - vhfShare) * HataFormula.largeCityUhfGainDb(radio);
    }
}
