package org.commshed.empirical;

import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;
import org.commshed.physical.PlaneEarth;

/** Egli's median loss over irregular terrain. Mardeni and Priya's equation 1 is a gain; this is its reciprocal. */
public final class Egli implements PropagationModel {
    private static final Term PLANE_EARTH = new Term("plane_earth_db", "Plane earth");
    private static final Term TERRAIN_FACTOR = new Term("terrain_factor_db", "Egli's terrain factor");
    private static final Description DESCRIPTION = Description.of(
                    "egli",
                    "Egli",
                    "Plane-earth loss plus 20 log(f / 40 MHz): a quick median for VHF and UHF over gently rolling "
                            + "country, with no allowance for buildings. The range is the one usually quoted for Egli's "
                            + "data; Mardeni and Priya apply it up to 3 GHz.",
                    "J. J. Egli, Radio Propagation above 40 Mc over Irregular Terrain (1957), as given in equation 1 of "
                            + MardeniPriya.PAPER + ".")
            .withLimit(Quantity.FREQUENCY, 40, 1000)
            .withLimit(Quantity.DISTANCE, 1, 50)
            .withTraits(Trait.INCLUDES_GROUND, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.ROUGH, Environment.OPEN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Loss prepare(Radio radio) {
        double terrainFactorDb = 20 * Math.log10(radio.frequencyMhz() / 40);
        return (path, effectiveHeightM, trace) ->
                trace.term(PLANE_EARTH, PlaneEarth.lossDb(path.lengthM(), effectiveHeightM, path.rxHeightM()))
                        + trace.term(TERRAIN_FACTOR, terrainFactorDb);
    }
}
