package org.commshed.geo;

import java.util.DoubleSummaryStatistics;

/** A rectangle of pixels laid on the earth. Pixel centres have whole coordinates, from (0, 0) at the top left. */
public interface Frame {
    int width();

    int height();

    /** The position at a column and row, which may be fractional or outside the frame. */
    LatLon position(double column, double row);

    /** The column and row of a position, or {@link Point#NOWHERE}. */
    Point pixel(LatLon position);

    /** A box that holds the whole frame. */
    default Bounds bounds() {
        int parts = 8;
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        DoubleSummaryStatistics lats = new DoubleSummaryStatistics();
        double rowStart = position(-0.5, -0.5).lonDeg();
        for (int row = 0; row <= parts; row++) {
            double lon = rowStart;
            for (int column = 0; column <= parts; column++) {
                LatLon at = position(width() * (double) column / parts - 0.5, height() * (double) row / parts - 0.5);
                lon = Bounds.unwrap(at.lonDeg(), lon);
                rowStart = column == 0 ? lon : rowStart;
                west = Math.min(west, lon);
                east = Math.max(east, lon);
                lats.accept(at.latDeg());
            }
        }
        return Bounds.of(west, lats.getMin(), east, lats.getMax());
    }

    /** The ground distance between the centres of neighbouring pixels, in the middle of the frame: the mean of both ways. */
    default double pixelSizeM() {
        double column = (width() - 1) / 2.0;
        double row = (height() - 1) / 2.0;
        return Math.sqrt(position(column - 0.5, row).distanceM(position(column + 0.5, row))
                * position(column, row - 0.5).distanceM(position(column, row + 0.5)));
    }
}
