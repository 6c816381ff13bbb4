package org.commshed.desktop.map;

import javafx.scene.input.MouseEvent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.map.MapView;

/**
 * The pointer on the map, at a pixel of a view.
 *
 * @param shift whether Shift or the platform's shortcut key is held, to add to a selection
 */
public record Pointer(MapView view, Point pixel, boolean shift, boolean alt) {
    static Pointer of(MapView view, MouseEvent event) {
        return new Pointer(
                view,
                new Point(event.getX() - 0.5, event.getY() - 0.5),
                event.isShiftDown() || event.isShortcutDown(),
                event.isAltDown());
    }

    public LatLon position() {
        return view.position(pixel.x(), pixel.y());
    }

    /** The position, rounded to about a tenth of a metre so that it reads well in a file. */
    public LatLon roundedPosition() {
        LatLon exact = position();
        return new LatLon(Math.rint(exact.latDeg() * 1e6) / 1e6, Math.rint(exact.lonDeg() * 1e6) / 1e6);
    }

    /** How many pixels away a position is. */
    public double pixelsTo(LatLon other) {
        return pixel.distanceTo(view.pixel(other));
    }
}
