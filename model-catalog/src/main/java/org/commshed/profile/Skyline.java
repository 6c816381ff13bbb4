package org.commshed.profile;

/**
 * What stands between two antennas: all that a diffraction method needs.
 *
 * <p>Points are numbered from 0, the transmitting antenna, to {@link #receiver()}, the receiving antenna. Those between
 * are the tops of the ground and its clutter. Heights are earth-flattened ({@code h − x²/2a}), so rays are straight
 * lines and curvature needs no further thought.
 */
public interface Skyline {
    /** Stands for "no such point". */
    int NONE = -1;

    /** The Fresnel parameter at and below which an edge costs nothing (ITU-R P.526, equation 31). */
    double NEGLIGIBLE_NU = -0.78;

    /** The number of the last point, which is at least 1. */
    int receiver();

    /** Distance of a point from the transmitter. */
    double distanceM(int point);

    /** Earth-flattened height of a point. */
    double heightM(int point);

    /** The reciprocal of the effective earth radius. */
    double curvaturePerM();

    /** The point that hides the receiver from the transmitter, or {@link #NONE} with line of sight. */
    int txHorizon();

    /** The point that hides the transmitter from the receiver, or {@link #NONE} with line of sight. */
    int rxHorizon();

    /** How many points a string pulled taut from one antenna to the other would touch: 0 with line of sight. */
    int touchCount();

    /** The points that the taut string touches, from {@link #txHorizon()} (at 0) to {@link #rxHorizon()}. */
    int touch(int order);

    /**
     * Finds the point with the greatest Fresnel parameter between two points, whether it is above or below their ray.
     *
     * @return the point, or {@link #NONE} if none exceeds {@link #NEGLIGIBLE_NU}
     */
    int principalEdge(int from, int to, double wavelengthM);

    /** As {@link #principalEdge}, among the points {@code first} to {@code last}, which lie between the ray's ends. */
    default int principalEdgeAmong(int from, int to, int first, int last, double wavelengthM) {
        int edge = NONE;
        double greatest = NEGLIGIBLE_NU;
        for (int point = first; point <= last; point++) {
            double nu = nu(from, point, to, wavelengthM);
            if (nu > greatest) {
                greatest = nu;
                edge = point;
            }
        }
        return edge;
    }

    /** Distance between the antennas along the ground. */
    default double lengthM() {
        return distanceM(receiver());
    }

    /** Whether the direct ray clears everything, by however little. */
    default boolean lineOfSight() {
        return txHorizon() == NONE;
    }

    /** The slope of the ray from one point to another, in flattened coordinates. */
    default double slope(int from, int to) {
        return (heightM(to) - heightM(from)) / (distanceM(to) - distanceM(from));
    }

    /** How far an edge rises above the ray between two other points: negative if it is below. */
    default double heightAboveRayM(int from, int edge, int to) {
        return heightM(edge) - heightM(from) - slope(from, to) * (distanceM(edge) - distanceM(from));
    }

    /** The Fresnel parameter ν of an edge on the ray between two other points (ITU-R P.526, equation 26). */
    default double nu(int from, int edge, int to, double wavelengthM) {
        double before = distanceM(edge) - distanceM(from);
        double after = distanceM(to) - distanceM(edge);
        return heightAboveRayM(from, edge, to) * Math.sqrt(2 * (before + after) / (wavelengthM * before * after));
    }
}
