package org.commshed.desktop.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.map.Pen;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultDefinition.Step;
import org.commshed.quantity.Measure;
import org.kordamp.ikonli.feather.Feather;

/** The steps of a result's legend: a colour, a limit and a label for each, the highest first. */
final class LegendEditor {
    private final ResultCommands commands;
    private final BiConsumer<String, UnaryOperator<ResultDefinition>> edit;
    private final Label error = Notes.of("field-error");

    LegendEditor(ResultCommands commands, BiConsumer<String, UnaryOperator<ResultDefinition>> edit) {
        this.commands = commands;
        this.edit = edit;
    }

    void addTo(Form<ResultDefinition> form) {
        Label title = Notes.of("section-title");
        form.add(title);
        form.whenRefreshed(all -> title.setText("Legend"
                + (all.get(0).kind().unit().isEmpty()
                        ? ""
                        : " (" + all.get(0).kind().unit() + ")")));
        form.varying(all -> commands.stepsOf(all.get(0)).size(), (count, rows) -> {
            for (int index = count - 1; index >= 0; index--) {
                addRow(rows, index, count);
            }
        });
        form.add(error);
        form.buttons(
                commands.addStep.button("Add a step"),
                commands.recolour.button("Recolour"),
                commands.reset.button("Reset"));
    }

    private void addRow(Form<ResultDefinition> form, int index, int count) {
        ColorPicker colour = new ColorPicker();
        colour.setStyle("-fx-color-label-visible: false;");
        colour.setAccessibleText("Colour");
        colour.setTooltip(Notes.tooltip("The step's colour"));
        colour.setMinWidth(Control.USE_PREF_SIZE);
        colour.setOnAction(event ->
                changeStep(index, step -> new Step(step.limit(), Pen.rgb(colour.getValue()), step.label())));
        TextField limit = field(
                "Limit",
                index,
                (step, typed) -> new Step(Measure.RATIO.parse("Limit", typed), step.colour(), step.label()));
        TextField label = field("Label", index, (step, typed) -> new Step(step.limit(), step.colour(), typed.strip()));
        HBox.setHgrow(label, Priority.ALWAYS);
        Button remove = new Command("Remove the step", () -> change(steps -> steps.remove(index)))
                .icon(Feather.X)
                .iconButton();
        remove.setVisible(count > 1);
        HBox row = new HBox(4, colour, limit, label, remove);
        row.getStyleClass().add("legend-step");
        form.add(row);
        form.whenRefreshed(all -> {
            Step step = commands.stepsOf(all.get(0)).get(index);
            colour.setValue(Pen.colour(step.colour()));
            show(limit, Numbers.plain(step.limit()));
            show(label, step.label());
        });
    }

    private static void show(TextField field, String text) {
        if (!text.equals(field.getUserData())) {
            field.setUserData(text);
            field.setText(text);
        }
    }

    private TextField field(String name, int index, BiFunction<Step, String, Step> set) {
        TextField field = new TextField();
        field.setId(name.toLowerCase(Locale.ROOT) + "-" + index);
        field.setPromptText(name);
        field.setAccessibleText(name);
        field.setPrefColumnCount(4);
        Runnable commit = () -> {
            String typed = field.getText();
            if (!typed.equals(field.getUserData())) {
                field.setText(String.valueOf(field.getUserData()));
                changeStep(index, step -> set.apply(step, typed));
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, before, focused) -> commit.run());
        return field;
    }

    private void changeStep(int index, UnaryOperator<Step> change) {
        change(steps -> {
            if (index < steps.size()) {
                steps.set(index, change.apply(steps.get(index)));
            }
        });
    }

    private void change(Consumer<List<Step>> change) {
        try {
            edit.accept("edit the legend", result -> {
                List<Step> steps = new ArrayList<>(commands.stepsOf(result));
                change.accept(steps);
                return result.withLegend(steps);
            });
            error.setText("");
        } catch (InvalidInputException e) {
            error.setText(e.getMessage());
        }
    }
}
