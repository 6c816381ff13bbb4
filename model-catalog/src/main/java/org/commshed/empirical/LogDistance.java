package org.commshed.empirical;

import java.util.List;
import org.commshed.model.Description;
import org.commshed.model.FreeSpaceLoss;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;

/** A straight line against the logarithm of distance. */
public final class LogDistance implements PropagationModel {
    private static final Parameter.Numeric EXPONENT =
            Parameter.Numeric.tunable("exponent", "Path-loss exponent", "", 3, 0.1, 10);
    private static final Parameter.Numeric REFERENCE_DISTANCE =
            Parameter.Numeric.of("reference_distance", "Reference distance", "m", 1, 0.1, 100_000);
    private static final Parameter.Numeric REFERENCE_LOSS = Parameter.Numeric.tunable(
                    "reference_loss", "Loss at the reference distance", "dB", 31.5, -100, 300)
            .withDefaultRule(
                    "free space",
                    radio -> new FreeSpaceLoss(radio.wavelengthM()).atDb(radio.number(REFERENCE_DISTANCE)));

    private static final Term REFERENCE = new Term("reference_db", "Loss at the reference distance");
    private static final Term DISTANCE = new Term("distance_db", "Loss beyond the reference distance");
    private static final Description DESCRIPTION = Description.of(
                    "log-distance",
                    "Log-distance",
                    "L = L0 + 10 n log(d / d0), the simplest form to fit to measurements; it holds from d0 outward. "
                            + "The exponent n is 2 in free space and 3 to 5 in towns; the default is our own.",
                    "Equation 11 of " + MardeniPriya.PAPER + ".")
            .withParameters(EXPONENT, REFERENCE_DISTANCE, REFERENCE_LOSS)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER)
            .withUse(Standing.REFERENCE);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Limit> limits(Radio radio) {
        return List.of(new Limit(Quantity.DISTANCE, radio.number(REFERENCE_DISTANCE) / 1000, Double.POSITIVE_INFINITY));
    }

    @Override
    public Loss prepare(Radio radio) {
        double referenceDb = radio.number(REFERENCE_LOSS);
        double referenceM = radio.number(REFERENCE_DISTANCE);
        double perDecadeDb = 10 * radio.number(EXPONENT);
        return (path, effectiveHeightM, trace) -> trace.term(REFERENCE, referenceDb)
                + trace.term(DISTANCE, perDecadeDb * Math.log10(path.lengthM() / referenceM));
    }
}
