package org.commshed.empirical;

import java.util.List;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;

/** Hata's form with every coefficient open to tuning, as commercial planning suites have it. */
public final class StandardModel implements PropagationModel {
    private static final Parameter.Numeric K1 = Parameter.Numeric.tunable("k1", "K1, constant", "dB", 12.1, -200, 300)
            .withDefaultRule("Hata's for the frequency", StandardModel::hataConstantDb);
    private static final Parameter.Numeric K2 = Parameter.Numeric.tunable("k2", "K2, on log d", "dB", 44.9, 0, 150);
    private static final Parameter.Numeric K3 =
            Parameter.Numeric.tunable("k3", "K3, on log heff", "dB", 5.83, -100, 100);
    private static final Parameter.Numeric K4 =
            Parameter.Numeric.tunable("k4", "K4, on the diffraction loss", "", 1, 0, 2);
    private static final Parameter.Numeric K5 =
            Parameter.Numeric.tunable("k5", "K5, on log d log heff", "dB", -6.55, -30, 30);
    private static final Parameter.Numeric K6 = Parameter.Numeric.tunable("k6", "K6, on hr", "dB/m", 0, -10, 10);
    private static final Parameter.Numeric K7 = Parameter.Numeric.tunable("k7", "K7, on log hr", "dB", 0, -50, 50);

    private static final Term CONSTANT = new Term("constant_db", "Constant (K1)");
    private static final Term DISTANCE = new Term("distance_db", "Distance (K2)");
    private static final Term TX_HEIGHT = new Term("transmitter_height_db", "Transmitter height (K3, K5)");
    private static final Term RX_HEIGHT = new Term("receiver_height_db", "Receiver height (K6, K7)");
    private static final Description DESCRIPTION = Description.of(
                    "standard",
                    "Standard tunable model",
                    "L = K1 + K2 log d + K3 log heff + K4 Ldiff + K5 log d log heff + K6 hr + K7 log hr + clutter, with "
                            + "lengths in metres. The clutter term is Hata's correction for the environment, zero when "
                            + "urban. Untuned, it is Hata (COST-231 Hata above 1500 MHz) for a receiver at 1.5 m, and has "
                            + "their range. Once K1 is set, the range is that of your measurements, and is not checked.",
                    "The K-factor form that commercial planning suites share; its starting values are the coefficients "
                            + "of M. Hata (1980), rewritten for metres.")
            .withParameters(K1, K2, K3, K4, K5, K6, K7, Environment.PARAMETER)
            .withLimit(Quantity.FREQUENCY, 150, 2000)
            .withLimit(Quantity.DISTANCE, 1, 20)
            .withLimit(Quantity.TX_HEIGHT, 30, 200)
            .withLimit(Quantity.RX_HEIGHT, 1, 10)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.REFERENCE);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Limit> limits(Radio radio) {
        return radio.settings().containsKey(K1.name()) ? List.of() : DESCRIPTION.limits();
    }

    @Override
    public double diffractionWeight(Radio radio) {
        return radio.number(K4);
    }

    @Override
    public Loss prepare(Radio radio) {
        double k1 = radio.number(K1);
        double k2 = radio.number(K2);
        double k3 = radio.number(K3);
        double k5 = radio.number(K5);
        double receiverDb = radio.number(K6) * radio.rxHeightM() + radio.number(K7) * Math.log10(radio.rxHeightM());
        double environmentDb = HataFormula.environmentDb(radio);
        return (path, effectiveHeightM, trace) -> {
            double logD = Math.log10(path.lengthM());
            return trace.term(CONSTANT, k1)
                    + trace.term(DISTANCE, k2 * logD)
                    + trace.term(TX_HEIGHT, (k3 + k5 * logD) * Math.log10(effectiveHeightM))
                    + trace.term(RX_HEIGHT, receiverDb)
                    + trace.term(HataFormula.SURROUNDINGS, environmentDb);
        };
    }

    /** Hata's intercept, moved three decades from kilometres to metres. */
    private static double hataConstantDb(Radio radio) {
        return (radio.frequencyMhz() <= 1500 ? Hata.interceptDb(radio) : CostHata.interceptDb(radio)) - 3 * 44.9;
    }
}
