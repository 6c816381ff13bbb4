package org.commshed.diffraction;

import org.commshed.arithmetic.Quick;
import org.commshed.model.Trace;
import org.commshed.profile.Skyline;

/** The loss behind one ideal knife edge. */
public final class KnifeEdge {
    private KnifeEdge() {}

    /** J(ν) of Recommendation ITU-R P.526-15, equation 31: within 0.15 dB of the Fresnel integral above ν = −0.7. */
    public static double lossDb(double nu) {
        if (nu <= Skyline.NEGLIGIBLE_NU) {
            return 0;
        }
        double shifted = nu - 0.1;
        return 6.9 + 20 * Quick.log10(Math.sqrt(shifted * shifted + 1) + shifted);
    }

    /** The loss of the principal edge between two points, which is reported to the trace; 0 if there is none. */
    static double principalLossDb(Skyline skyline, int from, int to, double wavelengthM, Trace trace) {
        int edge = skyline.principalEdge(from, to, wavelengthM);
        if (edge == Skyline.NONE) {
            return 0;
        }
        trace.edge(skyline.distanceM(edge), skyline.heightM(edge));
        return lossDb(skyline.nu(from, edge, to, wavelengthM));
    }
}
