package org.commshed.geo;

import java.util.OptionalInt;

/** A coordinate system, easting or longitude first. Equal projections are {@code equals}. Thread-safe. */
public interface Projection {
    /** WGS 84 longitude and latitude. */
    Projection GEOGRAPHIC = new Geographic();

    /**
     * The system with an EPSG code. WGS 84 and its UTM zones answer at once; the first use of any other opens the EPSG
     * database, which takes seconds.
     *
     * @throws InvalidInputException if the code is unknown
     */
    static Projection ofEpsg(int code) {
        if (code == 4326) {
            return GEOGRAPHIC;
        }
        int zone = code % 100;
        if ((code / 100 == 326 || code / 100 == 327) && zone >= 1 && zone <= 60) {
            return new Utm(zone, code / 100 == 326);
        }
        return GeoToolsProjection.ofEpsg(code);
    }

    /** The UTM zone that holds a position. */
    static Projection utmAt(LatLon position) {
        return new Utm(Math.min(60, (int) Math.floor(position.lonDeg() / 6) + 31), position.latDeg() >= 0);
    }

    /** The coordinates of a position, or {@link Point#NOWHERE}. */
    Point project(LatLon position);

    /**
     * The position at some coordinates.
     *
     * @throws InvalidInputException if they are not on the earth
     */
    LatLon unproject(double x, double y);

    /** Whether coordinates are degrees, so that x repeats every 360. */
    boolean isGeographic();

    /** The EPSG code, if the system has one. */
    OptionalInt epsg();

    String name();
}
