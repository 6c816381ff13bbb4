package org.commshed.result;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.CoverageEngine;
import org.commshed.coverage.Fingerprint;
import org.commshed.coverage.Outcome;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legends;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Site;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.Scenarios;
import org.commshed.task.Progress;

/**
 * The results of a project on its geodata. Making one costs nothing; the engine holds the caches. What cannot be computed,
 * such as a project with no sites, is an {@link InvalidInputException}.
 */
public record Results(CoverageEngine engine, Project project, Geodata geodata) {
    public Result compute(ResultDefinition definition, Progress progress) {
        return compute(definition, calculation(definition), progress);
    }

    /** Like {@link #compute}, but coarse and quick. */
    public Result preview(ResultDefinition definition, Progress progress) {
        return compute(definition, chosen(engine.preview(settledBy(definition), geodata), definition), progress);
    }

    /** What {@link Result#fingerprint} would be now. It runs no model. */
    public Fingerprint fingerprint(ResultDefinition definition) {
        return calculation(definition).fingerprint(definition.kind(), definition.thresholdIn(project));
    }

    /** The calculation behind a result: its cells, over its area, at its resolution. */
    public Calculation calculation(ResultDefinition definition) {
        return chosen(engine.calculate(settledBy(definition), geodata), definition);
    }

    /** The results of one of the project's scenarios, on the lattice of the active one. */
    public Results inScenario(String name) {
        CoverageSettings settings = project.coverage();
        List<Site> sites = project.network().sites();
        Project pinned = settings.epsg() != null || sites.isEmpty()
                ? project
                : project.withCoverage(settings.withEpsg(
                        Projection.utmAt(sites.get(0).position()).epsg().orElseThrow()));
        return new Results(engine, Scenarios.switchTo(pinned, name), geodata);
    }

    private Result compute(ResultDefinition definition, Calculation calculation, Progress progress) {
        double threshold = definition.thresholdIn(project);
        Outcome outcome = calculation.outcome(definition.kind(), threshold, progress);
        return new Result(
                definition,
                outcome.grid(),
                Legends.of(project, definition),
                outcome.warnings(),
                calculation.fingerprint(definition.kind(), threshold),
                calculation);
    }

    private Project settledBy(ResultDefinition definition) {
        CoverageSettings own = project.coverage();
        return project.withCoverage(
                own.withSize(own.radiusKm(), Objects.requireNonNullElse(definition.resolutionM(), own.resolutionM()))
                        .withArea(definition.area() == null ? own.area() : definition.area()));
    }

    private static Calculation chosen(Calculation whole, ResultDefinition definition) {
        return definition.cellIds().isEmpty() ? whole : whole.only(Set.copyOf(definition.cellIds()));
    }
}
