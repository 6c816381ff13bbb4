package org.commshed.planning;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.commshed.coverage.CoverageEngine;
import org.commshed.coverage.Reach;
import org.commshed.geodata.Geodata;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.project.Project;
import org.commshed.project.Scenarios;
import org.commshed.task.Progress;

/** What every optimiser starts from. */
public record Planner(CoverageEngine engine, Geodata geodata, Project project, Demand demand) {
    /** The project with a network as a new, active scenario, under a name that is free. */
    public static Project withScenario(Project project, String name, Network network) {
        List<String> taken = Scenarios.names(project).stream()
                .map(other -> other.toLowerCase(Locale.ROOT))
                .toList();
        String free = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? name : name + " (" + n + ")")
                .filter(one -> !taken.contains(one.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
        return Scenarios.create(project, free).editNetwork(before -> network);
    }

    /** The cells in play, and their signals at the points of the demand. */
    Map<Cell, Reach> reaches(Progress progress) {
        Map<Cell, Reach> reaches = engine.calculate(project, geodata).reaches(demand.points(), progress);
        if (reaches.isEmpty()) {
            throw new InvalidInputException("There are no cells in play to work on");
        }
        return reaches;
    }

    /** Measures a changed network against the project's own. */
    Proposed propose(
            String name, Network network, List<List<String>> changes, List<String> warnings, Progress progress) {
        Project changed = withScenario(project, name, network);
        return new Proposed(
                changed,
                Proposed.Figures.of(this, project, progress.part(0, 0.5)),
                Proposed.Figures.of(this, changed, progress.part(0.5, 1)),
                changes,
                warnings);
    }
}
