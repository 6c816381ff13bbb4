package org.commshed.empirical;

import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Trait;

/** COST 231's extension of Hata's formula to 2 GHz. */
public final class CostHata implements PropagationModel {
    private static final Description DESCRIPTION = Description.of(
                    "cost-hata",
                    "COST-231 Hata",
                    "Hata's formula refitted for 1500 to 2000 MHz, for masts above the roofs. The centre of a large city "
                            + "adds 3 dB. COST 231 treats suburban centres like a medium city, and has no form for open "
                            + "country: there, Hata's open-area correction is applied, which is our own choice.",
                    "COST Action 231, Digital Mobile Radio Towards Future Generation Systems (1999), as given in "
                            + "equations 4.33 to 4.35 of " + WalfischIkegami.THESIS + ".")
            .withParameters(Environment.PARAMETER, Environment.CITY)
            .withLimit(Quantity.FREQUENCY, 1500, 2000)
            .withLimit(Quantity.DISTANCE, 1, 20)
            .withLimit(Quantity.TX_HEIGHT, 30, 200)
            .withLimit(Quantity.RX_HEIGHT, 1, 10)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.ESTABLISHED, Environment.URBAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Loss prepare(Radio radio) {
        return formula(radio);
    }

    /** The constant and frequency terms. */
    static double interceptDb(Radio radio) {
        return 46.3 + 33.9 * Math.log10(radio.frequencyMhz());
    }

    static HataFormula formula(Radio radio) {
        double environmentDb = switch (Environment.of(radio)) {
            case URBAN -> HataFormula.isLargeCity(radio) ? 3 : 0;
            case OPEN -> HataFormula.environmentDb(radio);
            case SUBURBAN -> 0;
        };
        return new HataFormula(interceptDb(radio), HataFormula.mediumCityGainDb(radio), environmentDb);
    }
}
