package org.commshed.profile;

/**
 * One path from a transmitter to a receiver, as a model sees it. A model must not keep it, nor anything that it returns:
 * on a map, the same object describes the next path a moment later.
 */
public interface RadioPath extends Skyline {
    /** False if only a distance is known. The ground is then level at 0 m, and there is no diffraction to compute. */
    boolean hasTerrain();

    /** Height of the transmitting antenna above its ground. */
    double txHeightM();

    /** Height of the receiving antenna above its ground. */
    double rxHeightM();

    /** Height of the bare ground at a point, above sea level and not flattened. */
    double groundAmslM(int point);

    /** Height of the clutter above the ground at a point. Under the antennas it is known, but is no obstacle. */
    double clutterHeightM(int point);

    /** The buildings between the antennas; none unless a map of them is loaded. */
    BuildingRows buildings();

    /**
     * Tells one walk from another. While it stays the same on one object, each path extends the one before, so a model may
     * carry sums of its own from step to step.
     */
    long walk();

    /** The radio-climatic zone of a point. */
    Zone zone(int point);

    /** The mean height of the bare ground between two distances, with {@code 0 ≤ fromM < toM ≤ lengthM()}. */
    double meanGroundAmslM(double fromM, double toM);

    /** The slope of the least-squares line through the bare ground between two distances. */
    double groundSlope(double fromM, double toM);

    /** The lowest bare ground on the path. */
    double lowestGroundAmslM();

    /** The share of the path that lies over sea, from 0 to 1. */
    double seaFraction();

    /**
     * The same path with its terrain replaced by the smooth surface of ITU-R P.526 §4.5.2. Its ground is at height 0, so
     * each antenna's height is that above the surface.
     */
    SmoothEarth smoothEarth();

    /** The straight distance between the antennas. Without terrain, it is the distance that was given. */
    default double slantDistanceM() {
        if (!hasTerrain()) {
            return lengthM();
        }
        double rise = groundAmslM(receiver()) + rxHeightM() - groundAmslM(0) - txHeightM();
        return Math.sqrt(lengthM() * lengthM() + rise * rise);
    }

    /** The tangent of the angle above the horizontal at which the signal leaves: to the receiver or its horizon. */
    default double departureSlope() {
        return slope(0, lineOfSight() ? receiver() : txHorizon());
    }
}
