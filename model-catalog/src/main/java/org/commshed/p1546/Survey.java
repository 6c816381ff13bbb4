package org.commshed.p1546;

import java.util.Arrays;
import org.commshed.model.Trace;
import org.commshed.model.WalkTracker;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Zone;

/**
 * The mean terrain, the clearance angles and the length of sea on a profile, kept up to date along a ray. Angles are over a
 * flat earth and bare ground. As in the ITU's reference software, each stretch holds the samples that lie inside it.
 */
final class Survey {
    private static final double MEAN_START_KM = 3;
    private static final double TX_REACH_KM = 15;
    private static final double RX_REACH_KM = 16;

    private final WalkTracker walk = new WalkTracker();
    private final ReceiverHorizon horizon = new ReceiverHorizon();
    private final boolean coastIsSea;
    private double[] distancesKm = new double[1];
    private int read;
    private int meanStart;
    private int txReach;
    private int rxReach;
    private double txSlope;
    private double txClearanceDeg;
    private double seaM;
    private double landM;

    Survey(boolean coastIsSea) {
        this.coastIsSea = coastIsSea;
    }

    void follow(RadioPath path) {
        if (walk.isNew(path)) {
            read = 0;
            meanStart = 0;
            txReach = 0;
            rxReach = 0;
            txSlope = Double.NEGATIVE_INFINITY;
            seaM = 0;
            landM = 0;
            horizon.clear();
        }
        int last = path.receiver();
        if (last >= distancesKm.length) {
            distancesKm = Arrays.copyOf(distancesKm, 2 * last);
        }
        double slopeBefore = txSlope;
        while (read < last) {
            read++;
            double x = path.distanceM(read);
            // To the micrometre, which recovers a distance that was written in decimals.
            distancesKm[read] = Math.rint(x * 1e6) / 1e9;
            if (distancesKm[read] <= TX_REACH_KM || read == 1) {
                txReach = read;
                txSlope = Math.max(txSlope, (path.groundAmslM(read) - path.groundAmslM(0) - path.txHeightM()) / x);
            }
            double stepM = x - path.distanceM(read - 1);
            double wet = (wetness(path.zone(read - 1)) + wetness(path.zone(read))) / 2;
            seaM += wet * stepM;
            landM += (1 - wet) * stepM;
        }
        if (txSlope != slopeBefore) {
            txClearanceDeg = Formulas.angleDeg(txSlope);
        }
    }

    /** Section 3: from 3 to 15 km or, on a shorter path, over its last four fifths. */
    double meanTerrainAmslM(RadioPath path) {
        double startKm = distancesKm[read] < TX_REACH_KM ? 0.2 * distancesKm[read] : MEAN_START_KM;
        while (distancesKm[meanStart] < startKm) {
            meanStart++;
        }
        if (meanStart < txReach) {
            return path.meanGroundAmslM(path.distanceM(meanStart), path.distanceM(txReach));
        }
        return path.meanGroundAmslM(1000 * startKm, Math.min(path.lengthM(), 1000 * TX_REACH_KM));
    }

    double seaShare() {
        return seaM / (seaM + landM);
    }

    /** Section 4.3: the angle that clears the ground for 15 km from the transmitter. */
    double txClearanceDeg() {
        return txClearanceDeg;
    }

    /** Section 11: the angle that clears the ground for 16 km from the receiver. Ground that costs a loss is an edge. */
    double rxClearanceDeg(RadioPath path, Trace trace) {
        while (distancesKm[read] - distancesKm[rxReach] > RX_REACH_KM) {
            rxReach++;
        }
        if (rxReach == read) {
            return 0;
        }
        int point = horizon.find(path, rxReach);
        double angleDeg = Formulas.angleDeg(ReceiverHorizon.slopeTo(path, point));
        if (angleDeg > Corrections.LEAST_CLEARANCE_DEG && point > 0) {
            double x = path.distanceM(point);
            trace.edge(x, path.groundAmslM(point) - 0.5 * path.curvaturePerM() * x * x);
        }
        return angleDeg;
    }

    private double wetness(Zone zone) {
        return zone == Zone.SEA || (coastIsSea && zone == Zone.COASTAL) ? 1 : 0;
    }
}
