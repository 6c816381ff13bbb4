package org.commshed.desktop.link;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.commshed.desktop.form.Tone;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.linkstudy.Clearance;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.model.InvalidInputException;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;

/** The links and their studies, kept up to date in the background. It holds no controls. */
final class LinkModel {
    /** The id of the link that explains a level on the map. It is not part of the project. */
    static final int PROBE = 0;

    private final Session session;
    private final Follower currentFollower;
    private final Follower allFollower;
    private final ObjectProperty<Optional<Link>> probe = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Outcome>> current = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Map<Integer, LinkStudy>> studies = new ReadOnlyObjectWrapper<>(Map.of());
    private final DoubleProperty cursorM = new SimpleDoubleProperty(Double.NaN);
    private int currentId = -1;
    private @Nullable Basis studiedFor;
    private boolean studiedInDrag;

    /** The link in the workbench: its study, or why it has none. */
    record Outcome(Link link, Optional<Details> details, String problem) {}

    /** All that the studies rest on. */
    private record Basis(
            Project project,
            Optional<Geodata> geodata,
            Optional<String> obstacle,
            int currentId,
            Optional<Link> probe) {}

    /** A study with all that is slow to work out from it. During a drag, the other models are left out. */
    record Details(
            LinkStudy study,
            LinkStudy.Series byDistance,
            LinkStudy.Series byHeight,
            List<LinkStudy.Alternative> alternatives) {}

    LinkModel(Session session) {
        this.session = session;
        currentFollower = new Follower(session.tasks());
        allFollower = new Follower(session.tasks());
        session.ground().onChange(this::refresh);
        session.document().inGestureProperty().addListener((property, before, after) -> refresh());
        session.document().onOpen(() -> {
            currentId = -1;
            probe.set(Optional.empty());
            refresh();
        });
        probe.addListener((property, before, after) -> refresh());
        session.onSelect(() -> session.selected().idsOf(Selection.Kind.LINK).stream()
                .findFirst()
                .ifPresent(id -> {
                    currentId = id;
                    if (id != PROBE) {
                        probe.set(Optional.empty());
                    }
                    refresh();
                }));
    }

    /** A link that does not close is bad news, however clear its path. */
    static Tone toneOf(LinkStudy study) {
        if (study.marginDb() < 0 || study.verdict() == Clearance.Verdict.BLOCKED) {
            return Tone.BAD;
        }
        return study.verdict() == Clearance.Verdict.CLEAR && !study.hasUncountedBuilding() ? Tone.GOOD : Tone.DOUBTFUL;
    }

    /** What the map shows of a link, with ground around its ends. */
    static Bounds surroundingsOf(Link link) {
        return Bounds.around(List.of(link.from().position(), link.to().position()))
                .grown(0.4);
    }

    /** The project's links and the probe, with their ends where their sites are. */
    List<Link> links() {
        return Stream.concat(session.project().links().stream(), probe.get().stream())
                .map(link -> link.following(session.project().network()))
                .toList();
    }

    Optional<Link> link(int id) {
        return links().stream().filter(link -> link.id() == id).findFirst();
    }

    /** The link that was last selected or, failing that, the first. */
    Optional<Link> currentLink() {
        return link(currentId).or(() -> links().stream().findFirst());
    }

    ReadOnlyObjectProperty<Optional<Outcome>> current() {
        return current.getReadOnlyProperty();
    }

    Optional<LinkStudy> currentStudy() {
        return current.get().flatMap(Outcome::details).map(Details::study);
    }

    /** The studies of all links that have one, by id. */
    ReadOnlyObjectProperty<Map<Integer, LinkStudy>> studies() {
        return studies.getReadOnlyProperty();
    }

    /** The distance along the current link that the pointer marks, on the map or on the profile; NaN if none. */
    DoubleProperty cursorM() {
        return cursorM;
    }

    ObjectProperty<Optional<Link>> probe() {
        return probe;
    }

    /** The radios that a new link starts with: those of the newest link. */
    Link template() {
        List<Link> links = session.project().links();
        LinkEnd nowhere = LinkEnd.at(new LatLon(0, 0));
        return links.isEmpty()
                ? Link.between(1, "Link", nowhere, nowhere)
                : links.get(links.size() - 1).withObstacles(List.of());
    }

    /** Adds links in one edit, under new ids, and selects the last. */
    void add(List<Link> added) {
        int first = session.project().links().stream().mapToInt(Link::id).max().orElse(0) + 1;
        List<Link> numbered = IntStream.range(0, added.size())
                .mapToObj(i -> added.get(i).withId(first + i))
                .toList();
        session.document()
                .edit(
                        "add a link",
                        project -> project.withLinks(Stream.concat(project.links().stream(), numbered.stream())
                                .toList()));
        session.select(Selection.of(Selection.Kind.LINK, first + added.size() - 1));
    }

    void remove(Set<Integer> ids) {
        probe.set(probe.get().filter(link -> !ids.contains(PROBE)));
        session.document()
                .edit(
                        "delete a link",
                        project -> project.withLinks(project.links().stream()
                                .filter(link -> !ids.contains(link.id()))
                                .toList()));
        session.select(Selection.NOTHING);
    }

    void edit(int id, String name, UnaryOperator<Link> change) {
        if (id == PROBE) {
            probe.set(probe.get().map(change));
        } else {
            session.document().edit(name, changing(id, change));
        }
    }

    /** Shows a change during a drag, which the document's {@code drop} ends. */
    void drag(int id, UnaryOperator<Link> change) {
        if (id == PROBE) {
            probe.set(probe.get().map(change));
        } else {
            session.document().drag(changing(id, change));
        }
    }

    private static UnaryOperator<Project> changing(int id, UnaryOperator<Link> change) {
        return project -> project.withLinks(project.links().stream()
                .map(link -> link.id() == id ? change.apply(link.following(project.network())) : link)
                .toList());
    }

    private void refresh() {
        // How the layers are shown changes no link.
        Basis basis = new Basis(
                session.project().withLayers(List.of()),
                session.ground().current(),
                session.ground().obstacle(),
                currentId,
                probe.get());
        boolean dragging = session.document().inGestureProperty().get();
        if (basis.equals(studiedFor) && (dragging || !studiedInDrag)) {
            return;
        }
        studiedFor = basis;
        studiedInDrag = dragging;
        session.ground().obstacle().ifPresent(reason -> {
            Optional<Outcome> refused = currentLink().map(link -> new Outcome(link, Optional.empty(), reason));
            currentFollower.request(progress -> refused, current::set, failure -> current.set(refused));
            allFollower.request(progress -> reason, done -> studies.set(Map.of()), failure -> studies.set(Map.of()));
        });
        session.ground().current().ifPresent(geodata -> {
            Project project = session.project();
            Function<Link, LinkStudy> study = link -> new LinkStudy(session.catalog(), geodata, project, link);
            Optional<Link> shown = currentLink();
            currentFollower.request(
                    progress -> shown.map(link -> outcome(link, study, dragging)),
                    current::set,
                    failure -> current.set(shown.map(link -> new Outcome(link, Optional.empty(), failure))));
            List<Link> links = links();
            allFollower.request(progress -> studyAll(links, study), studies::set, failure -> studies.set(Map.of()));
        });
    }

    private static Outcome outcome(Link link, Function<Link, LinkStudy> study, boolean dragging) {
        LinkStudy done = study.apply(link);
        return new Outcome(
                link,
                Optional.of(new Details(
                        done,
                        done.levelByDistance(),
                        done.levelByHeight(),
                        dragging ? List.of() : done.alternatives())),
                "");
    }

    private static Map<Integer, LinkStudy> studyAll(List<Link> links, Function<Link, LinkStudy> study) {
        return links.stream()
                .flatMap(link -> attempt(link, study))
                .collect(Collectors.toMap(done -> done.link().id(), done -> done));
    }

    /** A link that cannot be studied is drawn in grey, and says why when it is selected. */
    private static Stream<LinkStudy> attempt(Link link, Function<Link, LinkStudy> study) {
        try {
            return Stream.of(study.apply(link));
        } catch (InvalidInputException e) {
            return Stream.empty();
        }
    }
}
