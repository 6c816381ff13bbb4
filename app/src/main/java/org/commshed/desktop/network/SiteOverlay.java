package org.commshed.desktop.network;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.ArcType;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.Beam;
import org.commshed.desktop.map.Grip;
import org.commshed.desktop.map.Overlay;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.project.Project;

/** Sites on the map, with a wedge for each sector. Dragging a site moves it, and dragging a wedge turns it. */
final class SiteOverlay implements Overlay {
    private static final double DOT = 6;
    private static final double GRIP = 10;
    private static final int CROWD = 60;
    private static final int THRONG = 500;

    private final Session session;
    private final LoadingCache<AntennaPattern, Beam> beams =
            Caffeine.newBuilder().weakKeys().build(AntennaPattern::beam);
    private double reach = 32;

    SiteOverlay(Session session) {
        this.session = session;
    }

    @Override
    public void draw(Pen pen) {
        Selection selection = session.selected();
        List<Site> visible = shownSites()
                .filter(site -> pen.sees(pen.at(site.position()), 60))
                .toList();
        reach = visible.size() <= CROWD ? 32 : visible.size() <= THRONG ? 14 : 0;
        for (Site site : visible) {
            Point centre = pen.at(site.position());
            boolean selected = selection.has(Selection.Kind.SITE, site.id());
            boolean anyCell = false;
            for (Cell cell : site.cells()) {
                boolean chosen = selection.has(Selection.Kind.CELL, cell.id());
                anyCell |= chosen;
                if (reach > 0 && passes(site, cell)) {
                    drawCell(pen, centre, cell, selected || chosen);
                }
            }
            if (reach > 0) {
                pen.dot(centre, reach > 20 ? DOT : 3, selected ? pen.accent() : pen.ink(), pen.paper());
            } else {
                pen.graphics().setFill(selected || anyCell ? pen.accent() : pen.ink());
                pen.graphics().fillRect(Math.rint(centre.x()) - 2, Math.rint(centre.y()) - 2, 4, 4);
            }
        }
        drawLabels(pen, visible, selection);
    }

    @Override
    public Optional<Grip> gripAt(Pointer pointer) {
        Optional<Site> nearest =
                shownSites().min(Comparator.comparingDouble(site -> pointer.pixelsTo(site.position())));
        return nearest.filter(site -> !pointer.alt()).flatMap(site -> {
            double distance = pointer.pixelsTo(site.position());
            if (distance <= (reach > 20 ? GRIP : GRIP / 2)) {
                return Optional.of(new SiteGrip(site, pointer));
            }
            double bearing = bearingDeg(site, pointer);
            return site.cells().stream()
                    .filter(cell -> distance <= reach + 3 && passes(site, cell) && isDirectional(cell))
                    .filter(cell -> Math.abs(LatLon.wrap(bearing - aimDeg(cell))) <= wedgeDeg(cell) / 2 + 3)
                    .min(Comparator.comparing((Cell cell) -> !session.selected().has(Selection.Kind.CELL, cell.id()))
                            .thenComparingDouble(cell -> Math.abs(LatLon.wrap(bearing - aimDeg(cell)))))
                    .<Grip>map(cell -> new WedgeGrip(site, cell, bearing))
                    .or(() -> distance <= reach * 0.6 ? Optional.of(new SiteGrip(site, pointer)) : Optional.empty());
        });
    }

    private void drawCell(Pen pen, Point centre, Cell cell, boolean selected) {
        GraphicsContext graphics = pen.graphics();
        graphics.setFill((selected ? pen.accent() : pen.paper()).deriveColor(0, 1, 1, cell.active() ? 0.8 : 0.15));
        graphics.setStroke(pen.ink().deriveColor(0, 1, 1, cell.active() ? 1 : 0.5));
        graphics.setLineWidth(reach > 20 ? 1.25 : 1);
        double radius = isDirectional(cell) ? reach : reach / 2;
        double width = isDirectional(cell) ? wedgeDeg(cell) : 360;
        ArcType closure = isDirectional(cell) ? ArcType.ROUND : ArcType.OPEN;
        double start = 90 - aimDeg(cell) - width / 2;
        graphics.fillArc(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius, start, width, closure);
        graphics.strokeArc(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius, start, width, closure);
    }

    /** Labels that would cover one another are left out, those of selected sites last. */
    private void drawLabels(Pen pen, List<Site> visible, Selection selection) {
        List<Rectangle2D> taken = new ArrayList<>();
        visible.stream()
                .filter(site ->
                        reach > 20 || (selection.ids().size() < CROWD && selection.has(Selection.Kind.SITE, site.id())))
                .sorted(Comparator.comparing(site -> !selection.has(Selection.Kind.SITE, site.id())))
                .forEach(site -> {
                    Point centre = pen.at(site.position());
                    Point below = new Point(centre.x(), centre.y() + reach + 13);
                    Rectangle2D box = pen.labelBox(site.name(), below);
                    if (taken.stream().noneMatch(box::intersects)) {
                        taken.add(box);
                        pen.label(site.name(), below, selection.has(Selection.Kind.SITE, site.id()));
                    }
                });
    }

    private Stream<Site> shownSites() {
        return session.project().network().sites().stream()
                .filter(session.project().plan().filter()::accepts);
    }

    private boolean passes(Site site, Cell cell) {
        return session.project().plan().filter().accepts(site, cell);
    }

    /** A table's beam has to be searched for, so it is kept. */
    private Beam beamOf(Cell cell) {
        Project project = session.project();
        return project.tabulatedPatternOf(cell).map(beams::get).orElseGet(() -> project.beamOf(cell));
    }

    private boolean isDirectional(Cell cell) {
        return beamOf(cell).directional();
    }

    private double aimDeg(Cell cell) {
        return cell.azimuthDeg() + beamOf(cell).offsetDeg();
    }

    private double wedgeDeg(Cell cell) {
        return Math.max(16, Math.min(120, beamOf(cell).widthDeg()));
    }

    private static double bearingDeg(Site site, Pointer pointer) {
        Point centre = pointer.view().pixel(site.position());
        return Math.toDegrees(Math.atan2(
                pointer.pixel().x() - centre.x(), centre.y() - pointer.pixel().y()));
    }

    /** A grip that selects on a click, and makes one edit of a drag. */
    private abstract class Editing implements Grip {
        private final Selection.Kind kind;
        private final int id;
        private final String editName;

        Editing(Selection.Kind kind, int id, String editName) {
            this.kind = kind;
            this.id = id;
            this.editName = editName;
        }

        abstract Network dragged(Network network, Pointer to);

        @Override
        public void click(Pointer at) {
            session.select(at.shift() ? session.selected().toggled(kind, id) : Selection.of(kind, id));
        }

        @Override
        public boolean isDraggable() {
            return true;
        }

        @Override
        public void drag(Pointer to) {
            session.select(Selection.of(kind, id));
            session.document().drag(project -> project.withNetwork(dragged(project.network(), to)));
        }

        @Override
        public void drop(Pointer at) {
            drag(at);
            session.document().drop(editName);
        }

        @Override
        public void abandon() {
            session.document().abandonGesture();
        }
    }

    private final class SiteGrip extends Editing {
        private final int siteId;
        private final Point offset;

        SiteGrip(Site site, Pointer taken) {
            super(Selection.Kind.SITE, site.id(), "move " + site.name());
            siteId = site.id();
            Point centre = taken.view().pixel(site.position());
            offset = new Point(
                    centre.x() - taken.pixel().x(), centre.y() - taken.pixel().y());
        }

        @Override
        public Cursor cursor() {
            return Cursor.MOVE;
        }

        @Override
        Network dragged(Network network, Pointer to) {
            Pointer centre = new Pointer(
                    to.view(), new Point(to.pixel().x() + offset.x(), to.pixel().y() + offset.y()), false, false);
            return network.editSite(siteId, site -> site.withPosition(centre.roundedPosition()));
        }
    }

    private final class WedgeGrip extends Editing {
        private final Site site;
        private final Cell cell;
        private final double takenAtDeg;

        WedgeGrip(Site site, Cell cell, double takenAtDeg) {
            super(Selection.Kind.CELL, cell.id(), "turn " + cell.name());
            this.site = site;
            this.cell = cell;
            this.takenAtDeg = takenAtDeg;
        }

        /** In whole degrees, or in fives with Shift. */
        @Override
        Network dragged(Network network, Pointer to) {
            double step = to.shift() ? 5 : 1;
            double azimuthDeg =
                    step * Math.rint(LatLon.bearing(cell.azimuthDeg() + bearingDeg(site, to) - takenAtDeg) / step);
            return network.editCells(
                    Set.of(cell.id()),
                    turned -> turned.edit().azimuthDeg(azimuthDeg).build());
        }
    }
}
