package org.commshed.map;

import org.commshed.geo.Bounds;
import org.commshed.geo.Frame;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;

/**
 * A picture's window onto the world, in Web Mercator: true north is up, and small circles stay round.
 *
 * @param centreX the middle of the picture, from 0 at 180° W to 1 at 180° E
 * @param centreY the middle of the picture, from 0 in the far north to 1 in the far south
 * @param worldPixels the width of the whole world at this zoom
 */
public record MapView(double centreX, double centreY, double worldPixels, int width, int height) implements Frame {
    private static final double EQUATOR_M = 40_075_016.686;
    private static final double LARGEST_WORLD = 1 << 29;

    public MapView {
        width = Math.max(1, width);
        height = Math.max(1, height);
        worldPixels = Math.max(Math.max(width, height), Math.min(LARGEST_WORLD, worldPixels));
        centreX -= Math.floor(centreX);
        centreY = Math.max(0, Math.min(1, centreY));
    }

    /** The closest view that shows all of a box. */
    public static MapView fitting(Bounds bounds, int width, int height) {
        double across = (bounds.eastDeg() - bounds.westDeg()) / 360;
        double top = worldY(bounds.northDeg());
        double bottom = worldY(bounds.southDeg());
        return new MapView(
                worldX(bounds.westDeg()) + across / 2,
                (top + bottom) / 2,
                Math.min(width / Math.max(across, 1e-7), height / Math.max(bottom - top, 1e-7)),
                width,
                height);
    }

    /** The view of a box and nothing else, with a given longer side. */
    public static MapView of(Bounds bounds, int longerSide) {
        double aspect =
                (bounds.eastDeg() - bounds.westDeg()) / 360 / (worldY(bounds.southDeg()) - worldY(bounds.northDeg()));
        aspect = Math.max(0.6, Math.min(2, aspect));
        return fitting(bounds, (int) (longerSide * Math.min(1, aspect)), (int) (longerSide / Math.max(1, aspect)));
    }

    @Override
    public LatLon position(double column, double row) {
        double x = centreX + (column + 0.5 - width / 2.0) / worldPixels;
        double y = centreY + (row + 0.5 - height / 2.0) / worldPixels;
        return new LatLon(Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * y)))), 360 * x - 180);
    }

    /** Of the copies of the world side by side, this uses the one nearest to the middle of the view. */
    @Override
    public Point pixel(LatLon position) {
        return pixelAt(worldX(position.lonDeg()), worldY(position.latDeg()));
    }

    /** Where the middle of another view lies in this one. */
    public Point centreOf(MapView other) {
        return pixelAt(other.centreX, other.centreY);
    }

    /** The ground distance of one pixel, in the middle of the view. */
    @Override
    public double pixelSizeM() {
        return EQUATOR_M / worldPixels / Math.cosh(Math.PI * (1 - 2 * centreY));
    }

    /** The view after dragging the map by some pixels. */
    public MapView panned(double right, double down) {
        return new MapView(centreX - right / worldPixels, centreY - down / worldPixels, worldPixels, width, height);
    }

    /** The view enlarged by a factor, about a pixel that stays where it is. */
    public MapView zoomed(double factor, double column, double row) {
        double right = column + 0.5 - width / 2.0;
        double down = row + 0.5 - height / 2.0;
        MapView centred = panned(-right, -down);
        return new MapView(centred.centreX, centred.centreY, worldPixels * factor, width, height).panned(right, down);
    }

    public MapView centredOn(LatLon position) {
        return new MapView(worldX(position.lonDeg()), worldY(position.latDeg()), worldPixels, width, height);
    }

    /** The same middle and zoom in a picture of another size. */
    public MapView resized(int newWidth, int newHeight) {
        return new MapView(centreX, centreY, worldPixels, newWidth, newHeight);
    }

    /** The same ground with a factor more pixels each way, for a dense screen. */
    public MapView denser(double factor) {
        return new MapView(centreX, centreY, worldPixels * factor, (int) Math.round(width * factor), (int)
                Math.round(height * factor));
    }

    private Point pixelAt(double x, double y) {
        double right = x - centreX - Math.rint(x - centreX);
        return new Point(right * worldPixels + width / 2.0 - 0.5, (y - centreY) * worldPixels + height / 2.0 - 0.5);
    }

    private static double worldX(double lonDeg) {
        return (lonDeg + 180) / 360;
    }

    private static double worldY(double latDeg) {
        double sin = Math.sin(Math.toRadians(Math.max(-89, Math.min(89, latDeg))));
        return 0.5 - Math.log((1 + sin) / (1 - sin)) / (4 * Math.PI);
    }
}
