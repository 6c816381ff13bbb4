package org.commshed.desktop.cells;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellList;
import org.commshed.celllist.ColumnMapping;
import org.commshed.celllist.ImportedCells;
import org.commshed.celllist.ListDefaults;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.EpsgCodes;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.form.Tone;
import org.commshed.desktop.frame.Prompts;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Bounds;
import org.commshed.geo.MissingCoordinateSystem;
import org.commshed.model.Numbers;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.network.Template;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;

/** The dialog that shows a cell list before it is imported, with how each column is read and what will come of it. */
final class CellImport {
    private static final int MOST_REMARKS = 2000;

    private final Workbench bench;
    private final Session session;
    private final CellList list;
    private final Follower follower;
    private final ObjectProperty<Choices> choices;
    private final ObjectProperty<Optional<ImportedCells>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final Label verdict = Notes.of("verdict");
    private final TextArea remarks = new TextArea();

    private record Choices(ColumnMapping mapping, ListDefaults defaults) {}

    private CellImport(Workbench bench, CellList list) {
        this.bench = bench;
        this.list = list;
        session = bench.session();
        follower = new Follower(session.tasks());
        ColumnMapping remembered = ColumnMapping.fromText(session.preferences().text(key(), ""));
        choices = new SimpleObjectProperty<>(
                new Choices(remembered.indexes().isEmpty() ? list.guess() : remembered, ListDefaults.NONE));
        choices.addListener((property, before, after) -> read());
    }

    /** Opens a file in the background, and then the dialog. */
    static void start(Workbench bench, Path file, Runnable onImported) {
        open(bench, file, null, onImported);
    }

    private static void open(Workbench bench, Path file, @Nullable Integer epsg, Runnable onImported) {
        bench.session()
                .tasks()
                .<Optional<CellList>>start(
                        "Reading " + file.getFileName(),
                        progress -> {
                            try {
                                return Optional.of(CellList.open(file, epsg));
                            } catch (MissingCoordinateSystem e) {
                                return Optional.empty();
                            }
                        },
                        opened -> Platform.runLater(() -> opened.ifPresentOrElse(
                                list -> new CellImport(bench, list).show(file, onImported),
                                () -> Prompts.ask(
                                        bench,
                                        "Which coordinate system?",
                                        file.getFileName() + " does not say. Give its EPSG code, such as 27700.",
                                        "",
                                        "Continue",
                                        typed -> open(bench, file, EpsgCodes.parse(typed), onImported)))));
    }

    private String key() {
        return "cell-list." + list.signature();
    }

    private void show(Path file, Runnable onImported) {
        verdict.setId("import-verdict");
        remarks.setId("import-remarks");
        remarks.setAccessibleText("Rows that are left out, and other remarks");
        remarks.setEditable(false);
        remarks.setWrapText(true);
        remarks.setPrefRowCount(5);
        VBox report = new VBox(6, verdict, remarks);
        VBox.setVgrow(remarks, Priority.ALWAYS);
        HBox.setHgrow(report, Priority.ALWAYS);
        TableView<List<String>> preview = preview();
        VBox.setVgrow(preview, Priority.ALWAYS);
        CheckBox replace = replacing();
        VBox content = new VBox(
                8,
                Notes.of(
                        "note",
                        "Check what each column is read as. Your choice is remembered for lists with these headings."),
                preview,
                new HBox(10, defaults(), report),
                replace);
        content.setPrefSize(1000, 540);
        content.getStyleClass().add("prompt");
        read();
        if (bench.dialogs()
                .confirm("Import " + file.getFileName(), content, "Import", outcome.map(Optional::isPresent))) {
            outcome.get()
                    .ifPresent(cells -> session.attempt("The list cannot be imported", () -> {
                        session.document()
                                .edit(
                                        "import " + file.getFileName(),
                                        project -> cells.addTo(replace.isSelected() ? withoutSites(project) : project));
                        session.preferences().set(key(), choices.get().mapping().toText());
                        session.preferences().save();
                        bench.map()
                                .fit(cells.sites().stream()
                                        .filter(site -> cells.farSites().stream()
                                                .noneMatch(far ->
                                                        far.site().position().equals(site.position())))
                                        .map(site -> Bounds.around(site.position(), 3000))
                                        .reduce(Bounds::union)
                                        .orElseThrow());
                        bench.say("Imported " + Numbers.counted(cells.cellCount(), "cell"));
                        onImported.run();
                    }));
        }
    }

    /** It starts ticked in a new project that has not been touched, whose one site is only there to show something. */
    private CheckBox replacing() {
        List<Site> sites = session.project().network().sites();
        CheckBox replace = new CheckBox(
                sites.size() == 1
                        ? "Replace “" + sites.get(0).name() + "”, the site that is there now"
                        : "Replace the " + sites.size() + " sites that are there now");
        replace.setId("replace-sites");
        replace.setMnemonicParsing(false);
        replace.setTooltip(Notes.tooltip("Unticked, the list is added to them."));
        replace.setVisible(!sites.isEmpty());
        replace.setManaged(!sites.isEmpty());
        Document document = session.document();
        replace.setSelected(sites.size() == 1
                && document.originProperty().get().folder() == null
                && document.undoName().get().isEmpty());
        return replace;
    }

    private static Project withoutSites(Project project) {
        return project.editNetwork(network -> Network.EMPTY);
    }

    private TableView<List<String>> preview() {
        TableView<List<String>> table = new TableView<>(FXCollections.observableArrayList(list.firstRows()));
        table.setId("import-preview");
        table.setAccessibleText("The first rows of the file");
        table.setFixedCellSize(24);
        table.setMinHeight(150);
        table.setPlaceholder(Notes.placeholder("The file has no rows."));
        List<Optional<CellColumn>> meanings = Stream.concat(
                        Stream.of(Optional.<CellColumn>empty()),
                        Stream.of(CellColumn.values()).map(Optional::of))
                .toList();
        for (String heading : list.headings()) {
            int index = table.getColumns().size();
            ComboBox<Optional<CellColumn>> chooser = Choosers.of(
                    meanings, meaning -> meaning.map(CellColumn::label).orElse("(not read)"));
            chooser.setId("column-" + index);
            chooser.setAccessibleText("How " + heading + " is read");
            chooser.setPrefWidth(124);
            Runnable show = () -> {
                chooser.setValue(choices.get().mapping().columnAt(index));
                chooser.setOpacity(chooser.getValue().isPresent() ? 1 : 0.6);
            };
            show.run();
            choices.addListener((property, before, after) -> show.run());
            chooser.valueProperty().addListener((property, before, meaning) -> {
                Choices now = choices.get();
                if (!meaning.equals(now.mapping().columnAt(index))) {
                    choices.set(new Choices(now.mapping().with(index, meaning.orElse(null)), now.defaults()));
                }
            });
            TableColumn<List<String>, String> column = Tables.text("", 138, row -> row.get(index));
            column.setSortable(false);
            column.setGraphic(new VBox(3, new Label(heading), chooser));
            table.getColumns().add(column);
        }
        return table;
    }

    private Node defaults() {
        Form<Choices> form = Form.over(session.look(), choices).asTyped();
        form.epsg(
                "Coordinates",
                "The EPSG code of eastings and northings. Degrees, UTM and MGRS need none.",
                now -> list.needsCoordinateSystem(now.mapping()) ? "Which system?" : "WGS 84",
                now -> now.mapping().epsg(),
                (now, epsg) -> new Choices(now.mapping().withEpsg(epsg), now.defaults()));
        form.section("For what the list leaves out");
        Form<ListDefaults> rest = form.part(Choices::defaults, (now, defaults) -> new Choices(now.mapping(), defaults));
        rest.choice(
                "Template",
                "Gives every value that a row does not.",
                Stream.concat(
                                Stream.of(Optional.<Template>empty()),
                                session.project().plan().allTemplates().stream().map(Optional::of))
                        .toList(),
                template -> template.map(Template::name).orElse("None"),
                now -> Optional.ofNullable(now.template()),
                (now, template) -> new ListDefaults(template.orElse(null), now.heightM(), now.frequencyMhz()));
        rest.optionalNumber(
                "Height",
                "For rows that give none.",
                Measure.LENGTH_M,
                now -> "",
                ListDefaults::heightM,
                (now, value) -> new ListDefaults(now.template(), value, now.frequencyMhz()));
        rest.optionalNumber(
                "Frequency",
                "For rows that give none.",
                Measure.FREQUENCY_MHZ,
                now -> "",
                ListDefaults::frequencyMhz,
                (now, value) -> new ListDefaults(now.template(), now.heightM(), value));
        VBox node = form.node();
        node.setMinWidth(330);
        node.setPrefWidth(330);
        return node;
    }

    private void read() {
        Choices asked = choices.get();
        Project project = session.project();
        outcome.set(Optional.empty());
        remarks.clear();
        List<CellColumn> missing = asked.mapping().missing(asked.defaults());
        if (list.needsCoordinateSystem(asked.mapping())) {
            Tone.DOUBTFUL.show(
                    verdict, "Which coordinate system? These are not degrees: type the EPSG code under Coordinates.");
        } else if (!missing.isEmpty()) {
            Tone.DOUBTFUL.show(
                    verdict,
                    "The list lacks: " + missing.stream().map(CellColumn::label).collect(Collectors.joining(", "))
                            + ". Choose the column above"
                            + (missing.stream().allMatch(CellColumn::isOfSite)
                                    ? "."
                                    : ", or give a template or a value."));
        } else {
            Tone.DOUBTFUL.show(verdict, "Reading…");
            follower.request(
                    progress -> list.read(asked.mapping(), asked.defaults(), project),
                    cells -> {
                        if (asked.equals(choices.get())) {
                            report(cells);
                        }
                    },
                    failure -> {
                        if (asked.equals(choices.get())) {
                            Tone.BAD.show(verdict, failure);
                        }
                    });
        }
    }

    private void report(ImportedCells cells) {
        outcome.set(Optional.of(cells));
        Tone tone = cells.badRows().isEmpty() && cells.farSites().isEmpty() ? Tone.GOOD : Tone.DOUBTFUL;
        tone.show(
                verdict,
                Numbers.counted(cells.cellCount(), "cell") + " at "
                        + Numbers.counted(cells.sites().size(), "site") + "."
                        + (cells.badRows().isEmpty()
                                ? ""
                                : " Rows left out: " + cells.badRows().size() + ".")
                        + (cells.farSites().isEmpty()
                                ? ""
                                : " Sites far from the others: "
                                        + cells.farSites().size() + "."));
        remarks.setText(Stream.of(
                        cells.farSites().stream().map(ImportedCells.FarSite::message),
                        cells.warnings().stream(),
                        cells.badRows().stream().limit(MOST_REMARKS).map(ImportedCells.BadRow::message),
                        cells.assumptions().stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n")));
    }
}
