package org.commshed.project;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.commshed.antenna.AntennaPattern;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Template;

/** Changes to a project's patterns that the cells of every scenario, and the templates, follow. */
public final class PatternEdits {
    private PatternEdits() {}

    /**
     * Puts an edited pattern, perhaps under another name, in the place of one. Cells that were at the old pattern's own
     * tilt move to the new one's.
     *
     * @throws InvalidInputException if its new name is that of another of the project's patterns
     */
    public static Project replace(Project project, String name, AntennaPattern edited) {
        Plan rest = project.plan().withoutPattern(name);
        if (rest.patterns().stream().anyMatch(other -> other.name().equalsIgnoreCase(edited.name()))) {
            throw new InvalidInputException("There is already a pattern named '" + edited.name() + "'");
        }
        return follow(project, rest.withPatterns(List.of(edited)), Map.of(name, edited));
    }

    /** Adds patterns, or replaces those of the same names. Cells that name them follow as in {@link #replace}. */
    public static Project add(Project project, List<AntennaPattern> patterns) {
        Map<String, AntennaPattern> byName = patterns.stream()
                .collect(Collectors.toMap(AntennaPattern::name, pattern -> pattern, (first, second) -> second));
        return patterns.isEmpty() ? project : follow(project, project.plan().withPatterns(patterns), byName);
    }

    private static Project follow(Project project, Plan changed, Map<String, AntennaPattern> byOldName) {
        Map<String, AntennaPattern> lookUp = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        lookUp.putAll(byOldName);
        UnaryOperator<Cell> follow = cell -> {
            AntennaPattern pattern = cell.patternName() == null ? null : lookUp.get(cell.patternName());
            if (pattern == null) {
                return cell;
            }
            double oldTiltDeg = project.tabulatedPatternOf(cell)
                    .map(AntennaPattern::nominalTiltDeg)
                    .orElse(0.0);
            Cell.Builder moved = cell.edit().pattern(pattern);
            return (cell.electricalTiltDeg() == oldTiltDeg ? moved : moved.electricalTiltDeg(cell.electricalTiltDeg()))
                    .build();
        };
        Plan plan = changed.withScenarios(
                changed.scenario(),
                changed.otherScenarios().stream()
                        .map(other -> new Scenario(other.name(), applied(other.network(), follow)))
                        .toList());
        for (Template template : changed.templates()) {
            plan = plan.withTemplate(new Template(
                    template.name(), template.cells().stream().map(follow).toList(), template.receiver()));
        }
        return project.withPlan(plan).withNetwork(applied(project.network(), follow));
    }

    /** How many cells, in all scenarios, name a pattern. */
    public static long uses(Project project, String name) {
        return Scenarios.all(project).stream()
                .flatMap(scenario -> scenario.network().cells().stream())
                .filter(cell -> name.equalsIgnoreCase(cell.patternName()))
                .count();
    }

    private static Network applied(Network network, UnaryOperator<Cell> change) {
        return network.editCells(network.cells().stream().map(Cell::id).collect(Collectors.toSet()), change);
    }
}
