package org.commshed.desktop.network;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.commshed.advice.Calculator;
import org.commshed.advice.Comparison;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.session.Session;
import org.commshed.model.Description;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;

/** The model's warnings for some cells, and the advisor's pick for them, as the calculator would give it. */
final class ModelAdvice {
    private static final int MOST_CASES = 20;

    private ModelAdvice() {}

    /** What is said about some cells. {@code better} is the recommended model, unless it is the one in use. */
    record Words(String warnings, String advice, Optional<Description> better) {}

    /** All that the words depend on, for one cell. */
    private record Case(
            Propagation propagation, double frequencyMhz, double txHeightM, double rxHeightM, double radiusKm) {}

    /**
     * Adds the notes to a form.
     *
     * @param cellsOf the cells that the form's subjects stand for
     * @param use switches cells to the model with an id
     */
    static <T> void add(
            Form<T> form, Session session, Function<List<T>, List<Cell>> cellsOf, BiConsumer<String, List<Cell>> use) {
        Label warnings = Notes.of("warning-note");
        Label advice = Notes.of("note");
        Button button = new Button();
        button.setId("use-recommended");
        button.setMnemonicParsing(false);
        button.setTooltip(Notes.tooltip("Switch to the model that the advisor recommends"));
        button.managedProperty().bind(button.visibleProperty());
        Stream.of(warnings, advice, button).forEach(form::add);
        AtomicReference<@Nullable List<Case>> last = new AtomicReference<>();
        ObjectProperty<List<Cell>> current = new SimpleObjectProperty<>(List.of());
        form.whenRefreshed(subjects -> {
            current.set(cellsOf.apply(subjects));
            List<Case> cases = cases(session.project(), current.get());
            if (!cases.equals(last.getAndSet(cases))) {
                Words words = about(cases, session.catalog());
                warnings.setText(words.warnings());
                advice.setText(words.advice());
                button.setVisible(words.better().isPresent());
                words.better().ifPresent(model -> {
                    button.setText("Use " + model.name());
                    button.setOnAction(event -> use.accept(model.id(), current.get()));
                });
            }
        });
    }

    private static List<Case> cases(Project project, List<Cell> cells) {
        return cells.stream()
                .map(cell -> new Case(
                        project.propagationOf(cell),
                        cell.frequencyMhz(),
                        cell.heightM(),
                        project.receiver().heightM(),
                        project.coverage().radiusKm()))
                .distinct()
                .limit(MOST_CASES)
                .toList();
    }

    private static Words about(List<Case> cases, Catalog catalog) {
        if (cases.isEmpty()) {
            return new Words("", "", Optional.empty());
        }
        try {
            String warnings = cases.stream()
                    .flatMap(one -> catalog
                            .predictor(one.propagation(), one.frequencyMhz(), one.txHeightM(), one.rxHeightM())
                            .warningsWithin(one.radiusKm())
                            .stream())
                    .distinct()
                    .limit(4)
                    .collect(Collectors.joining("\n"));
            String tuned = cases.stream()
                    .flatMap(one -> Stream.ofNullable(one.propagation().tuning()))
                    .map(tuning -> "“" + tuning.name() + "”")
                    .distinct()
                    .collect(Collectors.joining(", "));
            if (!tuned.isEmpty()) {
                return new Words(
                        warnings,
                        "Tuned to measurements as " + tuned + ". Choosing another model drops the tuning.",
                        Optional.empty());
            }
            List<Comparison> comparisons = cases.stream()
                    .map(one -> new Calculator(catalog)
                            .compareForCell(
                                    new Radio(
                                            one.frequencyMhz(),
                                            one.txHeightM(),
                                            one.rxHeightM(),
                                            one.propagation().kFactor(),
                                            one.propagation().settings()),
                                    one.radiusKm()))
                    .toList();
            Description pick = comparisons.get(0).recommended().model();
            if (comparisons.stream()
                    .anyMatch(
                            comparison -> !comparison.recommended().model().id().equals(pick.id()))) {
                return new Words(
                        warnings, "These cells differ too much for one piece of advice: select one.", Optional.empty());
            }
            boolean inUse =
                    cases.stream().allMatch(one -> one.propagation().model().equals(pick.id()));
            return new Words(
                    warnings, "Advice: " + comparisons.get(0).reason(), inUse ? Optional.empty() : Optional.of(pick));
        } catch (InvalidInputException e) {
            return new Words(String.valueOf(e.getMessage()), "", Optional.empty());
        }
    }
}
