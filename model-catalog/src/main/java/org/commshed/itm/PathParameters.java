package org.commshed.itm;

import org.commshed.arithmetic.Quick;
import org.commshed.model.Radio;

/** The few numbers to which either mode reduces a path. One object describes each path in turn. */
final class PathParameters {
    /** Ten times the common logarithm, over the natural one. */
    static final double DB_PER_LOG = 10 / Quick.log(10);

    private static final double LEAST_REFRACTIVITY = 150;
    private static final double MOST_REFRACTIVITY = 400;

    final double frequencyMhz;

    /** In radians per metre, with the model's own rounding of the speed of light. */
    final double waveNumber;

    final Terminal tx;
    final Terminal rx;
    private final double seaLevelRefractivity;

    double distanceM;

    /** Δh: the interdecile range of the ground's heights that a long path would see. */
    double irregularityM;

    /** In N-units, held to the range that the model allows. */
    double surfaceRefractivity;

    boolean refractivityHeld;
    double curvaturePerM;
    double earthRadiusM;

    /** The sum of the two horizon distances. */
    double horizonsM;

    /** The same over a smooth earth: the end of the range that the model calls line of sight. */
    double smoothHorizonsM;

    /** The sum of the two horizon angles, which is no less than over a smooth earth. */
    double horizonAnglesRad;

    PathParameters(Radio radio, double seaLevelRefractivity) {
        this.seaLevelRefractivity = seaLevelRefractivity;
        frequencyMhz = radio.frequencyMhz();
        waveNumber = waveNumber(radio);
        tx = new Terminal(radio.txHeightM());
        rx = new Terminal(radio.rxHeightM());
    }

    static double waveNumber(Radio radio) {
        return radio.frequencyMhz() / 47.7;
    }

    /** The share of Δh that a path of some length sees: ERL equation 3. */
    static double irregularityShare(double lengthM) {
        return 1 - 0.8 * Quick.exp(lengthM * (-1 / 50e3));
    }

    /** Sets the atmosphere over ground of some elevation, by equations 4.3 and 4.4 of NBS Technical Note 101. */
    void setElevation(double groundAmslM) {
        double refractivity = seaLevelRefractivity * Quick.exp(groundAmslM * (-1 / 9460.0));
        surfaceRefractivity = Math.max(LEAST_REFRACTIVITY, Math.min(MOST_REFRACTIVITY, refractivity));
        refractivityHeld = surfaceRefractivity != refractivity;
        curvaturePerM = 157e-9 * (1 - 0.04665 * Quick.exp(surfaceRefractivity * (1 / 179.3)));
        earthRadiusM = 1 / curvaturePerM;
    }

    /** Combines the terminals, once both are described. */
    void joinTerminals() {
        horizonsM = tx.horizonM + rx.horizonM;
        smoothHorizonsM = tx.smoothHorizonM + rx.smoothHorizonM;
        horizonAnglesRad = Math.max(tx.horizonAngleRad + rx.horizonAngleRad, -horizonsM * curvaturePerM);
    }

    /** The angle between the two horizon rays, were the terminals some distance apart: equation 4.12. */
    double angularDistanceRad(double apartM) {
        return horizonAnglesRad + apartM * curvaturePerM;
    }

    /** The irregularity that a path of some length sees. */
    double irregularityOverM(double lengthM) {
        return irregularityM * irregularityShare(lengthM);
    }

    /** The r.m.s. roughness of the reflecting ground on a path of some length: ERL equation 3.6a. */
    double roughnessM(double lengthM) {
        double seenM = irregularityOverM(lengthM);
        return 0.78 * seenM * Quick.exp(-0.5 * Math.sqrt(Math.sqrt(seenM)));
    }
}
