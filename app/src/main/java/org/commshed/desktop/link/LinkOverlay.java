package org.commshed.desktop.link;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.paint.Color;
import org.commshed.desktop.map.Grip;
import org.commshed.desktop.map.Overlay;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.linkstudy.Clearance;
import org.commshed.linkstudy.LinkMatrix;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.map.MapView;
import org.commshed.network.Network;
import org.commshed.quantity.Measure;

/** Links on the map, coloured by margin and dashed if obstructed. The ends of the selected one can be dragged. */
final class LinkOverlay implements Overlay {
    /** The least margin that is drawn as good; our own choice. */
    static final double GOOD_MARGIN_DB = 10;

    private static final double GRIP = 7;
    private static final double SNAP = 14;
    /** How far along the link the handle of an end at a site is, to be clear of the site's own. */
    private static final double CLEAR_OF_SITE = 44;

    private final Session session;
    private final LinkModel model;
    private final IntConsumer show;

    LinkOverlay(Session session, LinkModel model, IntConsumer show) {
        this.session = session;
        this.model = model;
        this.show = show;
    }

    /** An end's radio at the pointer: at a site if one is near, and then at the height of its highest cell. */
    static LinkEnd endAt(Pointer pointer, Network network, LinkEnd radio) {
        return network.sites().stream()
                .filter(site -> pointer.pixelsTo(site.position()) <= SNAP)
                .min(Comparator.comparingDouble(site -> pointer.pixelsTo(site.position())))
                .map(site -> Objects.equals(radio.siteId(), site.id()) ? radio : LinkMatrix.endAt(site, radio))
                .orElseGet(() -> radio.movedTo(pointer.roundedPosition(), null));
    }

    static Color colourOf(double marginDb) {
        return Color.web(marginDb >= GOOD_MARGIN_DB ? "#0969da" : marginDb >= 0 ? "#e69f00" : "#cf222e");
    }

    @Override
    public void draw(Pen pen) {
        for (Link link : model.links()) {
            Optional<LinkStudy> study =
                    Optional.ofNullable(model.studies().get().get(link.id()));
            Color colour = study.map(done -> colourOf(done.marginDb())).orElse(Color.GRAY);
            boolean selected = session.selected().has(Selection.Kind.LINK, link.id());
            pen.line(
                    course(link),
                    colour,
                    selected ? 3.5 : 2,
                    study.filter(done -> done.verdict() == Clearance.Verdict.CLEAR)
                            .isEmpty());
            for (boolean start : new boolean[] {true, false}) {
                Point handle = handle(link, start, pen.view());
                if (!selected && (start ? link.from() : link.to()).siteId() == null) {
                    pen.dot(new Point(handle.x() + 0.5, handle.y() + 0.5), 4.5, colour, pen.paper());
                }
            }
            if (selected
                    && pen.at(link.from().position())
                                    .distanceTo(pen.at(link.to().position()))
                            > 170) {
                study.ifPresent(done -> pen.label(
                        session.look().format(Measure.DECIBELS, done.marginDb(), 0),
                        pen.at(along(link, done.ground().lengthM() / 2)),
                        false));
            }
        }
        double cursorM = model.cursorM().get();
        model.currentLink()
                .filter(link -> !Double.isNaN(cursorM))
                .ifPresent(link -> pen.dot(pen.at(along(link, cursorM)), 5, pen.accent(), pen.paper()));
    }

    @Override
    public Optional<Grip> gripAt(Pointer pointer) {
        return endGripAt(pointer, false)
                .or(() -> model.links().stream()
                        .filter(link -> !pointer.alt() && !Double.isNaN(distanceAt(link, pointer)))
                        .findFirst()
                        .map(link -> Grip.onClick(at -> show.accept(link.id()))));
    }

    /** The ends of the selected links. They go over the sites, whose wedges would hide them on a short link. */
    Overlay handles() {
        return new Overlay() {
            @Override
            public void draw(Pen pen) {
                for (Link link : links(true)) {
                    pen.label("A", handle(link, true, pen.view()), true);
                    pen.label("B", handle(link, false, pen.view()), true);
                }
            }

            @Override
            public Optional<Grip> gripAt(Pointer pointer) {
                return endGripAt(pointer, true);
            }
        };
    }

    private List<Link> links(boolean selected) {
        return model.links().stream()
                .filter(link -> session.selected().has(Selection.Kind.LINK, link.id()) == selected)
                .toList();
    }

    /** Of a link that is not selected, only an end that is at no site can be held. A site's own dot is left to it. */
    private Optional<Grip> endGripAt(Pointer pointer, boolean selected) {
        for (Link link : pointer.alt() ? List.<Link>of() : links(selected)) {
            for (boolean start : new boolean[] {true, false}) {
                LinkEnd end = start ? link.from() : link.to();
                if ((end.siteId() == null || (selected && pointer.pixelsTo(end.position()) > GRIP))
                        && pointer.pixel().distanceTo(handle(link, start, pointer.view())) <= GRIP + 3) {
                    return Optional.of(new EndGrip(link.id(), start));
                }
            }
        }
        return Optional.empty();
    }

    /** The distance along a link of the point beside the pointer; NaN if the pointer is not on the link. */
    static double distanceAt(Link link, Pointer pointer) {
        LatLon start = link.from().position();
        double lengthM = start.distanceM(link.to().position());
        double off = Math.toRadians(start.azimuthDeg(pointer.position())
                - start.azimuthDeg(link.to().position()));
        double distanceM = start.distanceM(pointer.position()) * Math.cos(off);
        return distanceM >= 0 && distanceM <= lengthM && pointer.pixelsTo(along(link, distanceM)) <= GRIP
                ? distanceM
                : Double.NaN;
    }

    private static LatLon along(Link link, double distanceM) {
        return link.from()
                .position()
                .travel(link.from().position().azimuthDeg(link.to().position()), distanceM);
    }

    private static List<LatLon> course(Link link) {
        double lengthM = link.from().position().distanceM(link.to().position());
        int pieces = 1 + (int) Math.min(30, lengthM / 10_000);
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> along(link, lengthM * i / pieces))
                .toList();
    }

    private static Point handle(Link link, boolean start, MapView view) {
        LinkEnd end = start ? link.from() : link.to();
        Point here = view.pixel(end.position());
        Point there = view.pixel((start ? link.to() : link.from()).position());
        double share = end.siteId() == null ? 0 : Math.min(0.35, CLEAR_OF_SITE / Math.max(1, here.distanceTo(there)));
        return new Point(here.x() + (there.x() - here.x()) * share, here.y() + (there.y() - here.y()) * share);
    }

    private final class EndGrip implements Grip {
        private final int id;
        private final boolean start;

        EndGrip(int id, boolean start) {
            this.id = id;
            this.start = start;
        }

        @Override
        public Cursor cursor() {
            return Cursor.MOVE;
        }

        @Override
        public boolean isDraggable() {
            return true;
        }

        @Override
        public void click(Pointer at) {
            show.accept(id);
        }

        @Override
        public void drag(Pointer to) {
            Network network = session.project().network();
            model.drag(
                    id,
                    link -> start
                            ? link.withFrom(endAt(to, network, link.from()))
                            : link.withTo(endAt(to, network, link.to())));
            session.select(Selection.of(Selection.Kind.LINK, id));
        }

        @Override
        public void drop(Pointer at) {
            drag(at);
            session.document().drop("move the end of a link");
        }

        @Override
        public void abandon() {
            session.document().abandonGesture();
        }
    }
}
