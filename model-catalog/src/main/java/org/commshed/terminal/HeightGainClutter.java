package org.commshed.terminal;

import java.util.List;
import java.util.Optional;
import org.commshed.diffraction.KnifeEdge;
import org.commshed.model.AddedLoss;
import org.commshed.model.Description;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;
import org.commshed.model.Term;

/** The loss from the top of the clutter down to a receiver within it. */
public final class HeightGainClutter implements AddedLoss {
    private static final Parameter.Choice TYPE = Parameter.Choice.of(
            "clutter_type", "Clutter at the receiver", "urban", "dense-urban", "suburban", "forest", "open", "water");
    private static final Parameter.Numeric HEIGHT = Parameter.Numeric.of(
                    "clutter_height", "Representative clutter height", "m", 15, 0.1, 500)
            .withDefaultRule(
                    "20 m if dense urban, 15 m if urban or forest, otherwise 10 m", HeightGainClutter::usualHeightM);
    private static final Parameter.Numeric STREET_WIDTH =
            Parameter.Numeric.of("clutter_street_width", "Width of the street in the clutter", "m", 27, 0.1, 500);

    private static final Description DESCRIPTION = Clutter.describe(
                    "height-gain",
                    "Clutter by height gain (P.2108)",
                    "3.1",
                    "The median loss to a receiver below the clutter around it: diffraction over the nearest roof or, in the "
                            + "open and on water, a height gain. As the Recommendation requires, the model is then run to "
                            + "the top of the clutter, and this loss covers the rest.")
            .withParameters(TYPE, HEIGHT, STREET_WIDTH)
            .withLimit(Quantity.FREQUENCY, 30, 3000)
            .withLimit(Quantity.RX_HEIGHT, 0.1, 20_000);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Restriction> restrictions() {
        return Clutter.forbidAllBeyond(DESCRIPTION);
    }

    @Override
    public double modelRxHeightM(Radio radio) {
        return Math.max(radio.rxHeightM(), radio.number(HEIGHT));
    }

    @Override
    public Optional<Loss> prepare(Radio radio) {
        if (!radio.choice(Clutter.METHOD).equals("height-gain")) {
            return Optional.empty();
        }
        double lossDb = lossDb(radio);
        Term term = new Term(Clutter.TERM.key(), "Clutter, below " + Numbers.withUnit(radio.number(HEIGHT), "m"));
        return Optional.of((path, trace) -> trace.term(term, lossDb));
    }

    private static double lossDb(Radio radio) {
        double gigahertz = radio.frequencyMhz() / 1000;
        double clutterM = radio.number(HEIGHT);
        double widthM = radio.number(STREET_WIDTH);
        double depthM = clutterM - radio.rxHeightM();
        if (depthM <= 0) {
            return 0;
        }
        if (List.of("open", "water").contains(radio.choice(TYPE))) {
            return (21.8 + 6.2 * Math.log10(gigahertz)) * Math.log10(clutterM / radio.rxHeightM());
        }
        double nu = 0.342 * Math.sqrt(gigahertz * depthM * Math.toDegrees(Math.atan(depthM / widthM)));
        return KnifeEdge.lossDb(nu) - 6.03;
    }

    /** Table 3. */
    private static double usualHeightM(Radio radio) {
        return switch (radio.choice(TYPE)) {
            case "dense-urban" -> 20;
            case "urban", "forest" -> 15;
            default -> 10;
        };
    }
}
