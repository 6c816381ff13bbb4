package org.commshed.project;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;

/**
 * The variants of a project's network. {@link Project#network} is always the active one, and all else is shared. A name
 * that is unknown, or already taken, is an {@link InvalidInputException}.
 */
public final class Scenarios {
    private Scenarios() {}

    /** Every scenario, the active one included, in the order of their names. */
    public static List<Scenario> all(Project project) {
        return Stream.concat(
                        Stream.of(new Scenario(project.plan().scenario(), project.network())),
                        project.plan().otherScenarios().stream())
                .sorted(Comparator.comparing(Scenario::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public static List<String> names(Project project) {
        return all(project).stream().map(Scenario::name).toList();
    }

    public static Scenario named(Project project, String name) {
        return all(project).stream()
                .filter(scenario -> scenario.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "There is no scenario '" + name + "'. The project has " + String.join(", ", names(project))));
    }

    /** Copies the active network under a name, and makes the copy the active one. */
    public static Project create(Project project, String name) {
        return activate(project, new Scenario(name, project.network()), all(project));
    }

    public static Project switchTo(Project project, String name) {
        Scenario chosen = named(project, name);
        return activate(project, chosen, others(project, chosen));
    }

    public static Project rename(Project project, String name, String newName) {
        Scenario old = named(project, name);
        Project renamed = activate(project, new Scenario(newName, old.network()), others(project, old));
        return isActive(project, old)
                ? renamed
                : switchTo(renamed, project.plan().scenario());
    }

    /** Removes a scenario, which may not be the only one. If it was active, the first of the others takes its place. */
    public static Project delete(Project project, String name) {
        Scenario gone = named(project, name);
        List<Scenario> left = others(project, gone);
        if (left.isEmpty()) {
            throw new InvalidInputException("A project needs at least one scenario");
        }
        Project first = activate(project, left.get(0), left.subList(1, left.size()));
        return isActive(project, gone) ? first : switchTo(first, project.plan().scenario());
    }

    private static boolean isActive(Project project, Scenario scenario) {
        return scenario.name().equals(project.plan().scenario());
    }

    private static List<Scenario> others(Project project, Scenario one) {
        return all(project).stream()
                .filter(other -> !other.name().equals(one.name()))
                .toList();
    }

    private static Project activate(Project project, Scenario active, List<Scenario> others) {
        return project.withNetwork(active.network()).withPlan(project.plan().withScenarios(active.name(), others));
    }
}
