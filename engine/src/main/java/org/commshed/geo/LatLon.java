package org.commshed.geo;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;

/** A WGS 84 position in degrees, north and east positive. The longitude is brought within ±180°. */
public record LatLon(double latDeg, double lonDeg) {
    /** The length of a degree of latitude, within 0.6 % anywhere: for sizes and margins, not for positions. */
    public static final double METRES_PER_DEGREE = 111_200;

    public LatLon {
        Numbers.requireWithin("Latitude", latDeg, -90, 90, "°");
        if (!Double.isFinite(lonDeg)) {
            throw new InvalidInputException("Longitude must be a number, not " + lonDeg);
        }
        lonDeg = wrap(lonDeg);
    }

    /** An angle brought within ±180°. */
    public static double wrap(double degrees) {
        return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
    }

    /** An azimuth brought within 0° (inclusive) to 360°. */
    public static double bearing(double degrees) {
        double bearing = degrees - 360 * Math.floor(degrees / 360);
        return bearing < 360 ? bearing + 0.0 : 0;
    }

    /** The length of the geodesic to another position. */
    public double distanceM(LatLon to) {
        return Geodesic.WGS84.Inverse(latDeg, lonDeg, to.latDeg, to.lonDeg, GeodesicMask.DISTANCE).s12;
    }

    /** The direction in which the geodesic to another position sets out, clockwise from true north. */
    public double azimuthDeg(LatLon to) {
        return bearing(Geodesic.WGS84.Inverse(latDeg, lonDeg, to.latDeg, to.lonDeg, GeodesicMask.AZIMUTH).azi1);
    }

    /** The position reached along a geodesic. */
    public LatLon travel(double azimuthDeg, double distanceM) {
        GeodesicData end = Geodesic.WGS84.Direct(latDeg, lonDeg, azimuthDeg, distanceM);
        return new LatLon(end.lat2, end.lon2);
    }

    /** Such as "36.50120 N, 84.23010 W". */
    @Override
    public String toString() {
        return Numbers.fixed(Math.abs(latDeg), 5)
                + (latDeg < 0 ? " S, " : " N, ")
                + Numbers.fixed(Math.abs(lonDeg), 5)
                + (lonDeg < 0 ? " W" : " E");
    }
}
