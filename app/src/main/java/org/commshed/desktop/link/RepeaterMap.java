package org.commshed.desktop.link;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Grip;
import org.commshed.desktop.map.Overlay;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Point;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.linkstudy.Repeaters;
import org.commshed.linkstudy.Sight;
import org.commshed.model.Quantity;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.commshed.quantity.UnitSystem;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** The ground from which a repeater clears both ends of a link. A click on one of the best places splits the link there. */
final class RepeaterMap implements Overlay {
    private final Workbench bench;
    private final Session session;
    private final LinkModel model;
    private @Nullable Source source;
    private List<Repeaters.Candidate> best = List.of();

    RepeaterMap(Workbench bench, LinkModel model) {
        this.bench = bench;
        this.model = model;
        session = bench.session();
        bench.map().pointerProperty().addListener((property, before, after) -> {
            if (!before.flatMap(this::placeAt).equals(after.flatMap(this::placeAt))) {
                bench.map().redraw();
            }
        });
    }

    /** Asks for the height of the repeater's mast, and shows the map for the current link. */
    void ask() {
        model.currentLink().ifPresent(link -> {
            ObjectProperty<Double> mastM = new SimpleObjectProperty<>(20.0);
            Form<Double> form = Form.over(session.look(), mastM);
            form.add(Notes.of(
                    "note", "Shows the ground that sees both ends of " + link.name() + ", and marks the best places."));
            form.number(
                    "Repeater's mast",
                    "Above the ground.",
                    Measure.LENGTH_M,
                    height -> height,
                    (old, height) -> Quantity.TX_HEIGHT.require(height));
            if (bench.dialogs().confirm("Find repeater positions", Panels.scrolling(form.node(), 360), "Find")) {
                best = List.of();
                source = new Source(link, mastM.get());
                session.liveMap().show(source);
                bench.map().fit(LinkModel.surroundingsOf(link));
            }
        });
    }

    @Override
    public void draw(Pen pen) {
        List<Repeaters.Candidate> places = shown();
        // The best is drawn last, on top.
        for (int i = places.size() - 1; i >= 0; i--) {
            pen.label(Integer.toString(i + 1), pen.at(places.get(i).position()), false);
        }
        bench.map().pointerProperty().get().flatMap(this::placeAt).ifPresent(place -> {
            UnitSystem units = session.look().units();
            Link link = Objects.requireNonNull(source).linkIn(session.project());
            pen.line(List.of(link.from().position(), place.position(), link.to().position()), pen.accent(), 2, false);
            Point at = pen.at(place.position());
            pen.label(
                    "Hops of " + units.distance(1000 * place.firstHopKm()) + " and "
                            + units.distance(1000 * place.secondHopKm()) + ", ground "
                            + units.length(place.groundAmslM(), 0),
                    new Point(at.x(), at.y() + 24),
                    true);
        });
    }

    @Override
    public Optional<Grip> gripAt(Pointer pointer) {
        return placeAt(pointer)
                .map(place -> Grip.onClick(at -> {
                    Source search = Objects.requireNonNull(source);
                    Link link = search.linkIn(session.project());
                    LinkEnd repeater = link.to().movedTo(place.position(), null).withHeightM(search.mastM);
                    model.add(List.of(
                            link.withName(link.name() + ", first hop")
                                    .withTo(repeater)
                                    .withObstacles(List.of()),
                            link.withName(link.name() + ", second hop")
                                    .withFrom(repeater)
                                    .withObstacles(List.of())));
                }));
    }

    private Optional<Repeaters.Candidate> placeAt(Pointer pointer) {
        return shown().stream()
                .filter(place -> pointer.pixelsTo(place.position()) < 12)
                .min(Comparator.comparingDouble(place -> pointer.pixelsTo(place.position())));
    }

    private List<Repeaters.Candidate> shown() {
        return source != null && source.equals(session.liveMap().source().get()) ? best : List.of();
    }

    private final class Source implements MapSource {
        private final Link asked;
        private final double mastM;

        Source(Link asked, double mastM) {
            this.asked = asked;
            this.mastM = mastM;
        }

        Link linkIn(Project project) {
            return project.links().stream()
                    .filter(link -> link.id() == asked.id())
                    .findFirst()
                    .orElse(asked)
                    .following(project.network());
        }

        @Override
        public String title() {
            return "Repeater ground";
        }

        @Override
        public Picture compute(Inputs inputs, Progress progress) {
            Repeaters found = Repeaters.find(
                    session.catalog(), inputs.geodata(), inputs.project(), linkIn(inputs.project()), mastM, progress);
            session.tasks().onInterfaceThread(() -> {
                best = found.best();
                bench.say(best.isEmpty() ? "" : "Click a number to add the two hops through it");
            });
            List<String> warnings = found.best().isEmpty()
                    ? List.of("No place meets the clearance rule toward both ends. Try a taller mast, or two repeaters")
                    : List.of();
            return Picture.of(found.clearance(), Sight.Kind.CLEARANCE.legend(), "zone radii clear", warnings)
                    .withNote(
                            found.best().isEmpty()
                                    ? ""
                                    : "Ground that sees both ends from a mast of "
                                            + session.look().units().length(mastM, 1));
        }
    }
}
