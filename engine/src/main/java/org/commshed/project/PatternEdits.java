package org.commshed.project;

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
        double oldTiltDeg = project.plan().pattern(name).map(AntennaPattern::nominalTiltDeg).orElse(Double.NaN);
        UnaryOperator<Cell> follow = cell -> !name.equalsIgnoreCase(cell.patternName())
                ? cell
                : cell.edit()
                        .pattern(edited)
                        .electricalTiltDeg(cell.electricalTiltDeg() == oldTiltDeg ? edited.nominalTiltDeg() : cell.electricalTiltDeg())
                        .build();
        Plan plan = rest.withPatterns(List.of(edited)).withScenarios(rest.scenario(), rest.otherScenarios().stream()
                .map(other -> new Scenario(other.name(), applied(other.network(), follow)))
                .toList());
        for (Template template : rest.templates()) {
            plan = plan.withTemplate(new Template(template.name(), template.cells().stream().map(follow).toList(), template.receiver()));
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
