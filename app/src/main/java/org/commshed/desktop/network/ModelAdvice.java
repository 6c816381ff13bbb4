package org.commshed.desktop.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.commshed.advice.Calculator;
import org.commshed.advice.Comparison;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.model.Description;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.ModelChoice;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;

/** The model's warnings for some cells, and the advisor's pick for them, as the calculator would give it. */
final class ModelAdvice {
    private static final int MOST_CASES = 20;

    private final Workbench bench;
    private final Session session;
    private final Command follow = new Command("Use the recommended model", this::follow)
            .tip(
                    "Switch the selected cells or, with none selected, the project to the model that the advisor recommends");

    ModelAdvice(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    /** What is said about some cells. {@code better} is the recommended model, unless it is the one in use. */
    private record Words(String warnings, String advice, Optional<Description> better) {}

    /** All that the words depend on, for one cell. */
    private record Case(
            Propagation propagation, double frequencyMhz, double txHeightM, double rxHeightM, double radiusKm) {}

    Command command() {
        return follow;
    }

    /** Adds the notes to a form whose subjects stand for some cells. */
    <T> void addTo(Form<T> form, Function<List<T>, List<Cell>> cellsOf) {
        Label warnings = Notes.of("warning-note");
        Label advice = Notes.of("note");
        Button button = follow.button("Use recommended");
        button.managedProperty().bind(button.visibleProperty());
        Stream.of(warnings, advice, button).forEach(form::add);
        AtomicReference<@Nullable List<Case>> last = new AtomicReference<>();
        form.whenRefreshed(subjects -> {
            List<Case> cases = cases(session.project(), cellsOf.apply(subjects));
            if (!cases.equals(last.getAndSet(cases))) {
                Words words = about(cases);
                warnings.setText(words.warnings());
                advice.setText(words.advice());
                button.setVisible(words.better().isPresent());
                words.better().ifPresent(model -> {
                    button.setText("Use " + model.name());
                    button.setAccessibleText(button.getText());
                });
            }
        });
    }

    /** The cells in play that predict with the project's own model. */
    static List<Cell> followersOf(Project project) {
        return project.cellsInPlay().stream()
                .filter(cell -> cell.propagation() == null)
                .toList();
    }

    private void follow() {
        Project project = session.project();
        Set<Integer> ids = session.selected().cellIds(project.network());
        List<Cell> cells = ids.isEmpty()
                ? followersOf(project)
                : project.network().cells().stream()
                        .filter(cell -> ids.contains(cell.id()))
                        .toList();
        Words words = about(cases(project, cells));
        words.better()
                .ifPresentOrElse(
                        model -> session.document()
                                .edit("use the recommended model", now -> switched(now, ids, model.id())),
                        () -> bench.dialogs()
                                .inform(
                                        "The model stays as it is",
                                        cells.isEmpty()
                                                ? "No cell uses the project's model. Add a site, or select some cells."
                                                : words.advice().isEmpty() ? words.warnings() : words.advice()));
    }

    private static Project switched(Project project, Set<Integer> cellIds, String model) {
        return cellIds.isEmpty()
                ? project.withPropagation(project.propagation().withModel(model))
                : project.withNetwork(project.network()
                        .editCells(
                                cellIds,
                                cell -> cell.edit()
                                        .propagation(project.propagationOf(cell).withModel(model))
                                        .build()));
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

    private Words about(List<Case> cases) {
        Catalog catalog = session.catalog();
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
            // The calculator knows no terrain, and would advise against the model that a new project is given for it.
            return ModelChoice.overTerrain(
                            session.project(),
                            cases.stream().map(Case::frequencyMhz).toList(),
                            catalog)
                    .filter(choice -> cases.stream()
                            .allMatch(one -> one.propagation().model().equals(choice.model())))
                    .map(choice -> new Words(warnings, "Advice: " + choice.reason(), Optional.empty()))
                    .orElseGet(() -> compared(cases, warnings, catalog));
        } catch (InvalidInputException e) {
            return new Words(String.valueOf(e.getMessage()), "", Optional.empty());
        }
    }

    private static Words compared(List<Case> cases, String warnings, Catalog catalog) {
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
                .anyMatch(comparison -> !comparison.recommended().model().id().equals(pick.id()))) {
            return new Words(
                    warnings, "These cells differ too much for one piece of advice: select one.", Optional.empty());
        }
        boolean inUse = cases.stream().allMatch(one -> one.propagation().model().equals(pick.id()));
        return new Words(
                warnings, "Advice: " + comparisons.get(0).reason(), inUse ? Optional.empty() : Optional.of(pick));
    }
}
