package org.commshed.empirical;

import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Trait;

/** Hata's formulas for Okumura's measurements around Tokyo. */
public final class Hata implements PropagationModel {
    private static final Description DESCRIPTION = Description.of(
                    "hata",
                    "Okumura-Hata",
                    "The median loss from a mast above the roofs to a mobile, in a city, a suburb or open country. "
                            + "The city size selects the receiver height correction; for a large city its two forms "
                            + "change over at 300 MHz, in the gap that Hata leaves between 200 and 400 MHz.",
                    "M. Hata, Empirical Formula for Propagation Loss in Land Mobile Radio Services (1980), as given in "
                            + "table 4.2 of " + WalfischIkegami.THESIS + ".")
            .withParameters(Environment.PARAMETER, Environment.CITY)
            .withLimit(Quantity.FREQUENCY, 150, 1500)
            .withLimit(Quantity.DISTANCE, 1, 20)
            .withLimit(Quantity.TX_HEIGHT, 30, 200)
            .withLimit(Quantity.RX_HEIGHT, 1, 10)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.ESTABLISHED, Environment.values());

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
        return 69.55 + 26.16 * Math.log10(radio.frequencyMhz());
    }

    static HataFormula formula(Radio radio) {
        return new HataFormula(
                interceptDb(radio),
                HataFormula.isLargeCity(radio)
                        ? HataFormula.largeCityGainDb(radio)
                        : HataFormula.mediumCityGainDb(radio),
                HataFormula.environmentDb(radio));
    }
}
