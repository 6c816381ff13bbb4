package org.commshed.desktop.survey;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.DroppedFiles;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.link.Link;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Survey;
import org.commshed.project.Project;
import org.commshed.tuning.MatchedSurvey;
import org.kordamp.ikonli.feather.Feather;

/** Adds drive tests: their import, tracks, panel and page. */
public final class SurveyFeature {

    private final Workbench bench;
    private final Session session;
    private final Drives drives;

    private SurveyFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        drives = new Drives(session);
    }

    /** {@code explain} shows the profile of a path. */
    public static void install(Workbench bench, Consumer<Link> explain) {
        SurveyFeature feature = new SurveyFeature(bench);
        feature.addDrives(explain);
        feature.addSelection();
        TunedModelCommands.addTo(bench);
    }

    private void addDrives(Consumer<Link> explain) {
        BooleanProperty open = new SimpleBooleanProperty();
        LogImport importer = new LogImport(bench, drives, () -> open.set(true));
        Command importing = new Command("Import a drive test…", importer::choose)
                .icon(Feather.UPLOAD)
                .keys("Shortcut+Shift+M")
                .tip("A log with positions and levels or path losses");
        Command tune = new Command("Tune a model…", () -> drives.whenReady(this::tune))
                .icon(Feather.SLIDERS)
                .keys("Shortcut+T")
                .tip("Fit the best model to the drive tests that are shown")
                .disabledWhen(session.document()
                        .projectProperty()
                        .map(project -> project.fieldwork().surveys().isEmpty()));
        Command profile = new Command(
                        "Sample's profile",
                        () -> pickedPath()
                                .ifPresentOrElse(
                                        explain, () -> bench.say("That sample has no cell, so it has no path")))
                .tip("Show the path from the picked sample's cell. A second click on a sample does the same")
                .disabledWhen(drives.picked.map(Optional::isEmpty));
        BooleanProperty panel =
                bench.dock().add("Drive tests", () -> new DrivePanel(bench, drives, importing, profile, tune).node());
        open.bindBidirectional(panel);
        // With the panel open, a click moves its pick; otherwise, or on the same sample again, it shows the profile.
        AtomicReference<Optional<Drives.Pick>> clicked = new AtomicReference<>(Optional.empty());
        bench.map().addOverlay(Stratum.TRACKS, new TrackOverlay(session, drives, () -> {
            if (drives.picked.get().equals(clicked.getAndSet(drives.picked.get())) || !panel.get()) {
                pickedPath().ifPresentOrElse(explain, () -> open.set(true));
            }
        }));
        bench.menus().add(Menus.Name.MEASUREMENTS, 10, importing, tune, profile);
        bench.menus()
                .addChangingSubmenu(
                        Menus.Name.MEASUREMENTS,
                        10,
                        "Drive test's settings",
                        () -> session.project().fieldwork().surveys().stream()
                                .map(survey -> new Command(
                                        survey.name(),
                                        () -> session.select(Selection.of(Selection.Kind.SURVEY, survey.id()))))
                                .toList());
        session.onSelect(bench.map()::redraw);
        bench.drops().add(DroppedFiles.Kind.LOG, Logs::recognises, importer::take);
        panel.addListener((property, before, shown) -> drives.whenReady(() -> drives.current()
                .filter(drive -> panel.get())
                .ifPresent(drive -> session.select(
                        Selection.of(Selection.Kind.SURVEY, drive.survey().id())))));
        Changes.follow(
                () -> {
                    bench.map().redraw();
                    if (session.selected().kind() == Selection.Kind.SURVEY) {
                        bench.inspector().refresh();
                    }
                },
                drives.all,
                drives.picked,
                drives.colouring,
                drives.problem);
    }

    private void addSelection() {
        FilterAreas areas = new FilterAreas(bench, drives);
        bench.menus()
                .addSubmenu(
                        Menus.Name.MEASUREMENTS, 10, "Filter by area", List.of(areas.keep, areas.drop, areas.clear));
        bench.inspector().setPage(Selection.Kind.SURVEY, ids -> SurveyPage.of(session, drives, areas, ids));
        session.keepSelectionWithin(
                Selection.Kind.SURVEY,
                project -> project.fieldwork().surveys().stream().map(Survey::id));
        bench.onDelete(
                Selection.Kind.SURVEY,
                ids -> session.document()
                        .edit(
                                "remove a drive test",
                                project -> project.withFieldwork(project.fieldwork()
                                        .withSurveys(project.fieldwork().surveys().stream()
                                                .filter(survey -> !ids.contains(survey.id()))
                                                .toList()))));

        bench.onZoom(
                Selection.Kind.SURVEY,
                ids -> drives.whenReady(() -> drives.current()
                        .ifPresent(drive ->
                                bench.map().fit(drive.samples().bounds().grown(0.1)))));
    }

    private void tune() {
        if (drives.all.get().stream().noneMatch(drives::isShown)) {
            drives.current()
                    .ifPresent(drive -> session.select(
                            Selection.of(Selection.Kind.SURVEY, drive.survey().id())));
        }
        new TuningWindow(bench, drives).show();
    }

    private Optional<Link> pickedPath() {
        Project project = session.project();
        return drives.picked
                .get()
                .flatMap(pick -> drives.of(pick.surveyId()).flatMap(drive -> {
                    MatchedSurvey matched = drive.filtered().survey();
                    return project.network()
                            .cell(matched.cellId(pick.sample()))
                            .map(cell -> Link.fromCell(
                                    project.network().siteOf(cell.id()).orElseThrow(),
                                    cell,
                                    project.propagationOf(cell),
                                    project.receiver().withHeightM(matched.rxHeightM(pick.sample())),
                                    matched.position(pick.sample())));
                }));
    }
}
