package org.commshed.desktop.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import org.commshed.desktop.map.Grip;
import org.commshed.desktop.map.MapPane;
import org.commshed.desktop.map.Overlay;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Point;
import org.commshed.network.Cell;
import org.commshed.network.Filter;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;

/** Selects the sites in a box that is dragged with Shift held, or after the box has been armed. */
final class BoxSelection implements Overlay {
    private final Session session;
    private final MapPane map;
    private final BooleanProperty armed = new SimpleBooleanProperty();
    private @Nullable Rectangle2D box;

    BoxSelection(Session session, MapPane map) {
        this.session = session;
        this.map = map;
    }

    /** Whether the next drag draws a box with no key held. */
    BooleanProperty armed() {
        return armed;
    }

    /** Adds itself to the map twice: an armed box goes before all else, but Shift-clicks still reach what is under them. */
    void install() {
        map.addOverlay(Stratum.SELECTION_BOX, this);
        map.addOverlay(
                Stratum.SHIFT_DRAG,
                Overlay.unseen(
                        pointer -> pointer.shift() ? Optional.of(new Corner(pointer.pixel())) : Optional.empty()));
    }

    @Override
    public void draw(Pen pen) {
        if (box != null) {
            GraphicsContext graphics = pen.graphics();
            graphics.setFill(pen.accent().deriveColor(0, 1, 1, 0.15));
            graphics.fillRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
            graphics.setStroke(pen.accent());
            graphics.setLineWidth(1.5);
            graphics.strokeRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        }
    }

    @Override
    public Optional<Grip> gripAt(Pointer pointer) {
        return armed.get() ? Optional.of(new Corner(pointer.pixel())) : Optional.empty();
    }

    private final class Corner implements Grip {
        private final Point start;

        Corner(Point start) {
            this.start = start;
        }

        @Override
        public Cursor cursor() {
            return Cursor.CROSSHAIR;
        }

        @Override
        public boolean isDraggable() {
            return true;
        }

        @Override
        public void click(Pointer at) {
            abandon();
        }

        @Override
        public void drag(Pointer to) {
            box = boxTo(to.pixel());
            map.redraw();
        }

        @Override
        public void drop(Pointer at) {
            Rectangle2D drawn = boxTo(at.pixel());
            Project project = session.project();
            Filter filter = project.plan().filter();
            List<Site> sites = project.network().sites().stream()
                    .filter(site -> {
                        Point pixel = at.view().pixel(site.position());
                        return filter.accepts(site) && drawn.contains(pixel.x(), pixel.y());
                    })
                    .toList();
            Set<Integer> shown = sites.stream()
                    .flatMap(site -> site.cells().stream().filter(cell -> filter.accepts(site, cell)))
                    .map(Cell::id)
                    .collect(Collectors.toSet());
            // An edit of whole sites would reach the cells that the filter hides.
            boolean whole = shown.size()
                    == sites.stream().mapToInt(site -> site.cells().size()).sum();
            session.select(
                    whole
                            ? new Selection(
                                    Selection.Kind.SITE,
                                    sites.stream().map(Site::id).collect(Collectors.toSet()))
                            : new Selection(Selection.Kind.CELL, shown));
            abandon();
        }

        @Override
        public void abandon() {
            box = null;
            armed.set(false);
            map.redraw();
        }

        private Rectangle2D boxTo(Point end) {
            return new Rectangle2D(
                    Math.min(start.x(), end.x()),
                    Math.min(start.y(), end.y()),
                    Math.abs(end.x() - start.x()),
                    Math.abs(end.y() - start.y()));
        }
    }
}
