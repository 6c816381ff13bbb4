package org.commshed.raster;

import org.commshed.geo.Bounds;
import org.commshed.geo.Frame;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;

/**
 * Where a raster lies in its coordinate system: the centre of the top left pixel, and the steps to the next column and
 * to the next row.
 */
public record Placement(Projection projection, int width, int height, Point origin, Point columnStep, Point rowStep)
        implements Frame {
    public Placement {
        double area = columnStep.x() * rowStep.y() - columnStep.y() * rowStep.x();
        if (width < 1 || height < 1 || area == 0 || !Double.isFinite(area + origin.x() + origin.y())) {
            throw new InvalidInputException("the raster has no size on the ground");
        }
    }

    /** A raster with north up, from the centre of its top left pixel. */
    public static Placement northUp(
            Projection projection, int width, int height, Point origin, double stepX, double stepY) {
        return new Placement(projection, width, height, origin, new Point(stepX, 0), new Point(0, -stepY));
    }

    @Override
    public LatLon position(double column, double row) {
        Point at = coordinates(column, row);
        return projection.unproject(at.x(), at.y());
    }

    @Override
    public Point pixel(LatLon position) {
        Point at = projection.project(position);
        double x = projection.isGeographic() ? Bounds.unwrap(at.x(), origin.x() + columnStep.x() * width / 2) : at.x();
        double east = x - origin.x();
        double north = at.y() - origin.y();
        double area = columnStep.x() * rowStep.y() - columnStep.y() * rowStep.x();
        return new Point(
                (east * rowStep.y() - north * rowStep.x()) / area,
                (north * columnStep.x() - east * columnStep.y()) / area);
    }

    /** The same ground in another number of pixels. */
    Placement resized(int newWidth, int newHeight) {
        double across = width / (double) newWidth;
        double down = height / (double) newHeight;
        return new Placement(
                projection,
                newWidth,
                newHeight,
                coordinates((across - 1) / 2, (down - 1) / 2),
                new Point(columnStep.x() * across, columnStep.y() * across),
                new Point(rowStep.x() * down, rowStep.y() * down));
    }

    private Point coordinates(double column, double row) {
        return new Point(
                origin.x() + column * columnStep.x() + row * rowStep.x(),
                origin.y() + column * columnStep.y() + row * rowStep.y());
    }
}
