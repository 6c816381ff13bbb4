package org.commshed.empirical;

import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.FreeSpaceLoss;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;

/**
 * Erceg's suburban model with the corrections of IEEE 802.16. The receiver's height is divided by 2 m, as in the original,
 * and not by the 2000 that Mardeni and Priya print.
 */
public final class Sui implements PropagationModel {
    private static final double REFERENCE_M = 100;
    private static final double FREE_SPACE_EXPONENT = 2;
    private static final Parameter.Choice TERRAIN_TYPE =
            Parameter.Choice.of("terrain_type", "Terrain type", "A", "B", "C");

    private static final Term REFERENCE = new Term("reference_db", "Free space to 100 m");
    private static final Term DISTANCE = new Term("distance_db", "Loss beyond 100 m");
    private static final Term FREQUENCY = new Term("frequency_db", "Frequency correction");
    private static final Term RECEIVER_HEIGHT = new Term("receiver_height_db", "Receiver height correction");
    private static final Description DESCRIPTION = Description.of(
                    "sui",
                    "SUI",
                    "The median loss to a fixed receiver in a suburb, with no shadowing term. Terrain A is hilly with "
                            + "many trees, C is flat with few, and B lies between. It was measured at 1.9 GHz, and is "
                            + "carried higher by a correction. Far above its range of mast heights the exponent would "
                            + "fall below that of free space; there it is held at 2, which is our own choice.",
                    "V. Erceg and others, An Empirically Based Path Loss Model for Wireless Channels in Suburban "
                            + "Environments (1999) and Channel Models for Fixed Wireless Applications (2001), as given "
                            + "for terrains A and B in equations 5 to 9 of " + MardeniPriya.PAPER + ".")
            .withParameters(TERRAIN_TYPE)
            .withLimit(Quantity.FREQUENCY, 1900, 11_000)
            .withLimit(Quantity.DISTANCE, 0.1, 8)
            .withLimit(Quantity.TX_HEIGHT, 10, 80)
            .withLimit(Quantity.RX_HEIGHT, 2, 10)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.ESTABLISHED, Environment.SUBURBAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Loss prepare(Radio radio) {
        Terrain terrain = switch (radio.choice(TERRAIN_TYPE)) {
            case "A" -> new Terrain(4.6, 0.0075, 12.6, 10.8);
            case "B" -> new Terrain(4.0, 0.0065, 17.1, 10.8);
            default -> new Terrain(3.6, 0.005, 20, 20);
        };
        double referenceDb = new FreeSpaceLoss(radio.wavelengthM()).atDb(REFERENCE_M);
        double frequencyDb = 6 * Math.log10(radio.frequencyMhz() / 2000);
        double receiverDb = -terrain.receiverGainPerDecadeDb() * Math.log10(radio.rxHeightM() / 2);
        return (path, effectiveHeightM, trace) -> trace.term(REFERENCE, referenceDb)
                + trace.term(
                        DISTANCE, 10 * terrain.exponent(effectiveHeightM) * Math.log10(path.lengthM() / REFERENCE_M))
                + trace.term(FREQUENCY, frequencyDb)
                + trace.term(RECEIVER_HEIGHT, receiverDb);
    }

    private record Terrain(double a, double b, double c, double receiverGainPerDecadeDb) {
        double exponent(double txHeightM) {
            return Math.max(FREE_SPACE_EXPONENT, a - b * txHeightM + c / txHeightM);
        }
    }
}
