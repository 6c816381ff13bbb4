package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;

/** Bullington's equivalent knife edge, with no correction. */
public final class Bullington implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "bullington",
            "Bullington",
            "Replaces the terrain by one knife edge where the two horizon rays cross, with no correction term. It is "
                    + "optimistic when several obstacles stand between the horizons.",
            "K. Bullington, Radio propagation at frequencies above 30 megacycles (1947), in the form of "
                    + "Recommendation ITU-R P.526-15, equations 49 to 56.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        double wavelengthM = radio.wavelengthM();
        return (skyline, trace) -> KnifeEdge.lossDb(BullingtonEdge.nu(skyline, wavelengthM, trace));
    }
}
