package org.commshed.physical;

import java.util.List;
import org.commshed.model.Description;
import org.commshed.model.Limit;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;
import org.commshed.profile.Earth;

/** The direct ray and its reflection from flat ground, far enough out that they nearly cancel. */
public final class PlaneEarth implements PropagationModel {
    private static final Term PLANE_EARTH = new Term("plane_earth_db", "Plane earth");
    private static final Description DESCRIPTION = Description.of(
                    "plane-earth",
                    "Plane earth",
                    "The direct ray and its reflection from flat, bare ground: 40 dB a decade at any frequency. It holds "
                            + "from 4π·ht·hr/λ, where it meets the free-space loss, to the radio horizon, and warns "
                            + "outside those two distances.",
                    "The far-field limit of the two-ray model: L = 40 log d − 20 log ht − 20 log hr, all in metres.")
            .withTraits(Trait.INCLUDES_GROUND, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.REFERENCE);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Limit> limits(Radio radio) {
        double crossoverM = 4 * Math.PI * radio.txHeightM() * radio.rxHeightM() / radio.wavelengthM();
        double horizonM = Math.sqrt(2 * radio.kFactor() * Earth.RADIUS_M)
                * (Math.sqrt(radio.txHeightM()) + Math.sqrt(radio.rxHeightM()));
        // Two limits, because with tall masts at a high frequency the horizon comes first and no distance is valid.
        return List.of(
                new Limit(Quantity.DISTANCE, crossoverM / 1000, Double.POSITIVE_INFINITY),
                new Limit(Quantity.DISTANCE, 0, horizonM / 1000));
    }

    @Override
    public Loss prepare(Radio radio) {
        return (path, effectiveHeightM, trace) ->
                trace.term(PLANE_EARTH, lossDb(path.lengthM(), effectiveHeightM, path.rxHeightM()));
    }

    /** The formula itself, for models that build on it. */
    public static double lossDb(double distanceM, double txHeightM, double rxHeightM) {
        return 20 * Math.log10(distanceM * distanceM / (txHeightM * rxHeightM));
    }
}
