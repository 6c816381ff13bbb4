package org.commshed.desktop.antennas;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.Cut;
import org.commshed.antenna.ImportedPattern;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.project.PatternEdits;
import org.commshed.quantity.Measure;
import org.kordamp.ikonli.feather.Feather;

/** The form of the library's chosen pattern: its figures, what is doubtful about its file, and its edits. */
final class PatternFields {
    private final Workbench bench;
    private final Session session;
    private final Imports imports;
    private final Supplier<Optional<AntennaPattern>> chosen;
    private final Consumer<String> choose;

    /** {@code choose} is given the pattern's name after each edit, which may have changed it. */
    PatternFields(
            Workbench bench, Imports imports, Supplier<Optional<AntennaPattern>> chosen, Consumer<String> choose) {
        this.bench = bench;
        this.imports = imports;
        this.chosen = chosen;
        this.choose = choose;
        session = bench.session();
    }

    Form<AntennaPattern> form() {
        Form<AntennaPattern> form =
                new Form<>(session.look(), () -> chosen.get().stream().toList(), this::edit);
        form.note("warning-note", all -> String.join("\n", imports.warningsOf(all.get(0))));
        form.varying(
                all -> imports.asImported(all.get(0)),
                (file, stretch) -> file.ifPresent(found -> addFixes(stretch, found)));
        form.varying(all -> session.project().plan().patterns().contains(all.get(0)), this::addFields);
        return form;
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
                                    () -> chosen.get()
                                            .ifPresent(pattern -> session.document()
                                                    .edit(
                                                            "delete " + pattern.name(),
                                                            project -> project.withPlan(project.plan()
                                                                    .withoutPattern(pattern.name())))))
                            .icon(Feather.TRASH_2)
                            .button());
        }
    }

    private void editCut(
            String sense, Function<AntennaPattern, Cut> get, BiFunction<AntennaPattern, Cut, AntennaPattern> set) {
        TextArea text = new TextArea(chosen.get().map(get).orElse(Cut.FLAT).points().entrySet().stream()
                .map(point -> Numbers.plain(point.getKey()) + "\t" + Numbers.plain(point.getValue()))
                .collect(Collectors.joining("\n")));
        text.setAccessibleText("Angles and losses");
        text.setTooltip(Notes.tooltip("An angle and a loss on each line"));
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

    private void edit(String name, UnaryOperator<AntennaPattern> change) {
        chosen.get().ifPresent(pattern -> {
            AntennaPattern edited = change.apply(pattern);
            imports.renamed(pattern.name(), edited.name());
            session.document().edit(name, project -> PatternEdits.replace(project, pattern.name(), edited));
            choose.accept(edited.name());
        });
    }
}
