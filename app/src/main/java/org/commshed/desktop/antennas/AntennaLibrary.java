package org.commshed.desktop.antennas;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.commshed.antenna.AntennaFiles;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.BuiltInPatterns;
import org.commshed.antenna.Cut;
import org.commshed.antenna.ImportedPattern;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Prompts;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.project.PatternEdits;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window that lists, plots, edits, imports and exports antenna patterns. */
public final class AntennaLibrary {
    private static final int IMPORT_RANK = 23;

    private final Workbench bench;
    private final Session session;
    private final ListView<String> names = new ListView<>();
    private final PolarPlot horizontal = new PolarPlot(false);
    private final PolarPlot vertical = new PolarPlot(true);
    private final Label problems = Notes.of("warning-note");
    private final Label doubts = Notes.of("warning-note");
    private final Map<String, ImportedPattern> imported = new HashMap<>();
    private final Form<AntennaPattern> form;
    private List<String> doubtful = List.of();
    private @Nullable Stage stage;

    private AntennaLibrary(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        form = new Form<>(session.look(), () -> chosen().stream().toList(), this::edit);
    }

    public static void install(Workbench bench) {
        AntennaLibrary library = new AntennaLibrary(bench);
        bench.menus().add(Menus.Name.NETWORK, 16, new Command("Antenna library…", library::show).icon(Feather.RADIO));
        bench.addImporter(IMPORT_RANK, new Workbench.Importer(AntennaFiles::recognises, library::read));
        bench.session().document().onOpen(library.imported::clear);
    }

    private void show() {
        if (stage == null) {
            stage = bench.dialogs().window("Antenna library", build(), 1080, 660);
            session.document().onChange(this::list);
        }
        list();
        stage.show();
        stage.toFront();
    }

    private Parent build() {
        names.setId("patterns");
        names.setAccessibleText("Patterns");
        names.setPrefWidth(310);
        names.setFixedCellSize(26);
        names.setCellFactory(list -> new NameCell());
        names.getSelectionModel().selectedItemProperty().addListener((property, before, after) -> form.refresh());
        form.whenRefreshed(all -> {
            horizontal.show(all.get(0).horizontal());
            vertical.show(all.get(0).vertical());
        });
        form.note("warning-note", all -> String.join("\n", warningsOf(all.get(0))));
        form.varying(
                all -> asImported(all.get(0)), (file, stretch) -> file.ifPresent(found -> addFixes(stretch, found)));

        form.varying(all -> session.project().plan().patterns().contains(all.get(0)), this::addFields);
        return new BorderPane(
                new VBox(horizontal, vertical),
                new VBox(toolBar(), problems, doubts),
                Panels.scrolling(form.node(), 360),
                null,
                names);
    }

    private HBox toolBar() {
        HBox bar = new HBox(
                new Command(
                                "Import files…",
                                () -> read(bench.files()
                                        .open(
                                                "Import antenna patterns",
                                                List.of(FilePicker.Type.of("All files", "*")))))
                        .icon(Feather.DOWNLOAD)
                        .button(),
                new Command(
                                "Import a folder…",
                                () -> read(bench.files().folder("Import antenna patterns").stream()
                                        .toList()))
                        .icon(Feather.FOLDER)
                        .button(),
                new Command("New dish…", this::addDish).button(),
                new Command(
                                "Duplicate",
                                () -> chosen().ifPresent(pattern -> add(List.of(pattern.withName(
                                        Prompts.freeName(pattern.name() + " copy", names.getItems().stream()))))))
                        .icon(Feather.COPY)
                        .button(),
                new Command("Undo", session.document()::undo)
                        .icon(Feather.CORNER_UP_LEFT)
                        .disabledWhen(session.document().undoName().isEmpty())
                        .button(),
                Panels.spring(),
                new Command(
                                "Use for the selected cells",
                                () -> chosen().ifPresent(pattern -> session.document()
                                        .editNetwork(
                                                "use " + pattern.name(),
                                                network -> network.editCells(
                                                        session.selected().cellIds(network),
                                                        cell -> cell.edit()
                                                                .pattern(pattern)
                                                                .build()))))
                        .disabledWhen(session.selection()
                                .map(selection -> selection
                                        .cellIds(session.project().network())
                                        .isEmpty()))
                        .button(),
                new Command(
                                "Export MSI…",
                                () -> chosen().ifPresent(pattern -> bench.files()
                                        .save(
                                                "Export the pattern",
                                                pattern.name().replaceAll("[\\\\/:*?\"<>|]", "-") + ".msi",
                                                List.of(FilePicker.Type.of("Planet MSI", "*.msi")))
                                        .ifPresent(file -> bench.write(
                                                "Exporting the pattern",
                                                file,
                                                progress -> AntennaFiles.writeMsi(pattern, file)))))
                        .icon(Feather.SHARE)
                        .button());
        bar.getStyleClass().add("panel-tools");
        return bar;
    }

    /** What was read for a pattern, for as long as its cuts are those of the file. */
    private Optional<ImportedPattern> asImported(AntennaPattern pattern) {
        return Optional.ofNullable(imported.get(pattern.name()))
                .filter(file -> file.pattern().horizontal().equals(pattern.horizontal())
                        && file.pattern().vertical().equals(pattern.vertical()));
    }

    /** Those of the import that still hold. A missing gain outlasts a change of the cuts. */
    private List<String> warningsOf(AntennaPattern pattern) {
        return Stream.ofNullable(imported.get(pattern.name()))
                .flatMap(file -> file.warnings().stream())
                .filter(warning -> warning.equals(ImportedPattern.NO_GAIN)
                        ? pattern.gainDbi() == 0
                        : asImported(pattern).isPresent())
                .toList();
    }

    private boolean isDoubtful(String name) {
        return session.project()
                .plan()
                .pattern(name)
                .filter(pattern -> !warningsOf(pattern).isEmpty())
                .isPresent();
    }

    private void addFixes(Form<AntennaPattern> form, ImportedPattern file) {
        file.fixes().forEach(fix -> {
            Button button = new Command(
                            fix.description(),
                            () -> edit(
                                    "fix the pattern",
                                    pattern ->
                                            pattern.gainDbi() == file.pattern().gainDbi() && file.gainKnown()
                                                    ? fix.pattern().withName(pattern.name())
                                                    : fix.pattern()
                                                            .withName(pattern.name())
                                                            .withGainDbi(pattern.gainDbi())))
                    .icon(Feather.TOOL)
                    .tip("Undo takes it back")
                    .button();
            button.setWrapText(true);
            button.setMinSize(0, Region.USE_PREF_SIZE);
            form.add(button);
        });
        form.add(Notes.of("note", String.join("\n", file.assumptions())));
    }

    private void addFields(boolean own, Form<AntennaPattern> fields) {
        if (own) {
            fields.text("Name", "Cells that use it follow.", AntennaPattern::name, AntennaPattern::withName);
            fields.number(
                    "Gain", "At the peak.", Measure.GAIN_DBI, AntennaPattern::gainDbi, AntennaPattern::withGainDbi);
        } else {
            fields.add(Notes.of("note", "Built in. Duplicate it to edit it."));
            fields.fact("Gain", pattern -> Numbers.fixed(pattern.gainDbi(), 1) + " dBi");
        }
        fields.fact("Source", AntennaPattern::provenance);
        fields.fact(
                "Frequency",
                pattern -> Optional.ofNullable(pattern.frequencyMhz())
                        .map(mhz -> Numbers.plain(mhz) + " MHz")
                        .orElse("Not stated"));
        fields.fact("Horizontal beam", pattern -> Numbers.fixed(pattern.horizontalBeamwidthDeg(), 1) + "°");
        fields.fact("Vertical beam", pattern -> Numbers.fixed(pattern.verticalBeamwidthDeg(), 1) + "°");
        fields.fact("Electrical tilt", pattern -> Numbers.fixed(pattern.electricalTiltDeg(), 1) + "°");
        fields.fact("Front to back", pattern -> Numbers.fixed(pattern.frontToBackDb(), 1) + " dB");
        fields.fact(
                "Cells that use it", pattern -> String.valueOf(PatternEdits.uses(session.project(), pattern.name())));
        if (own) {
            fields.section("Edit");
            fields.text(
                    "Turn by",
                    "Turns the whole antenna clockwise.",
                    () -> "°",
                    pattern -> "0",
                    pattern -> "",
                    (pattern, typed) -> pattern.rotated(Measure.DEGREES.parse("The angle", typed)));
            fields.buttons(
                    new Command(
                                    "Horizontal cut…",
                                    () -> editCut(
                                            "clockwise from the boresight",
                                            AntennaPattern::horizontal,
                                            AntennaPattern::withHorizontal))
                            .button(),
                    new Command(
                                    "Vertical cut…",
                                    () -> editCut(
                                            "down from the front horizon",
                                            AntennaPattern::vertical,
                                            AntennaPattern::withVertical))
                            .button(),
                    new Command("Swap left and right", () -> edit("mirror the pattern", AntennaPattern::mirrored))
                            .button(),
                    new Command("Swap up and down", () -> edit("flip the pattern", AntennaPattern::flipped)).button(),
                    new Command(
                                    "Delete the pattern",
                                    () -> chosen().ifPresent(pattern -> session.document()
                                            .edit(
                                                    "delete " + pattern.name(),
                                                    project -> project.withPlan(
                                                            project.plan().withoutPattern(pattern.name())))))
                            .icon(Feather.TRASH_2)
                            .button());
        }
    }

    private void editCut(
            String sense, Function<AntennaPattern, Cut> get, BiFunction<AntennaPattern, Cut, AntennaPattern> set) {
        TextArea text = new TextArea(chosen().map(get).orElse(Cut.FLAT).points().entrySet().stream()
                .map(point -> Numbers.plain(point.getKey()) + "\t" + Numbers.plain(point.getValue()))
                .collect(Collectors.joining("\n")));
        text.setAccessibleText("Angles and losses");
        text.setPrefSize(380, 380);
        Label error = Notes.of("field-error");
        // The dialog holds its button for as long as a refusal shows.
        text.textProperty().addListener((property, before, after) -> error.setText(""));
        VBox content = new VBox(
                6,
                Notes.of(
                        "note",
                        "Each line has an angle (° " + sense + ") and a loss (dB). You can paste from a spreadsheet."),
                error,
                text);
        content.setPrefWidth(400);
        content.getStyleClass().add("prompt");
        while (bench.dialogs().confirm("Edit the cut", content, "Apply")) {

            try {
                edit("edit a cut", pattern -> set.apply(pattern, Cut.parse(text.getText())));
                return;
            } catch (InvalidInputException e) {
                error.setText(e.getMessage());
            }
        }
    }

    private void addDish() {
        Prompts.ask(bench, "New dish", "Its diameter and frequency", "0.9 m at 5.8 GHz", "Add", typed -> {
            String[] parts = typed.split(" at ", 2);
            if (parts.length < 2) {
                throw new InvalidInputException("Write it like this: 0.9 m at 5.8 GHz");
            }
            add(List.of(BuiltInPatterns.dish(
                    Measure.LENGTH_M.parse("Diameter", parts[0]), Measure.FREQUENCY_MHZ.parse("Frequency", parts[1]))));
        });
    }

    private void read(List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        session.tasks().start("Reading antenna patterns", progress -> AntennaFiles.readAll(paths, progress), batch -> {
            show();
            batch.patterns().forEach(file -> imported.put(file.pattern().name(), file));
            add(batch.patterns().stream().map(ImportedPattern::pattern).toList());
            problems.setText(Stream.concat(
                            batch.problems().stream().limit(5),
                            batch.problems().size() > 5
                                    ? Stream.of((batch.problems().size() - 5) + " more files could not be read")
                                    : Stream.<String>empty())
                    .collect(Collectors.joining("\n")));
            list();
            batch.patterns().stream()
                    .map(file -> file.pattern().name())
                    .filter(this::isDoubtful)
                    .findFirst()
                    .ifPresent(this::choose);
        });
    }

    private void add(List<AntennaPattern> patterns) {
        session.document().edit("add antenna patterns", project -> PatternEdits.add(project, patterns));
        patterns.stream().findFirst().ifPresent(pattern -> choose(pattern.name()));
    }

    private void edit(String name, UnaryOperator<AntennaPattern> change) {
        chosen().ifPresent(pattern -> {
            AntennaPattern edited = change.apply(pattern);
            Optional.ofNullable(imported.get(pattern.name()))
                    .ifPresent(file -> imported.putIfAbsent(edited.name(), file));
            session.document().edit(name, project -> PatternEdits.replace(project, pattern.name(), edited));
            choose(edited.name());
        });
    }

    private Optional<AntennaPattern> chosen() {
        return Optional.ofNullable(names.getSelectionModel().getSelectedItem())
                .flatMap(session.project().plan()::pattern);
    }

    private void choose(String name) {
        names.getSelectionModel().select(name);
        names.scrollTo(Math.max(0, names.getItems().indexOf(name) - 5));
    }

    private void list() {
        List<String> all = session.project().plan().allPatterns().stream()
                .map(AntennaPattern::name)
                .toList();
        if (!all.equals(names.getItems())) {
            int kept = all.indexOf(Objects.toString(names.getSelectionModel().getSelectedItem(), ""));
            names.getItems().setAll(all);
            names.getSelectionModel().select(Math.max(0, kept));
        }
        List<String> now = all.stream().filter(this::isDoubtful).toList();
        if (!now.equals(doubtful)) {
            doubtful = now;
            names.refresh();
            doubts.setText(
                    now.isEmpty()
                            ? ""
                            : (now.size() == 1 ? "One pattern has" : now.size() + " patterns have")
                                    + " a warning. Choose a marked name to read it.");
        }
        form.refresh();
    }

    private final class NameCell extends ListCell<String> {

        NameCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable String name, boolean empty) {
            super.updateItem(name, empty);
            setText(name);
            setGraphic(name != null && doubtful.contains(name) ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
        }
    }
}
