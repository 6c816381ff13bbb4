package org.commshed.geo;

/** A point of a plane: grid metres, or a column and row of pixels. Not finite where a projection has no answer. */
public record Point(double x, double y) {
    public static final Point NOWHERE = new Point(Double.NaN, Double.NaN);

    public double distanceTo(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
