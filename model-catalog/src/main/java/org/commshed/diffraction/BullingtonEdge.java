package org.commshed.diffraction;

import org.commshed.arithmetic.Quick;
import org.commshed.model.Trace;
import org.commshed.profile.Skyline;

/** Bullington's construction: one knife edge where the two antennas' horizon rays cross. */
public final class BullingtonEdge {
    private BullingtonEdge() {}

    /**
     * The Fresnel parameter of the equivalent edge or, with line of sight, of the principal edge (ITU-R P.526-15,
     * equations 49 to 55). With no edge near the ray it is {@link Skyline#NEGLIGIBLE_NU}.
     */
    static double nu(Skyline skyline, double wavelengthM, Trace trace) {
        int receiver = skyline.receiver();
        if (skyline.lineOfSight()) {
            int edge = skyline.principalEdge(0, receiver, wavelengthM);
            if (edge == Skyline.NONE) {
                return Skyline.NEGLIGIBLE_NU;
            }
            trace.edge(skyline.distanceM(edge), skyline.heightM(edge));
            return skyline.nu(0, edge, receiver, wavelengthM);
        }
        return crossingNu(skyline, skyline.txHorizon(), skyline.rxHorizon(), wavelengthM, trace);
    }

    /** The Fresnel parameter of the edge where the ray from the transmitter over one point meets that from the receiver over another. */
    public static double crossingNu(Skyline skyline, int fromTx, int fromRx, double wavelengthM, Trace trace) {
        int receiver = skyline.receiver();
        double length = skyline.lengthM();
        double raySlope = skyline.slope(0, receiver);
        double txAngle = skyline.slope(0, fromTx) - raySlope;
        double rxAngle = raySlope - skyline.slope(fromRx, receiver);
        if (txAngle <= 0 || rxAngle <= 0) {
            trace.edge(skyline.distanceM(fromTx), skyline.heightM(fromTx));
            return 0;
        }
        double crossing = length * rxAngle / (txAngle + rxAngle);
        trace.edge(crossing, skyline.heightM(0) + (raySlope + txAngle) * crossing);
        // Equation 29, the form in the two angles, is equation 55 without the crossing point.
        return Math.sqrt(2 * length / wavelengthM * txAngle * rxAngle);
    }

    /** The loss with the empirical correction of ITU-R P.526-15, equation 57. */
    static double correctedLossDb(Skyline skyline, double wavelengthM, Trace trace) {
        double edgeDb = KnifeEdge.lossDb(nu(skyline, wavelengthM, trace));
        return edgeDb == 0 ? 0 : edgeDb + (1 - Quick.exp(edgeDb * (-1.0 / 6))) * (10 + 0.00002 * skyline.lengthM());
    }
}
