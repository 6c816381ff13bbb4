package org.commshed.desktop.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commshed.geo.Area;
import org.commshed.geo.LatLon;

/** Draws a polygon, a click for each corner. A double click, or a click on the first corner, closes it. */
public final class PolygonTool implements Tool {
    private static final double CLOSING_PIXELS = 8;

    private final String what;
    private final Consumer<Area> onDrawn;
    private final List<LatLon> corners = new ArrayList<>();

    /** {@code what} completes "Click the corners of …". */
    public PolygonTool(String what, Consumer<Area> onDrawn) {
        this.what = what;
        this.onDrawn = onDrawn;
    }

    @Override
    public String hint() {
        return "Click the corners of " + what + "; double-click the last, or press Enter. Backspace removes one.";
    }

    @Override
    public boolean click(Pointer at, int clickCount) {
        boolean onLast = !corners.isEmpty() && at.pixelsTo(corners.get(corners.size() - 1)) < CLOSING_PIXELS;
        if (corners.size() >= 3 && (onLast || at.pixelsTo(corners.get(0)) < CLOSING_PIXELS)) {
            return finish();
        }
        if (!onLast) {
            corners.add(at.roundedPosition());
        }
        return false;
    }

    @Override
    public boolean finish() {
        if (corners.size() < 3) {
            return false;
        }
        onDrawn.accept(new Area(corners));
        return true;
    }

    @Override
    public void stepBack() {
        if (!corners.isEmpty()) {
            corners.remove(corners.size() - 1);
        }
    }

    @Override
    public void draw(Pen pen, Pointer hover) {
        if (!corners.isEmpty()) {
            pen.line(
                    Stream.concat(corners.stream(), Stream.of(hover.position(), corners.get(0)))
                            .toList(),
                    pen.accent(),
                    2,
                    false);
            corners.forEach(corner -> pen.dot(pen.at(corner), 4, pen.accent(), pen.paper()));
        }
    }

    @Override
    public void reset() {
        corners.clear();
    }
}
