package org.commshed.diffraction;

import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.Skyline;
import org.commshed.profile.SmoothEarth;

/** The delta-Bullington loss of a skyline, for the method of that name and for the models that are built on it. */
public final class DeltaBullingtonLoss {
    private final double wavelengthM;
    private final SphericalEarth sphere;

    /** The wavelength is given apart from the radio, since some standards round the speed of light. */
    public DeltaBullingtonLoss(Radio radio, double wavelengthM) {
        this.wavelengthM = wavelengthM;
        sphere = new SphericalEarth(radio, wavelengthM);
    }

    /** ITU-R P.526-15, equation 66, which is equation 39 of P.1812-6. The Bullington edge is reported to the trace. */
    public double lossDb(Skyline actual, SmoothEarth smooth, double seaFraction, Trace trace) {
        double sphereDb = sphere.lossDb(smooth, seaFraction);
        double correctionDb = sphereDb > 0
                ? Math.max(0, sphereDb - BullingtonEdge.correctedLossDb(smooth, wavelengthM, Trace.SILENT))
                : 0;
        return BullingtonEdge.correctedLossDb(actual, wavelengthM, trace) + correctionDb;
    }
}
