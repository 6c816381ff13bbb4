package org.commshed.obstacle;

import org.commshed.model.Radio;
import org.commshed.profile.RadioPath;

/** The two-ray term of the Anderson 2D model: TSB-88, equations 18 to 28. */
final class GroundReflection {
    private static final double MOST_GAIN_DB = 6;
    private static final double MOST_LOSS_DB = 25;
    private static final int BISECTIONS = 32;

    private final double wavelengthM;
    private final boolean vertical;
    private final double permittivityRe;
    private final double permittivityIm;

    GroundReflection(Radio radio) {
        wavelengthM = radio.wavelengthM();
        vertical = radio.isVerticallyPolarized();
        permittivityRe = radio.number(Ground.PERMITTIVITY);
        permittivityIm = -60 * radio.number(Ground.CONDUCTIVITY) * wavelengthM;
    }

    /** The loss on a path with line of sight. A bare distance is taken over a plane. */
    double lossDb(RadioPath path) {
        double lengthM = path.lengthM();
        if (!path.hasTerrain()) {
            return lossDb(path.txHeightM(), path.rxHeightM(), lengthM);
        }
        int receiver = path.receiver();
        double txAmslM = path.groundAmslM(0) + path.txHeightM();
        double rxAmslM = path.groundAmslM(receiver) + path.rxHeightM();
        double drop = path.curvaturePerM() / 2;
        int beyond = 1;
        while (beyond < receiver) {
            double groundM = path.groundAmslM(beyond);
            double x = path.distanceM(beyond);
            if (!isSteeperToTx(txAmslM - groundM, rxAmslM - groundM, x, lengthM - x, drop)) {
                break;
            }
            beyond++;
        }
        double start = path.distanceM(beyond - 1);
        double startGroundM = path.groundAmslM(beyond - 1);
        double low = start;
        double high = path.distanceM(beyond);
        double slope = (path.groundAmslM(beyond) - startGroundM) / (high - low);
        double x = start;
        double groundM = startGroundM;
        for (int i = 0; i < BISECTIONS; i++) {
            x = (low + high) / 2;
            groundM = startGroundM + slope * (x - start);
            if (isSteeperToTx(txAmslM - groundM, rxAmslM - groundM, x, lengthM - x, drop)) {
                low = x;
            } else {
                high = x;
            }
        }
        return lossDb(
                Math.max(0, txAmslM - groundM - drop * x * x),
                Math.max(0, rxAmslM - groundM - drop * (lengthM - x) * (lengthM - x)),
                lengthM);
    }

    /** Compares the angles to the two antennas above the horizontal plane through a point of the ground. */
    private static boolean isSteeperToTx(double txAboveM, double rxAboveM, double toTxM, double toRxM, double drop) {
        return (txAboveM - drop * toTxM * toTxM) * toRxM > (rxAboveM - drop * toRxM * toRxM) * toTxM;
    }

    /** The loss for antennas at heights above the reflecting plane. */
    private double lossDb(double txM, double rxM, double lengthM) {
        double sin = (txM + rxM) / Math.sqrt((txM + rxM) * (txM + rxM) + lengthM * lengthM);
        // Fresnel's coefficient is (a − root) / (a + root), with root = √(ε − cos²γ).
        double underRoot = permittivityRe - 1 + sin * sin;
        double rootRe = Math.sqrt((Math.sqrt(underRoot * underRoot + permittivityIm * permittivityIm) + underRoot) / 2);
        double rootIm = permittivityIm / (2 * rootRe);
        double aRe = vertical ? permittivityRe * sin : sin;
        double aIm = vertical ? permittivityIm * sin : 0;
        double directRe = aRe + rootRe;
        double directIm = aIm + rootIm;
        double delay = 4 * Math.PI * txM * rxM / (wavelengthM * lengthM);
        double delayCos = Math.cos(delay);
        double delaySin = Math.sin(delay);
        double sumRe = directRe + (aRe - rootRe) * delayCos + (aIm - rootIm) * delaySin;
        double sumIm = directIm + (aIm - rootIm) * delayCos - (aRe - rootRe) * delaySin;
        double lossDb = 10 * Math.log10((directRe * directRe + directIm * directIm) / (sumRe * sumRe + sumIm * sumIm));
        return Math.max(-MOST_GAIN_DB, Math.min(MOST_LOSS_DB, lossDb));
    }
}
