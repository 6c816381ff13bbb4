package org.commshed.path;

import org.commshed.model.Numbers;

/**
 * Something that a surveyor saw on a path and the data lacks. It blocks the path under every model.
 *
 * @param distanceM of its middle from the transmitter
 * @param heightM above the ground
 * @param widthM along the path; 0 is a knife edge
 */
public record Obstacle(double distanceM, double heightM, double widthM) {
    public Obstacle {
        Numbers.requireWithin("The distance of an obstacle", distanceM, 0, 2_000_000, "m");
        Numbers.requireWithin("The height of an obstacle", heightM, 0, 1000, "m");
        Numbers.requireWithin("The width of an obstacle", widthM, 0, 100_000, "m");
    }
}
