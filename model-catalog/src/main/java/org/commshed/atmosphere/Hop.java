package org.commshed.atmosphere;

import org.commshed.model.Numbers;
import org.commshed.model.Quantity;

/**
 * A line-of-sight link, as far as the weather is concerned.
 *
 * @param meanTerrainAmslM the mean height of the ground along the path, without trees
 * @param latitudeDeg that of the middle of the path
 * @param polarizationTiltDeg from the horizontal: {@link #HORIZONTAL}, {@link #VERTICAL}, or 45 for circular
 */
public record Hop(
        double frequencyMhz,
        double lengthKm,
        double txAmslM,
        double rxAmslM,
        double meanTerrainAmslM,
        double latitudeDeg,
        double polarizationTiltDeg) {
    public static final double HORIZONTAL = 0;
    public static final double VERTICAL = 90;

    public Hop {
        Quantity.FREQUENCY.require(frequencyMhz);
        Quantity.DISTANCE.require(lengthKm);
        Numbers.requireWithin("Transmitter height above sea level", txAmslM, -1000, 30_000, "m");
        Numbers.requireWithin("Receiver height above sea level", rxAmslM, -1000, 30_000, "m");
        Numbers.requireWithin("Mean terrain height", meanTerrainAmslM, -1000, 10_000, "m");
        Numbers.requireWithin("Latitude", latitudeDeg, -90, 90, "°");
        Numbers.requireWithin("Polarization tilt", polarizationTiltDeg, -90, 90, "°");
    }

    double frequencyGhz() {
        return frequencyMhz / 1000;
    }

    /** The magnitude of the path's inclination (ITU-R P.530-18, §2.3.1). */
    double inclinationMrad() {
        return Math.abs(rxAmslM - txAmslM) / lengthKm;
    }
}
