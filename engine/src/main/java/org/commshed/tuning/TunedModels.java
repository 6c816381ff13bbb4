package org.commshed.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.calibration.TunedModel;
import org.commshed.network.Cell;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.Scenarios;

/** Puts tuned models into a project, and to use. Each call gives a new project, and so is one step to undo. */
public final class TunedModels {
    private TunedModels() {}

    /** Keeps a model under its name. Whatever used an earlier one of that name now uses this one. */
    public static Project save(Project project, TunedModel model) {
        List<TunedModel> models = new ArrayList<>(project.fieldwork().models());
        models.removeIf(other -> other.name().equals(model.name()));
        models.add(model);
        return replace(project, model.name(), old -> model.propagation())
                .withFieldwork(project.fieldwork().withModels(models));
    }

    /** A model from elsewhere, bound to a project's cells, under a name that replaces none of the project's other models. */
    public static TunedModel adopted(Project project, TunedModel foreign) {
        TunedModel bound = foreign.boundTo(project.network());
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? bound : bound.withName(bound.name() + " (" + n + ")"))
                .filter(named -> project.fieldwork().models().stream()
                        .noneMatch(own -> own.name().equals(named.name()) && !own.equals(named)))
                .findFirst()
                .orElseThrow();
    }

    /** Keeps a model, and makes some cells use it. */
    public static Project apply(Project project, TunedModel model, Set<Integer> cellIds) {
        Project saved = save(project, model);
        return saved.withNetwork(saved.network()
                .editCells(
                        cellIds,
                        cell -> cell.edit().propagation(model.propagation()).build()));
    }

    /** Keeps a model, and makes it the project's own and that of every cell. */
    public static Project applyToAll(Project project, TunedModel model) {
        Project saved = save(project, model);
        return saved.withPropagation(model.propagation())
                .withNetwork(saved.network()
                        .editCells(
                                ids(saved),
                                cell -> cell.edit().propagation(null).build()));
    }

    /**
     * Forgets a model. Whatever used it goes back to the model that it was tuned from, but keeps any of that model's own
     * parameters that were fitted.
     */
    public static Project remove(Project project, String name) {
        return replace(project, name, old -> old.withTuning(null))
                .withFieldwork(project.fieldwork()
                        .withModels(project.fieldwork().models().stream()
                                .filter(model -> !model.name().equals(name))
                                .toList()));
    }

    private static Project replace(Project project, String name, UnaryOperator<Propagation> change) {
        UnaryOperator<Propagation> ifNamed =
                old -> old.tuning() != null && old.tuning().name().equals(name) ? change.apply(old) : old;
        Project changed = project.withPropagation(ifNamed.apply(project.propagation()))
                .withLinks(project.links().stream()
                        .map(link -> link.withPropagation(ifNamed.apply(link.propagation())))
                        .toList());
        for (String scenario : Scenarios.names(project)) {
            changed = Scenarios.switchTo(changed, scenario);
            changed = changed.withNetwork(changed.network()
                    .editCells(
                            ids(changed),
                            cell -> cell.propagation() == null
                                    ? cell
                                    : cell.edit()
                                            .propagation(ifNamed.apply(cell.propagation()))
                                            .build()));
        }
        return Scenarios.switchTo(changed, project.plan().scenario());
    }

    private static Set<Integer> ids(Project project) {
        return project.network().cells().stream().map(Cell::id).collect(Collectors.toSet());
    }
}
