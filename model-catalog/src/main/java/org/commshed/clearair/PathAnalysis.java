package org.commshed.clearair;

import java.util.Objects;
import org.commshed.model.Radio;
import org.commshed.profile.PathView;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Skyline;
import org.jspecify.annotations.Nullable;

/**
 * The path profile analysis of Attachment 1, on the bare ground and the median effective earth. It describes the path that
 * it last followed, and carries its sums along a walk.
 */
final class PathAnalysis {
    private final Radio radio;
    private final PathView ground;
    private final Zones zones = new Zones();
    private final Summits summits = new Summits();
    private @Nullable SmoothGround smoothGround;
    private @Nullable RadioPath followed;
    private long walk;
    private int clearOfClutterTo;
    private double txAngleMrad;
    private double rxAngleMrad;
    private int txHorizon;
    private int rxHorizon;

    PathAnalysis(Radio radio) {
        this.radio = radio;
        ground = PathView.ofGround(Settings.medianKFactor(radio));
    }

    void follow(RadioPath given) {
        RadioPath path = given.receiver() > 1 ? given : smoothGround().between(given);
        if (path != followed || path.walk() != walk) {
            followed = path;
            walk = path.walk();
            clearOfClutterTo = 0;
            zones.start(path);
            summits.start();
        }
        int receiver = path.receiver();
        while (clearOfClutterTo < receiver - 1 && path.clutterHeightM(clearOfClutterTo + 1) == 0) {
            clearOfClutterTo++;
        }
        zones.extend(path);
        ground.follow(path);
        txHorizon = ground.txHorizon();
        rxHorizon = ground.rxHorizon();
        // Equations 76 to 81. In flattened coordinates, the horizontal at the receiver has fallen by d/a.
        boolean sees = ground.lineOfSight();
        double txSlope = ground.slope(0, sees ? receiver : txHorizon);
        double rxSlope = sees ? txSlope : ground.slope(rxHorizon, receiver);
        txAngleMrad = 1000 * Functions.atan(txSlope);
        rxAngleMrad = 1000 * Functions.atan(-rxSlope - path.lengthM() * ground.curvaturePerM());
    }

    /** The path itself or, if it had no samples between its ends, the smooth ground that stands in for it. */
    RadioPath path() {
        return Objects.requireNonNull(followed);
    }

    PathView ground() {
        return ground;
    }

    Zones zones() {
        return zones;
    }

    boolean hasClutter() {
        return clearOfClutterTo < ground.receiver() - 1;
    }

    double lengthKm() {
        return ground.lengthM() / 1000;
    }

    /** θ_t: the elevation of the transmitter's horizon or, with line of sight, of the receiver. */
    double txAngleMrad() {
        return txAngleMrad;
    }

    /** θ_r. */
    double rxAngleMrad() {
        return rxAngleMrad;
    }

    /** The angle that the path subtends at the centre of the effective earth. */
    double arcMrad() {
        return 1000 * ground.lengthM() * ground.curvaturePerM();
    }

    /** θ of equation 82: the angle between the two horizon rays. */
    double angularDistanceMrad() {
        return arcMrad() + txAngleMrad + rxAngleMrad;
    }

    /** d_lt + d_lr, which needs no search even with line of sight. */
    double horizonsKm() {
        return ground.lineOfSight() ? lengthKm() : txHorizonKm() + rxHorizonKm();
    }

    /** d_lt of equation 78. */
    double txHorizonKm() {
        findHorizons();
        return ground.distanceM(txHorizon) / 1000;
    }

    /** d_lr of equation 81. */
    double rxHorizonKm() {
        findHorizons();
        return (ground.lengthM() - ground.distanceM(rxHorizon)) / 1000;
    }

    /** h_m of equation 93: how far the ground between the horizons rises above a surface with the given ends. */
    double roughnessM(double txSurfaceAmslM, double rxSurfaceAmslM) {
        findHorizons();
        double slope = (rxSurfaceAmslM - txSurfaceAmslM) / ground.lengthM();
        return summits.highestM(path(), txHorizon, rxHorizon, slope) - txSurfaceAmslM;
    }

    /** With line of sight, the point with the greatest Fresnel parameter counts as both horizons. */
    private void findHorizons() {
        if (txHorizon == Skyline.NONE) {
            txHorizon = ground.nearestToRay();
            rxHorizon = txHorizon;
        }
    }

    private SmoothGround smoothGround() {
        if (smoothGround == null) {
            smoothGround = new SmoothGround(radio);
        }
        return smoothGround;
    }
}
