package org.commshed.desktop.clutter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commshed.clutter.ClutterArea;
import org.commshed.desktop.map.Grip;
import org.commshed.desktop.map.Overlay;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Area;
import org.commshed.geo.LatLon;

/** The outline of the selected area of clutter, with corners that can be dragged. A click on any area's corner selects it. */
record AreaOverlay(Session session, ClutterEdits edits) implements Overlay {
    private static final double REACH_PIXELS = 8;

    @Override
    public void draw(Pen pen) {
        session.selected().idsOf(Selection.Kind.CLUTTER_AREA).stream()
                .flatMap(index -> edits.area(index).stream())
                .forEach(area -> {
                    pen.outline(area.area(), pen.accent(), 2, false);
                    area.area().corners().forEach(corner -> pen.dot(pen.at(corner), 4.5, pen.accent(), pen.paper()));
                });
    }

    @Override
    public Optional<Grip> gripAt(Pointer pointer) {
        List<ClutterArea> areas = edits.clutter().areas();
        for (int index = areas.size() - 1; index >= 0; index--) {
            List<LatLon> corners = areas.get(index).area().corners();
            for (int corner = 0; corner < corners.size(); corner++) {
                if (pointer.pixelsTo(corners.get(corner)) < REACH_PIXELS) {
                    return Optional.of(new Corner(session, index, corner));
                }
            }
        }
        return Optional.empty();
    }

    private record Corner(Session session, int index, int corner) implements Grip {
        @Override
        public void click(Pointer at) {
            session.select(Selection.of(Selection.Kind.CLUTTER_AREA, index));
        }

        @Override
        public boolean isDraggable() {
            return session.selected().has(Selection.Kind.CLUTTER_AREA, index);
        }

        @Override
        public void drag(Pointer to) {
            session.document().drag(ClutterEdits.changingArea(index, area -> {
                List<LatLon> corners = new ArrayList<>(area.area().corners());
                corners.set(corner, to.roundedPosition());
                return new ClutterArea(area.name(), new Area(corners), area.classId());
            }));
        }

        @Override
        public void drop(Pointer at) {
            session.document().drop("reshape an area of clutter");
        }

        @Override
        public void abandon() {
            session.document().abandonGesture();
        }
    }
}
