package org.commshed.profile;

/** The effective earth, whose radius is the true one times the k-factor. */
public final class Earth {
    /** Mean radius, as ITU-R's propagation Recommendations take it. */
    public static final double RADIUS_M = 6_371_000;

    /** The k-factor of the standard atmosphere. */
    public static final double STANDARD_K_FACTOR = 4.0 / 3.0;

    private Earth() {}

    /** The reciprocal of the effective radius: zero for an infinite k-factor, which is a flat earth. */
    public static double curvaturePerM(double kFactor) {
        return 1 / (kFactor * RADIUS_M);
    }
}
