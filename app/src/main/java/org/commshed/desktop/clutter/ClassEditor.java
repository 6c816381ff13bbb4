package org.commshed.desktop.clutter;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.collections.ListChangeListener;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.commshed.clutter.ClassTables;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.clutter.Cover;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.session.Look;
import org.commshed.desktop.session.Session;
import org.commshed.model.Environment;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Measure;

/** The table of clutter classes, beside the fields of those that are selected. */
final class ClassEditor {
    private final Session session;
    private final ClutterEdits edits;
    private final TableView<Integer> table =
            Tables.of("Clutter classes", "There are no classes. Add one, or load a preset.");
    private final Label refusal = Notes.of("field-error");
    private final Form<Clutter> form;

    ClassEditor(Session session, ClutterEdits edits) {
        this.session = session;
        this.edits = edits;
        form = new Form<>(session.look(), () -> List.of(edits.clutter()), edits::edit);
    }

    Parent node() {
        table.setId("class-table");
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.getSelectionModel().getSelectedItems().addListener((ListChangeListener<Integer>)
                change -> form.refresh());
        addColumns();
        form.choice(
                "Clutter enters as",
                "The one way in which the receiver's clutter counts.",
                List.of(ClutterUse.values()),
                ClutterUse::label,
                Clutter::use,
                Clutter::withUse);
        form.note("note", all -> all.get(0).use().summary());
        form.varying(all -> selectedIds(), (ids, stretch) -> addFields(ids, stretch));
        session.document().projectProperty().addListener((property, before, after) -> {
            if (!before.clutter().equals(after.clutter())) {
                refresh();
            }
        });
        session.look().imperial().addListener((property, before, after) -> {
            addColumns();
            form.refresh();
        });
        refresh();
        table.getSelectionModel().selectFirst();
        HBox buttons = new HBox(
                6,
                button(
                        "Add a class",
                        "Add a class to the table",
                        () -> table.getSelectionModel().clearAndSelect(indexOf(edits.addClass()))),
                button("Remove", "Remove the selected classes", () -> edits.removeClasses(selectedIds())),
                Panels.spring(),
                button(
                        "Standard classes",
                        "Replace the table with the 17 standard classes",
                        () -> edits.useTable(ClassTables.STANDARD)),
                button(
                        "Astrix classes",
                        "Replace the table with the 18 classes of Astrix 5.2",
                        () -> edits.useTable(ClassTables.ASTRIX)));
        VBox bottom = new VBox(refusal, buttons);
        bottom.getStyleClass().add("form");
        return new BorderPane(
                new BorderPane(table, null, null, bottom, null), null, Panels.scrolling(form.node(), 310), null, null);
    }

    private int indexOf(int id) {
        table.scrollTo(Integer.valueOf(id));
        return table.getItems().indexOf(id);
    }

    private Set<Integer> selectedIds() {
        return Set.copyOf(table.getSelectionModel().getSelectedItems());
    }

    /** The table's items are ids, so that an edit keeps the selection. */
    private void refresh() {
        List<Integer> ids =
                edits.clutter().classes().stream().map(ClutterClass::id).toList();
        if (!Set.copyOf(ids).equals(Set.copyOf(table.getItems()))) {
            table.getSelectionModel().clearSelection();
            table.getItems().setAll(ids);
        }
        refusal.setText("");
        table.refresh();
        form.refresh();
    }

    private void addColumns() {
        Look look = session.look();
        table.getColumns()
                .setAll(List.of(
                        Tables.<Integer>numbers("Id", 36, 0, id -> id),
                        Tables.<Integer>nodes(
                                "Class",
                                165,
                                id -> edits.clutter()
                                        .byId(id)
                                        .map(row ->
                                                new Label(row.name(), new Rectangle(20, 14, Pen.colour(row.colour()))))
                                        .orElseGet(Label::new)),
                        words("Stands for", 105, ClutterClass::cover),
                        figures(
                                "Height, " + look.unit(Measure.LENGTH_M),
                                84,
                                row -> look.shown(Measure.LENGTH_M, row.heightM())),
                        figures("Loss, dB", 76, ClutterClass::lossDb),
                        words("Environment", 108, ClutterClass::environment),
                        figures("σ, dB", 58, ClutterClass::sigmaDb),
                        figures("Indoor, dB", 92, ClutterClass::indoorLossDb)));
    }

    private TableColumn<Integer, String> words(String heading, double width, Function<ClutterClass, Object> get) {
        return Tables.text(
                heading,
                width,
                id -> edits.clutter().byId(id).map(get).map(Choosers::label).orElse(""));
    }

    private TableColumn<Integer, Double> figures(String heading, double width, Function<ClutterClass, Double> get) {
        return Tables.numbers(
                heading, width, 1, id -> edits.clutter().byId(id).map(get).orElse(Double.NaN));
    }

    private void addFields(Set<Integer> ids, Form<Clutter> stretch) {
        if (ids.isEmpty()) {
            stretch.add(Notes.placeholder("Select classes in the table to change them."));
            return;
        }
        BiConsumer<String, UnaryOperator<ClutterClass>> edit = (name, change) -> edits.edit(
                name,
                clutter -> clutter.withClasses(clutter.classes().stream()
                        .map(row -> ids.contains(row.id()) ? change.apply(row) : row)
                        .toList()));
        Form<ClutterClass> fields = stretch.linked(
                () -> ids.stream()
                        .flatMap(id -> edits.clutter().byId(id).stream())
                        .toList(),
                edit);
        fields.section(ids.size() == 1 ? "Class" : ids.size() + " classes");
        if (ids.size() == 1) {
            fields.text(
                    "Class name", "The name in the read-out and in lists.", ClutterClass::name, ClutterClass::withName);
        }
        addColour(fields, edit);
        fields.choice(
                "Stands for",
                "Published land cover of this kind is read as the first class that stands for it.",
                List.of(Cover.values()),
                Choosers::label,
                ClutterClass::cover,
                ClutterClass::withCover);
        fields.number(
                "Class height",
                "The height of its trees or roofs.",
                Measure.LENGTH_M,
                ClutterClass::heightM,
                ClutterClass::withHeightM);
        fields.number(
                "Loss",
                "What a receiver below that height loses, against open ground.",
                Measure.DECIBELS,
                ClutterClass::lossDb,
                ClutterClass::withLossDb);
        fields.choice(
                "Environment",
                "For models that have one, such as Hata.",
                List.of(Environment.values()),
                Choosers::label,
                ClutterClass::environment,
                ClutterClass::withEnvironment);
        fields.number(
                "Spread σ",
                "The standard deviation of the level from place to place.",
                Measure.DECIBELS,
                ClutterClass::sigmaDb,
                ClutterClass::withSigmaDb);
        fields.number(
                "Indoor loss",
                "What a receiver indoors loses.",
                Measure.DECIBELS,
                ClutterClass::indoorLossDb,
                ClutterClass::withIndoorLossDb);
    }

    private static void addColour(Form<ClutterClass> fields, BiConsumer<String, UnaryOperator<ClutterClass>> edit) {
        ColorPicker colour = new ColorPicker();
        AtomicBoolean showing = new AtomicBoolean();
        colour.valueProperty().addListener((property, before, chosen) -> {
            if (!showing.get()) {
                edit.accept("change a class's colour", row -> row.withColour(Pen.rgb(chosen)));
            }
        });
        fields.row("Colour", "The colour on the map.", colour);
        fields.whenRefreshed(rows -> {
            showing.set(true);
            colour.setValue(Pen.colour(rows.get(0).colour()));
            showing.set(false);
        });
    }

    private Button button(String name, String tip, Runnable action) {
        return new Command(name, () -> {
                    try {
                        action.run();
                    } catch (InvalidInputException e) {
                        refusal.setText("Not done. " + e.getMessage());
                    }
                })
                .tip(tip)
                .button();
    }
}
