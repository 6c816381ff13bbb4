package org.commshed.desktop.online;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Bounds;
import org.commshed.geo.Point;
import org.commshed.home.Downloads;
import org.commshed.online.Download;
import org.commshed.online.Online;
import org.commshed.online.Place;
import org.commshed.project.NewProject;
import org.commshed.task.Progress;
import org.kordamp.ikonli.feather.Feather;

/** Adds downloads, the base map, the search for places, the credits on the map, and the settings. */
public final class OnlineFeature {
    private static final double LEAST_VIEW_M = 3000;
    private final Workbench bench;
    private final Session session;
    private final Connection connection;
    private long projectsOpened;
    private Optional<Place> visited = Optional.empty();

    private interface Fetching {
        Download fetch(Online online, Path folder, Progress progress);
    }

    private OnlineFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        connection = new Connection(bench);
    }

    /** Install it last: a place is searched for only when nothing else in the search box is chosen. */
    public static void install(Workbench bench) {
        new OnlineFeature(bench).install();
    }

    private void install() {
        BaseMap baseMap = new BaseMap(bench, connection);
        bench.map().addPanel(new CreditPanel(session, bench.map(), baseMap), Pos.BOTTOM_CENTER);
        bench.menus()
                .add(
                        Menus.Name.FILE,
                        30,
                        new Command("Download terrain and land cover…", this::downloadGround)
                                .icon(Feather.DOWNLOAD_CLOUD),
                        new Command("Download buildings in view", this::downloadBuildings));
        bench.menus()
                .add(
                        Menus.Name.EDIT,
                        90,
                        new Command("Settings…", () -> {
                                    new SettingsDialog(bench, connection).show();
                                    baseMap.restart();
                                })
                                .icon(Feather.SETTINGS)
                                .keys("Shortcut+Comma")
                                .tip(
                                        "Units, coordinates, going online, the size of the cache or clear the cache, addresses of services, and P.1546 tables"));
        bench.search()
                .addFinder(query -> query.matches("[^\\p{L}]*")
                        ? Stream.empty()
                        : Stream.of(new Command("Search for the place “" + query + "”", () -> search(query))));
        bench.map()
                .addOverlay(
                        Stratum.FOUND_PLACE,
                        pen -> visited.ifPresent(place -> {
                            Point at = pen.at(place.position());
                            pen.dot(at, 5, pen.accent(), pen.paper());
                            pen.label(place.shortName(), new Point(at.x(), at.y() - 19), false);
                        }));
        session.document().onChange(() -> visited = Optional.empty());
        session.document().onOpen(() -> projectsOpened++);
    }

    private void downloadGround() {
        Optional<Bounds> needed = NewProject.groundNeeded(session.project());
        ButtonType project = new ButtonType("For the project", ButtonBar.ButtonData.YES);
        ButtonType view = new ButtonType("For the view", ButtonBar.ButtonData.NO);
        ButtonType answer = bench.dialogs()
                .ask(
                        "Download terrain and land cover",
                        "Copernicus terrain at 30 m and ESA WorldCover at 10 m, for what the map shows"
                                + (needed.isPresent() ? " or for all that the project's sites and links reach" : "")
                                + ". Where the project has finer terrain or land cover of its own, that is still used.",
                        needed.isPresent() ? new ButtonType[] {project, view} : new ButtonType[] {view});
        if (!answer.equals(ButtonType.CANCEL)) {
            Bounds area = answer.equals(project)
                    ? needed.orElseThrow()
                    : bench.map().view().bounds();
            download("terrain and land cover", (online, folder, progress) -> online.ground(area, folder, progress));
        }
    }

    private void downloadBuildings() {
        Bounds area = bench.map().view().bounds();
        download("buildings", (online, folder, progress) -> online.buildings(area, folder, progress));
    }

    private void download(String what, Fetching fetching) {
        if (!connection.ask()) {
            return;
        }
        Online online = connection.online();
        long forProject = projectsOpened;
        session.tasks()
                .start(
                        "Downloading " + what,
                        progress -> fetching.fetch(online, Downloads.folder(session.home()), progress),
                        download -> {
                            if (forProject == projectsOpened) {
                                session.select(Selection.NOTHING);
                                session.document()
                                        .edit(
                                                "download " + what,
                                                project -> project.withLayers(download.addedTo(project.layers())));
                                bench.say("Downloaded " + what);
                                connection.tellNotes(download.notes());
                            }
                        });
    }

    private void search(String name) {
        if (connection.ask()) {
            Online online = connection.online();
            session.tasks().start("Searching for the place", progress -> online.search(name, progress), places -> {
                bench.say(
                        places.isEmpty()
                                ? "No place is called “" + name + "”"
                                : "Place names " + Online.OPENSTREETMAP_CREDIT);
                if (places.size() == 1) {
                    goTo(places.get(0));
                } else {
                    bench.search()
                            .offer(places.stream()
                                    .map(place -> new Command(place.name(), () -> goTo(place)))
                                    .toList());
                }
            });
        }
    }

    /** The place is marked until the next edit, since there may be nothing else to see there yet. */
    private void goTo(Place place) {
        visited = Optional.of(place);
        bench.map().fit(place.bounds().union(Bounds.around(place.position(), LEAST_VIEW_M)));
    }
}
