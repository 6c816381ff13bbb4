package org.commshed.desktop.link;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.Screen;
import org.commshed.coverage.Calculation;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Grip;
import org.commshed.desktop.map.MapPane;
import org.commshed.desktop.map.Overlay;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.map.Tool;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.linkstudy.LinkMatrix;
import org.commshed.linkstudy.LinkSheet;
import org.commshed.linkstudy.Sight;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Adds links, the profile panel, and the studies of sight and interference to the window. */
public final class LinkFeature {
    /** The height of a screen, in pixels, that has room for the levels under the profile. */
    private static final double ROOMY_SCREEN = 850;

    private final Workbench bench;
    private final Session session;
    private final LinkModel model;
    private final LinkCommands commands;
    private final BooleanProperty panel;

    private LinkFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        model = new LinkModel(session);
        commands = new LinkCommands(
                bench, model, Screen.getPrimary().getVisualBounds().getHeight() > ROOMY_SCREEN);
        RepeaterMap repeaters = new RepeaterMap(bench, model);
        ObservableValue<Boolean> noStudy = model.current()
                .map(outcome -> outcome.flatMap(LinkModel.Outcome::details).isEmpty());
        Command export = new Command("Export the link…", this::export)
                .icon(Feather.DOWNLOAD)
                .tip("Save the link as a page of PDF, a picture or CSV")
                .disabledWhen(noStudy);
        Command find = new Command("Find repeater positions…", repeaters::ask)
                .icon(Feather.REPEAT)
                .disabledWhen(noStudy);
        panel = bench.dock().add("Profile", () -> new ProfilePanel(session, model, commands, export, find));
        bench.map().addOverlay(Stratum.REPEATERS, repeaters);
        bench.menus().add(Menus.Name.FILE, 40, export);
        bench.menus()
                .addChangingSubmenu(
                        Menus.Name.TOOLS,
                        5,
                        "Show a link",
                        () -> model.links().stream()
                                .map(link -> new Command(link.name(), () -> show(link.id())))
                                .toList());
        bench.menus().addSubmenu(Menus.Name.TOOLS, 5, "Change the link", commands.all());
        bench.menus().addChangingSubmenu(Menus.Name.TOOLS, 5, "Remove an obstacle", commands::removals);
        bench.menus()
                .add(
                        Menus.Name.TOOLS,
                        20,
                        find,
                        new Command("Link matrix…", this::matrix).icon(Feather.GRID),
                        new Command("Interference study…", this::interference).icon(Feather.ZAP));
    }

    /** Installs the feature, and returns the way to show a path in the profile panel without adding it to the project. */
    public static Consumer<Link> install(Workbench bench) {
        LinkFeature feature = new LinkFeature(bench);
        feature.addToMap();
        feature.addSight();
        return feature::explain;
    }

    private void addToMap() {
        MapPane map = bench.map();
        bench.addTool(
                "Link",
                "Draw a link",
                new DrawLink(),
                Menus.Name.TOOLS,
                command -> command.icon(Feather.TRENDING_UP)
                        .keys("L")
                        .tip("Click two sites or points to see the path between them"));
        LinkOverlay links = new LinkOverlay(session, model, this::show);
        map.addOverlay(Stratum.LINKS, links);
        map.addOverlay(Stratum.LINK_ENDS, links.handles());
        map.addOverlay(
                Stratum.ALT_CLICK,
                Overlay.unseen(pointer -> pointer.alt()
                        ? Optional.of(Grip.onClick(at -> explainLevel(at.position())))
                        : Optional.empty()));
        // Some window managers keep Alt-click for themselves.
        Tool ask = new AskWhy();
        bench.menus()
                .add(
                        Menus.Name.TOOLS,
                        0,
                        new Command("Why this level?", () -> map.tool().set(Optional.of(ask)))
                                .icon(Feather.HELP_CIRCLE)
                                .keys("W"));
        Changes.follow(map::redraw, model.studies(), model.cursorM(), model.probe());
        map.pointerProperty()
                .addListener((property, before, pointer) -> model.cursorM()
                        .set(pointer.filter(at -> panel.get())
                                .flatMap(at -> model.currentLink().map(link -> LinkOverlay.distanceAt(link, at)))
                                .orElse(Double.NaN)));
        bench.inspector()
                .setPage(
                        Selection.Kind.LINK,
                        ids -> LinkPage.of(
                                session, model, commands, ids.iterator().next()));
        model.probe().addListener((property, before, after) -> bench.inspector().refresh());
        session.onSelect(() -> {
            // During a drag the panel would resize the map under the pointer.
            if (session.selected().kind() == Selection.Kind.LINK
                    && !session.document().inGestureProperty().get()) {
                panel.set(true);
            }
        });
        bench.onDelete(Selection.Kind.LINK, model::remove);
        session.keepSelectionWithin(
                Selection.Kind.LINK, project -> model.links().stream().map(Link::id));
        bench.onZoom(
                Selection.Kind.LINK,
                ids -> model.currentLink().ifPresent(link -> map.fit(LinkModel.surroundingsOf(link))));
    }

    private void show(int id) {
        session.select(Selection.of(Selection.Kind.LINK, id));
        panel.set(true);
    }

    private void addSight() {
        ObservableValue<Boolean> noSite = session.selection()
                .map(selection -> selection.sites(session.project().network()).isEmpty());
        bench.menus()
                .addSubmenu(
                        Menus.Name.TOOLS,
                        20,
                        "Sight from the selected site",
                        Stream.of(Sight.Kind.values())
                                .map(kind -> new Command(
                                                kind.label(),
                                                () -> session.liveMap()
                                                        .show(new SightMap(
                                                                kind,
                                                                session,
                                                                session.selected()
                                                                        .sites(session.project()
                                                                                .network())
                                                                        .get(0))))
                                        .disabledWhen(noSite))
                                .toList());
    }

    private void explain(Link path) {
        model.probe().set(Optional.of(path.withId(LinkModel.PROBE)));
        show(LinkModel.PROBE);
    }

    /** Explains the strongest of the selected cells or, with none selected, of all, at the centre of the pixel that was clicked. */
    private void explainLevel(LatLon clicked) {
        Project project = session.project();
        Set<Integer> selected = session.selected().cellIds(project.network());
        bench.withGround(geodata -> session.tasks()
                .start(
                        "Explaining the level",
                        progress -> {
                            Calculation whole = session.engine().calculate(project, geodata);
                            Point pixel = whole.lattice().pixel(clicked);
                            LatLon place = whole.lattice().position(Math.rint(pixel.x()), Math.rint(pixel.y()));
                            float id = (selected.isEmpty() ? whole : whole.only(selected))
                                    .coverage(progress)
                                    .server()
                                    .at(place);
                            Cell cell = project.network()
                                    .cell(Float.isFinite(id) ? (int) id : 0)
                                    .orElseThrow(
                                            () -> new InvalidInputException(
                                                    "No cell has a level there: it is beyond the radius, the area or the terrain."));
                            return Link.fromCell(
                                    project.network().siteOf(cell.id()).orElseThrow(),
                                    cell,
                                    project.propagationOf(cell),
                                    project.receiver(),
                                    place);
                        },
                        this::explain));
    }

    private void export() {
        model.current().get().flatMap(LinkModel.Outcome::details).ifPresent(details -> {
            List<String> credits = session.ground()
                    .openedProperty()
                    .get()
                    .geodata()
                    .attribution(session.project().layers());
            LinkSheet sheet = new LinkSheet(
                    details.study(), session.catalog(), session.look().units(), credits);
            List<FilePicker.Type> types = List.of(
                    FilePicker.Type.of("PDF page", "*.pdf"),
                    FilePicker.Type.of("PNG picture", "*.png"),
                    FilePicker.Type.of("CSV profile", "*.csv"));
            bench.files()
                    .save("Export the link", details.study().link().name() + ".pdf", types)
                    .ifPresent(file -> bench.write("Exporting the link", file, progress -> sheet.write(file)));
        });
    }

    private void matrix() {
        Project project = session.project();
        List<Site> selected = session.selected().sites(project.network());
        List<Site> sites = selected.size() > 1 ? selected : project.network().sites();
        Link template = model.template();
        bench.withGround(geodata -> session.tasks()
                .start(
                        "The link matrix",
                        progress -> LinkMatrix.of(session.catalog(), geodata, project, sites, template, progress),
                        matrix -> bench.windows()
                                .create(
                                        "Link matrix",
                                        new MatrixView(matrix, model, session.look()),
                                        Math.max(620, 150 + 156 * sites.size()),
                                        130 + 50 * sites.size())
                                .show()));
    }

    private void interference() {
        Network network = session.project().network();
        List<Site> sites = Stream.concat(session.selected().sites(network).stream(), network.sites().stream())
                .distinct()
                .filter(site -> !site.cells().isEmpty())
                .toList();
        if (sites.size() < 2) {
            bench.dialogs().tell("There is nothing to study yet", "An interference study needs two sites with cells.");
            return;
        }
        Function<Site, Cell> chosen = site -> site.cells().stream()
                .filter(cell -> session.selected().has(Selection.Kind.CELL, cell.id()))
                .findFirst()
                .orElse(site.cells().get(0));
        bench.windows()
                .create(
                        "Interference study",
                        new InterferenceView(session, chosen.apply(sites.get(0)), chosen.apply(sites.get(1))),
                        980,
                        520)
                .show();
    }

    private final class AskWhy implements Tool {
        @Override
        public String hint() {
            return "Click a place to see why its level is what it is. Alt-click does the same at any time.";
        }

        @Override
        public boolean click(Pointer at, int clickCount) {
            explainLevel(at.position());
            return true;
        }
    }

    private final class DrawLink implements Tool {
        private @Nullable LinkEnd start;

        @Override
        public String hint() {
            return start == null ? "Click a site or any point to start the link." : "Click its other end.";
        }

        @Override
        public boolean click(Pointer at, int clickCount) {
            Network network = session.project().network();
            Link template = model.template();
            if (start == null) {
                start = LinkOverlay.endAt(at, network, template.from().movedTo(at.position(), null));
                return false;
            }
            LinkEnd end = LinkOverlay.endAt(at, network, template.to().movedTo(at.position(), null));
            if (end.position().equals(start.position())) {
                return false;
            }
            List<String> names = Stream.of(start, end)
                    .flatMap(one -> Optional.ofNullable(one.siteId()).flatMap(network::site).stream())
                    .map(Site::name)
                    .toList();
            String name = names.size() == 2
                    ? String.join(" to ", names)
                    : "Link " + (session.project().links().size() + 1);
            model.add(List.of(template.withName(name).withFrom(start).withTo(end)));
            return true;
        }

        @Override
        public void draw(Pen pen, Pointer hover) {
            if (start != null) {
                pen.line(List.of(start.position(), hover.position()), pen.accent(), 2, true);
                pen.label(
                        session.look().units().distance(start.position().distanceM(hover.position())),
                        new Point(hover.pixel().x(), hover.pixel().y() - 20),
                        false);
            }
        }

        @Override
        public void reset() {
            start = null;
        }
    }
}
