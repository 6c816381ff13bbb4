package org.commshed.empirical;

import java.util.List;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;

/** Mardeni and Priya's two fits to WiMAX measurements in Cyberjaya, Malaysia. */
public final class MardeniPriya implements PropagationModel {
    static final String PAPER = "Mardeni R. and T. Siva Priya, Optimised COST-231 Hata Models for WiMAX Path Loss "
            + "Prediction in Suburban and Open Urban Environments";

    private static final Term FIT = new Term("fitted_db", "Fitted loss");
    private static final Description DESCRIPTION = Description.of(
                    "mardeni-priya",
                    "Mardeni-Priya",
                    "Two lines fitted to one 23.6 m WiMAX mast in Cyberjaya, with d in metres: 36.2 + 9.467 ln d when "
                            + "suburban, and 8.595 + 14.53 ln d when urban (their \"open urban\": low blocks among wide "
                            + "roads). Frequency and heights do not enter. Open country takes the suburban line, with "
                            + "a warning. The margin around the mast's height is our own.",
                    PAPER + ", equations 18 and 19.")
            .withParameters(Environment.PARAMETER)
            .withLimit(Quantity.FREQUENCY, 2360, 2390)
            .withLimit(Quantity.DISTANCE, 0.1, 1)
            .withLimit(Quantity.TX_HEIGHT, 20, 30)
            .withLimit(Quantity.RX_HEIGHT, 2, 4)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER)
            .withUse(Standing.ROUGH, Environment.URBAN, Environment.SUBURBAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<String> warnings(Radio radio) {
        return Environment.of(radio) == Environment.OPEN
                ? List.of(
                        "Environment open is outside the range of Mardeni-Priya (urban or suburban): suburban is used")
                : List.of();
    }

    @Override
    public Loss prepare(Radio radio) {
        boolean urban = Environment.of(radio) == Environment.URBAN;
        double interceptDb = urban ? 8.595 : 36.2;
        double slopeDb = urban ? 14.53 : 9.467;
        return (path, effectiveHeightM, trace) -> trace.term(FIT, interceptDb + slopeDb * Math.log(path.lengthM()));
    }
}
