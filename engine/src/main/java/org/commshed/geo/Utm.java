package org.commshed.geo;

import java.util.OptionalInt;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;

/**
 * A UTM zone of WGS 84, by Krüger's series to the fourth order (C. F. F. Karney, Transverse Mercator with an accuracy of
 * a few nanometers, 2011, equations 35 and 36). It is here, not left to GeoTools, so that the common case needs no EPSG
 * database, and because it stays exact to a millimetre thousands of kilometres outside the zone.
 */
record Utm(int zone, boolean north) implements Projection {
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double N = FLATTENING / (2 - FLATTENING);
    private static final double ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));
    private static final double SCALED_RADIUS_M = 0.9996 * 6_378_137 / (1 + N) * (1 + N * N / 4 + N * N * N * N / 64);
    private static final double[] FORWARD = {
        series(1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180),
        series(0, 13.0 / 48, -3.0 / 5, 557.0 / 1440),
        series(0, 0, 61.0 / 240, -103.0 / 140),
        series(0, 0, 0, 49561.0 / 161280)
    };
    private static final double[] INVERSE = {
        -series(1.0 / 2, -2.0 / 3, 37.0 / 96, -1.0 / 360),
        -series(0, 1.0 / 48, 1.0 / 15, -437.0 / 1440),
        -series(0, 0, 17.0 / 480, -37.0 / 840),
        -series(0, 0, 0, 4397.0 / 161280)
    };
    /** From conformal to geodetic latitude. */
    private static final double[] LATITUDE = {
        series(2, -2.0 / 3, -2, 116.0 / 45),
        series(0, 7.0 / 3, -8.0 / 5, -227.0 / 45),
        series(0, 0, 56.0 / 15, -136.0 / 35),
        series(0, 0, 0, 4279.0 / 630)
    };

    @Override
    public Point project(LatLon position) {
        double lon = Math.toRadians(LatLon.wrap(position.lonDeg() - meridianDeg()));
        double sinLat = Math.sin(Math.toRadians(Math.max(-89.999999, Math.min(89.999999, position.latDeg()))));
        double conformal = Math.sinh(atanh(sinLat) - ECCENTRICITY * atanh(ECCENTRICITY * sinLat));
        double eta = atanh(Math.sin(lon) / Math.sqrt(1 + conformal * conformal));
        if (!(Math.abs(eta) < 1.2)) {
            return Point.NOWHERE;
        }
        Point p = corrected(eta, Math.atan2(conformal, Math.cos(lon)), FORWARD);
        return new Point(500_000 + SCALED_RADIUS_M * p.x(), falseNorthingM() + SCALED_RADIUS_M * p.y());
    }

    @Override
    public LatLon unproject(double x, double y) {
        if (!(Math.abs(x - 500_000) < 8e6 && Math.abs(y - falseNorthingM()) < 2e7)) {
            throw new InvalidInputException(Numbers.plain(x) + ", " + Numbers.plain(y) + " is outside " + name());
        }
        Point p = corrected((x - 500_000) / SCALED_RADIUS_M, (y - falseNorthingM()) / SCALED_RADIUS_M, INVERSE);
        double conformal = Math.asin(Math.sin(p.y()) / Math.cosh(p.x()));
        double lat = corrected(0, conformal, LATITUDE).y();
        return new LatLon(
                Math.toDegrees(lat), meridianDeg() + Math.toDegrees(Math.atan2(Math.sinh(p.x()), Math.cos(p.y()))));
    }

    @Override
    public boolean isGeographic() {
        return false;
    }

    @Override
    public OptionalInt epsg() {
        return OptionalInt.of((north ? 32600 : 32700) + zone);
    }

    @Override
    public String name() {
        return "WGS 84 / UTM zone " + zone + (north ? "N" : "S");
    }

    /** ζ + Σ cⱼ sin 2jζ for the complex ζ = ξ + iη, with the multiple angles by recurrence. */
    private static Point corrected(double eta, double xi, double[] coefficients) {
        double sin2 = Math.sin(2 * xi);
        double cos2 = Math.cos(2 * xi);
        double exp2 = Math.exp(2 * eta);
        double sin = 0;
        double cos = 1;
        double exp = 1;
        double x = eta;
        double y = xi;
        for (double coefficient : coefficients) {
            double nextSin = sin * cos2 + cos * sin2;
            cos = cos * cos2 - sin * sin2;
            sin = nextSin;
            exp *= exp2;
            x += coefficient * cos * (exp - 1 / exp) / 2;
            y += coefficient * sin * (exp + 1 / exp) / 2;
        }
        return new Point(x, y);
    }

    private double meridianDeg() {
        return 6.0 * zone - 183;
    }

    private double falseNorthingM() {
        return north ? 0 : 10_000_000;
    }

    private static double series(double first, double second, double third, double fourth) {
        return N * (first + N * (second + N * (third + N * fourth)));
    }

    private static double atanh(double value) {
        return 0.5 * Math.log((1 + value) / (1 - value));
    }
}
