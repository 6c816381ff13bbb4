package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;

/** The one worst point of the profile, taken as a knife edge. */
public final class SingleKnifeEdge implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "knife-edge",
            "Single knife edge",
            "Takes the point with the greatest Fresnel parameter as an ideal knife edge, and ignores the rest. "
                    + "Right for one sharp ridge; optimistic for round hills and for several obstacles.",
            "Recommendation ITU-R P.526-15, §4.1, equations 26 and 31.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        double wavelengthM = radio.wavelengthM();
        return (skyline, trace) -> KnifeEdge.principalLossDb(skyline, 0, skyline.receiver(), wavelengthM, trace);
    }
}
