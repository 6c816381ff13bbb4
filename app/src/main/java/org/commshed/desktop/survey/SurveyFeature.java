package org.commshed.desktop.survey;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonType;
import org.commshed.calibration.Provenance;
import org.commshed.calibration.TunedModel;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.link.Link;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Survey;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.project.TunedModelFile;
import org.commshed.tuning.MatchedSurvey;
import org.commshed.tuning.TunedModels;
import org.kordamp.ikonli.feather.Feather;

/** Adds drive tests: their import, tracks, panel and page, and the Measurements menu. */
public final class SurveyFeature {
    private static final List<FilePicker.Type> MODEL_FILES = List.of(FilePicker.Type.of("Tuned models", "*.json"));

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
        feature.addModels();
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
        bench.map().addOverlay(25, new TrackOverlay(session, drives, () -> {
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
        bench.addImporter(20, new Workbench.Importer(Logs::recognises, importer::take));
        bench.inspector().setPage(Selection.Kind.SURVEY, ids -> SurveyPage.of(bench, drives, ids));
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
        panel.addListener((property, before, shown) -> drives.whenReady(() -> drives.current()
                .filter(drive -> panel.get())
                .ifPresent(drive -> session.select(
                        Selection.of(Selection.Kind.SURVEY, drive.survey().id())))));
        Stream.<ObservableValue<?>>of(drives.all, drives.picked, drives.colouring, drives.problem)
                .forEach(input -> input.addListener((property, before, after) -> {
                    bench.map().redraw();
                    if (session.selected().kind() == Selection.Kind.SURVEY) {
                        bench.inspector().refresh();
                    }
                }));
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

    private void addModels() {
        eachModel("Apply a tuned model to the selection", model -> {
            Set<Integer> cells = session.selected().cellIds(session.project().network());
            session.document()
                    .edit(
                            "apply a tuned model",
                            project -> cells.isEmpty()
                                    ? TunedModels.applyToAll(project, model)
                                    : TunedModels.apply(project, model, cells));
            bench.say(model.name() + " now predicts " + (cells.isEmpty() ? "every cell" : "the selected cells"));
        });
        eachModel("About a tuned model", model -> {
            Provenance made = model.provenance();
            bench.dialogs()
                    .ask(
                            model.name(),
                            "Tuned on " + made.date() + " to " + made.samples() + (made.simulated() ? " simulated" : "")
                                    + " samples of " + String.join(", ", made.surveys())
                                    + ". Its cross-validated RMS error is "
                                    + Numbers.fixed(made.crossValidated().rmseDb(), 1)
                                    + " dB, and it gives reliability maps a σ of " + Numbers.fixed(made.sigmaDb(), 1)
                                    + " dB.\n\n"
                                    + String.join("\n", made.warnings()),
                            ButtonType.CLOSE);
        });
        eachModel(
                "Export a tuned model",
                model -> bench.files()
                        .save("Export " + model.name(), "tuned-model.json", MODEL_FILES)
                        .ifPresent(file -> bench.write(
                                "Exporting the model", file, progress -> TunedModelFile.write(model, file))));
        eachModel(
                "Remove a tuned model",
                model -> session.document()
                        .edit("remove a tuned model", project -> TunedModels.remove(project, model.name())));
        bench.menus()
                .add(
                        Menus.Name.MEASUREMENTS,
                        20,
                        new Command(
                                "Import a tuned model…",
                                () -> bench.files()
                                        .open("Import tuned models", MODEL_FILES)
                                        .forEach(file -> session.tasks()
                                                .start(
                                                        "Reading " + file.getFileName(),
                                                        progress -> TunedModelFile.read(file),
                                                        model -> {
                                                            session.document()
                                                                    .edit(
                                                                            "import a tuned model",
                                                                            project -> TunedModels.save(
                                                                                    project,
                                                                                    model.boundTo(project.network())));
                                                            bench.say("Imported " + model.name()
                                                                    + ". Apply it from the Measurements menu");
                                                        }))));
        Stream.of(CorrectionMap.values())
                .forEach(map -> bench.menus()
                        .add(
                                Menus.Name.MEASUREMENTS,
                                30,
                                new Command(map.title(), () -> session.liveMap().show(map))));
    }

    private void eachModel(String title, Consumer<TunedModel> action) {
        Supplier<List<Command>> commands = () -> session.project().fieldwork().models().stream()
                .map(model -> new Command(model.name(), () -> action.accept(model)))
                .toList();
        bench.menus().addChangingSubmenu(Menus.Name.MEASUREMENTS, 20, title, commands);
    }
}
