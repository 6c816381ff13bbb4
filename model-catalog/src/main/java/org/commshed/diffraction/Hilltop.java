package org.commshed.diffraction;

import org.commshed.profile.Skyline;

/**
 * The radius of curvature of an obstacle.
 *
 * <p>A parabola is fitted to the top, down to one Fresnel radius below it or more. Such a fit gives a radius
 * to any shape, even a wedge. So Commshed weights it by how round the top is: at half its width a parabola has fallen by
 * a quarter, a wedge by half and a spike by more.
 */
final class Hilltop {
    /** The share of its fall that a top has made at half its width: when fully round, and when sharp. */
    private static final double ROUND = 0.25;

    private static final double SHARP = 0.45;

    /** The fit goes at least this deep, since a terrain grid does not resolve the last few metres of a summit. */
    private static final double FITTED_DEPTH_M = 60;

    /** The fit takes no more than this share of a hill, and so stays off its foot. */
    private static final double FITTED_SHARE = 0.75;

    private static final int HALVINGS = 10;

    private Hilltop() {}

    /** The radius under an edge: 0 for a sharp one. */
    static double radiusM(Skyline skyline, Edges edges, int edge) {
        double x = edges.distanceM(edge);
        double top = heightAtM(skyline, x);
        double fresnelRadiusM = Math.sqrt(2) / edges.nuPerM(0, edge, edges.receiver());
        double widest = Math.min(edges.gapM(edge - 1, edge), edges.gapM(edge, edge + 1));
        double reliefM = 0;
        for (int i = 0; i < HALVINGS; i++) {
            reliefM = Math.max(reliefM, top - flanksM(skyline, x, widest / (1 << i)));
        }
        if (reliefM < 1e-3) {
            return 0;
        }
        double depthM = Math.min(Math.max(fresnelRadiusM, FITTED_DEPTH_M), FITTED_SHARE * reliefM);
        double inner = 0;
        double outer = widest / (1 << (HALVINGS - 1));
        while (top - flanksM(skyline, x, outer) < depthM) {
            inner = outer;
            outer *= 2;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (inner + outer) / 2;
            if (top - flanksM(skyline, x, middle) < depthM) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        double fallM = top - flanksM(skyline, x, outer);
        double halfWayShare = (top - flanksM(skyline, x, outer / 2)) / fallM;
        double roundness = Math.max(0, Math.min(1, (SHARP - halfWayShare) / (SHARP - ROUND)));
        // Ground that never falls by a Fresnel radius is no cylinder, and its radius fades out instead of growing.
        double depth = Math.min(1, fallM / fresnelRadiusM);
        return roundness * depth * depth * outer * outer / (2 * fallM);
    }

    /** The mean height at a distance on each side, which a tilt of the hill does not change. */
    private static double flanksM(Skyline skyline, double x, double halfWidthM) {
        return (heightAtM(skyline, x - halfWidthM) + heightAtM(skyline, x + halfWidthM)) / 2;
    }

    private static double heightAtM(Skyline skyline, double x) {
        int last = skyline.receiver() - 1;
        int low = Math.max(0, Math.min(last, (int) (x / skyline.lengthM() * skyline.receiver())));
        if (skyline.distanceM(low) > x || skyline.distanceM(low + 1) < x) {
            low = 0;
            int high = last;
            while (low < high) {
                int middle = (low + high + 1) >>> 1;
                if (skyline.distanceM(middle) <= x) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
        }
        return skyline.heightM(low) + skyline.slope(low, low + 1) * (x - skyline.distanceM(low));
    }
}
