package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Skyline;

/** The general terrain method of ITU-R: Bullington's construction, corrected by what it misses on a smooth earth. */
public final class DeltaBullington implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
                    "delta-bullington",
                    "Delta-Bullington",
                    "ITU-R's method for any terrain, and the default. It counts no obstacles, so it depends little on "
                            + "how finely the profile is sampled, and it gives the spherical-earth loss on smooth ground.",
                    "Recommendation ITU-R P.526-15, §4.5, equations 49 to 66, with the spherical earth of §3.2.")
            .withParameters(Radio.POLARIZATION);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        double wavelengthM = radio.wavelengthM();
        DeltaBullingtonLoss whole = new DeltaBullingtonLoss(radio, wavelengthM);
        // The correction is the same for the real path and for its smooth earth. So it drops out of the excess, which
        // is the difference of the two Bullington losses.
        return new SkylineLoss() {
            @Override
            public double overDb(Skyline skyline, Trace trace) {
                return BullingtonEdge.correctedLossDb(skyline, wavelengthM, trace);
            }

            @Override
            public double lossDb(RadioPath path, Trace trace) {
                return whole.lossDb(path, path.smoothEarth(), path.seaFraction(), trace);
            }
        };
    }
}
