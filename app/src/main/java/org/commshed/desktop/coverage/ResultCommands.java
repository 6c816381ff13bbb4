package org.commshed.desktop.coverage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.PolygonTool;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.map.Legends;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultDefinition.Step;
import org.kordamp.ikonli.feather.Feather;

/** What can be done to the selected named result: its area and its legend. */
final class ResultCommands {
    private static final double FIRST_GAP = 5;
    private static final int NEW_COLOUR = 0xf8961e;

    final Command drawArea;
    final Command shareArea;
    final Command addStep;
    final Command recolour;
    final Command reset;

    private final Session session;

    ResultCommands(Workbench bench) {
        session = bench.session();
        drawArea = new Command("Draw the result's area", () -> {
                    int index = selectedIndex();
                    bench.map()
                            .tool()
                            .set(Optional.of(new PolygonTool(
                                    "the result's area",
                                    area -> edit(index, "draw the result's area", result -> result.withArea(area)))));
                })
                .icon(Feather.HEXAGON)
                .disabledWhen(unless(result -> true));
        shareArea = command("Use the project's area", result -> result.withArea(null))
                .disabledWhen(unless(result -> result.area() != null));
        ObservableValue<Boolean> noSteps = unless(result -> !result.kind().isCategorical());
        addStep = command("Add a step to the legend", this::extended).disabledWhen(noSteps);
        recolour = command("Recolour the legend", this::recoloured)
                .tip("Spread the usual colours evenly over the steps")
                .disabledWhen(noSteps);
        reset = command("Reset the legend", result -> result.withLegend(List.of()))
                .tip("Go back to the default legend, which follows the threshold")
                .disabledWhen(noSteps);
    }

    List<Command> all() {
        return List.of(drawArea, shareArea, addStep, recolour, reset);
    }

    /** The result at a place in the project's list. */
    Optional<ResultDefinition> at(int index) {
        return session.project().plan().results().stream().skip(index).findFirst();
    }

    void edit(int index, String name, UnaryOperator<ResultDefinition> change) {
        at(index)
                .ifPresent(result -> session.document()
                        .edit(name, project -> project.withPlan(project.plan().editResult(result.name(), change))));
    }

    List<Step> stepsOf(ResultDefinition result) {
        return Legends.steps(session.project(), result);
    }

    private Command command(String name, UnaryOperator<ResultDefinition> change) {
        return new Command(name, () -> edit(selectedIndex(), name.toLowerCase(Locale.ROOT), change));
    }

    private int selectedIndex() {
        return Collections.min(session.selected().ids());
    }

    /** True unless a result is selected, and passes a test. */
    private ObservableValue<Boolean> unless(Predicate<ResultDefinition> test) {
        return Bindings.createBooleanBinding(
                () -> session.selected().kind() != Selection.Kind.RESULT
                        || at(selectedIndex()).filter(test).isEmpty(),
                session.selection(),
                session.document().projectProperty());
    }

    private ResultDefinition extended(ResultDefinition result) {
        List<Step> steps = new ArrayList<>(stepsOf(result));
        double top = steps.get(steps.size() - 1).limit();
        double gap = steps.size() > 1 ? top - steps.get(steps.size() - 2).limit() : FIRST_GAP;
        steps.add(new Step(top + gap, NEW_COLOUR, ""));
        return result.withLegend(steps);
    }

    private ResultDefinition recoloured(ResultDefinition result) {
        List<Step> steps = stepsOf(result);
        List<Step> even = Legends.evenlyColoured(
                result.kind(), steps.stream().map(Step::limit).toList());
        return result.withLegend(IntStream.range(0, steps.size())
                .mapToObj(i -> new Step(
                        steps.get(i).limit(), even.get(i).colour(), steps.get(i).label()))
                .toList());
    }
}
