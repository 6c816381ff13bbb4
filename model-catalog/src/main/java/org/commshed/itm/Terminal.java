package org.commshed.itm;

import org.commshed.arithmetic.Quick;

/** One end of the current path. */
final class Terminal {
    /** Above its own ground. */
    final double heightM;

    /** Above the surface that reflects. */
    double effectiveHeightM;

    double horizonM;
    double horizonAngleRad;

    /** The distance to the horizon over a smooth earth, from the effective height. */
    double smoothHorizonM;

    Terminal(double heightM) {
        this.heightM = heightM;
    }

    void setEffectiveHeight(double aboveSurfaceM, double earthRadiusM) {
        effectiveHeightM = aboveSurfaceM;
        smoothHorizonM = Math.sqrt(2 * aboveSurfaceM * earthRadiusM);
    }

    /** The median horizon in terrain of a given irregularity: equations 3.3 and 3.4. */
    void estimateHorizon(double irregularityM) {
        double shortening = Quick.exp(0.07 * Math.sqrt(irregularityM / Math.max(effectiveHeightM, 5)));
        horizonM = smoothHorizonM / shortening;
        horizonAngleRad = (0.65 * irregularityM * (shortening - 1) - 2 * effectiveHeightM) / smoothHorizonM;
    }
}
