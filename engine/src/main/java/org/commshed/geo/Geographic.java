package org.commshed.geo;

import java.util.OptionalInt;

/** WGS 84 longitude and latitude, unprojected. */
record Geographic() implements Projection {
    @Override
    public Point project(LatLon position) {
        return new Point(position.lonDeg(), position.latDeg());
    }

    /** The outer edge of a raster whose samples lie on a pole is half a cell beyond it. */
    @Override
    public LatLon unproject(double x, double y) {
        return new LatLon(Math.abs(y) < 91 ? Math.max(-90, Math.min(90, y)) : y, x);
    }

    @Override
    public boolean isGeographic() {
        return true;
    }

    @Override
    public OptionalInt epsg() {
        return OptionalInt.of(4326);
    }

    @Override
    public String name() {
        return "WGS 84";
    }
}
