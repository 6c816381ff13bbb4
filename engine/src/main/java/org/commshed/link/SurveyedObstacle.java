package org.commshed.link;

import org.commshed.model.Numbers;

/**
 * Something that was seen on a link's path and that the geodata lacks. It always counts against clearance, and
 * adds loss unless the model reads only the bare ground or has no diffraction.
 *
 * @param distanceKm of its middle from the link's start
 * @param heightM above the ground
 * @param widthM along the path; 0 is a knife edge
 */
public record SurveyedObstacle(double distanceKm, double heightM, double widthM) {
    public SurveyedObstacle {
        Numbers.requireWithin("The distance of an obstacle", distanceKm, 0.001, 2000, "km");
        Numbers.requireWithin("The height of an obstacle", heightM, 0, 1000, "m");
        Numbers.requireWithin("The width of an obstacle", widthM, 0, 100_000, "m");
    }

    public double distanceM() {
        return distanceKm * 1000;
    }
}
