package org.commshed.empirical;

import java.util.List;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Trait;

/**
 * COST 231's model of a city as rows of buildings. Alexander prints {@code +9 log b} and {@code 25 log d}, and Martínez
 * Gálvez's listing has slips of its own; this follows COST 231, with {@code −9 log b} and {@code 26 log d}.
 */
public final class WalfischIkegami implements PropagationModel {
    static final String THESIS =
            "A. Martínez Gálvez, Calculation of the coverage area of mobile broadband communications (2010)";

    private static final Description DESCRIPTION = Description.of(
                    "walfisch-ikegami",
                    "COST-231 Walfisch-Ikegami",
                    "Small cells in a flat city of even height: free space, diffraction over the rows of buildings, and "
                            + "the drop into the street; or, with line of sight, the loss along a street canyon. It is "
                            + "poor for a mast at or well below the roofs. Urban surroundings in a large city count as a "
                            + "metropolitan centre. The default roof height and spacing are our own.",
                    "COST Action 231, Digital Mobile Radio Towards Future Generation Systems (1999), as given in "
                            + "equations 4.36 to 4.42 of " + THESIS + ".")
            .withParameters(
                    Environment.PARAMETER,
                    Environment.CITY,
                    Streets.ROOF_HEIGHT,
                    Streets.SPACING,
                    Streets.WIDTH,
                    Streets.ANGLE,
                    Streets.LINE_OF_SIGHT)
            .withLimit(Quantity.FREQUENCY, 800, 2000)
            .withLimit(Quantity.DISTANCE, 0.02, 5)
            .withLimit(Quantity.TX_HEIGHT, 4, 50)
            .withLimit(Quantity.RX_HEIGHT, 1, 3)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.READS_STREETS, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.SPECIFIC, Environment.URBAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<String> warnings(Radio radio) {
        return IkegamiFormula.warnings(radio);
    }

    @Override
    public Loss prepare(Radio radio) {
        return new IkegamiFormula(radio);
    }
}
