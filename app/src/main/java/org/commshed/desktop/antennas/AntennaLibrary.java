package org.commshed.desktop.antennas;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.commshed.antenna.AntennaFiles;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.BuiltInPatterns;
import org.commshed.antenna.ImportedPattern;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.DroppedFiles;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Prompts;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.model.InvalidInputException;
import org.commshed.project.PatternEdits;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window that lists, plots, edits, imports and exports antenna patterns. */
public final class AntennaLibrary {

    private final Workbench bench;
    private final Session session;
    private final ListView<String> names = new ListView<>();
    private final PolarPlot horizontal = new PolarPlot(false);
    private final PolarPlot vertical = new PolarPlot(true);
    private final Label problems = Notes.of("warning-note");
    private final Label doubts = Notes.of("warning-note");
    private final Imports imports;
    private final Command importFiles;
    private final Command importFolder;
    private final Command addDish;
    private final Form<AntennaPattern> form;
    private List<String> doubtful = List.of();
    private @Nullable Stage stage;

    private AntennaLibrary(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        imports = new Imports(session);
        form = new PatternFields(bench, imports, this::chosen, this::choose).form();
        importFiles = new Command(
                        "Import antenna patterns…",
                        () -> read(bench.files().open("Import antenna patterns", List.of())))
                .icon(Feather.DOWNLOAD);
        importFolder = new Command(
                        "Import a folder of patterns…",
                        () -> read(bench.files().folder("Import antenna patterns").stream()
                                .toList()))
                .icon(Feather.FOLDER);
        addDish = new Command("New dish…", this::addDish)
                .tip("Make the pattern of a dish from its diameter and frequency");
    }

    public static void install(Workbench bench) {
        AntennaLibrary library = new AntennaLibrary(bench);
        Command open = new Command("Antenna library…", library::show)
                .icon(Feather.RADIO)
                .tip("Plot, edit, duplicate and export antenna patterns, and use them for cells");
        bench.menus()
                .addSubmenu(
                        Menus.Name.NETWORK,
                        16,
                        "Antennas",
                        List.of(open, library.importFiles, library.importFolder, library.addDish));
        bench.drops().add(DroppedFiles.Kind.ANTENNA, AntennaFiles::recognises, library::read);
    }

    private void show() {
        if (stage == null) {
            stage = bench.windows().create("Antenna library", build(), 1080, 660);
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

        return new BorderPane(
                new VBox(horizontal, vertical),
                new VBox(toolBar(), problems, doubts),
                Panels.scrolling(form.node(), 360),
                null,
                names);
    }

    private HBox toolBar() {
        ObservableValue<Boolean> noCells = session.selection()
                .map(selection -> selection.cellIds(session.project().network()).isEmpty());
        HBox bar = new HBox(
                importFiles.button("Import files…"),
                importFolder.button("Import a folder…"),
                addDish.button(),
                onChosen("Duplicate", this::duplicate).icon(Feather.COPY).button(),
                Panels.spring(),
                onChosen("Use for the selected cells", this::use)
                        .disabledWhen(noCells)
                        .button(),
                onChosen("Export MSI…", this::export).icon(Feather.SHARE).button());
        bar.getStyleClass().add("panel-tools");
        return bar;
    }

    private Command onChosen(String name, Consumer<AntennaPattern> action) {
        return new Command(name, () -> chosen().ifPresent(action));
    }

    private void duplicate(AntennaPattern pattern) {
        add(List.of(pattern.withName(Prompts.freeName(pattern.name() + " copy", names.getItems().stream()))));
    }

    private void use(AntennaPattern pattern) {
        session.document()
                .editNetwork(
                        "use " + pattern.name(),
                        network -> network.editCells(
                                session.selected().cellIds(network),
                                cell -> cell.edit().pattern(pattern).build()));
    }

    private void export(AntennaPattern pattern) {
        bench.files()
                .save("Export the pattern", pattern.name() + ".msi", List.of(FilePicker.Type.of("Planet MSI", "*.msi")))
                .ifPresent(file ->
                        bench.write("Exporting the pattern", file, progress -> AntennaFiles.writeMsi(pattern, file)));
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
            batch.patterns().forEach(imports::add);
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
                    .filter(imports::isDoubtful)
                    .findFirst()
                    .ifPresent(this::choose);
        });
    }

    private void add(List<AntennaPattern> patterns) {
        show();
        session.document().edit("add antenna patterns", project -> PatternEdits.add(project, patterns));
        patterns.stream().findFirst().ifPresent(pattern -> choose(pattern.name()));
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
        List<String> now = all.stream().filter(imports::isDoubtful).toList();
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
