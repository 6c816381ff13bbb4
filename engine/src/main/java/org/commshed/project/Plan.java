package org.commshed.project;

import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.BuiltInPatterns;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Filter;
import org.commshed.network.Presets;
import org.commshed.network.Receiver;
import org.commshed.network.Template;
import org.jspecify.annotations.Nullable;

/**
 * What a project keeps beside its active network. Things are known by their names, in any letter case: a {@code with}
 * method replaces the one of that name, or adds it.
 *
 * @param scenario the name of the active network; null stands for "Base"
 * @param filter null stands for {@link Filter#DEFAULT}
 * @param templates the user's own, beside the {@link Presets}
 * @param receivers the user's own profiles, beside the {@link Presets}
 * @param patterns the project's own, in the order of their names
 */
public record Plan(
        @Nullable String scenario,
        @Nullable Filter filter,
        List<ResultDefinition> results,
        List<Template> templates,
        List<Receiver> receivers,
        List<AntennaPattern> patterns,
        List<Scenario> otherScenarios) {
    public static final Plan EMPTY = new Plan(null, null, List.of(), List.of(), List.of(), List.of(), List.of());

    public Plan {
        scenario = Scenario.requireName(Objects.requireNonNullElse(scenario, "Base"));
        filter = Objects.requireNonNullElse(filter, Filter.DEFAULT);
        results = distinct("result", results, ResultDefinition::name);
        templates = distinct("template", templates, Template::name);
        receivers = distinct("receiver", receivers, Receiver::name);
        patterns = distinct("pattern", patterns, AntennaPattern::name).stream()
                .sorted(Comparator.comparing(AntennaPattern::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        otherScenarios = List.copyOf(otherScenarios);
        distinct(
                "scenario",
                Stream.concat(Stream.of(scenario), otherScenarios.stream().map(Scenario::name))
                        .toList(),
                name -> name);
    }

    @Override
    public String scenario() {
        return Objects.requireNonNull(scenario);
    }

    @Override
    public Filter filter() {
        return Objects.requireNonNull(filter);
    }

    /** The pattern with a name: the project's own, or else a built-in one. */
    public Optional<AntennaPattern> pattern(String name) {
        List<String> names = new AbstractList<>() {
            @Override
            public String get(int index) {
                return patterns.get(index).name();
            }

            @Override
            public int size() {
                return patterns.size();
            }
        };
        int index = Collections.binarySearch(names, name, String.CASE_INSENSITIVE_ORDER);
        return index >= 0 ? Optional.of(patterns.get(index)) : BuiltInPatterns.named(name);
    }

    public Optional<ResultDefinition> result(String name) {
        return results.stream()
                .filter(result -> result.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The user's patterns, then the built-in ones that none of them hides. */
    public List<AntennaPattern> allPatterns() {
        return ownFirst(patterns, BuiltInPatterns.all(), AntennaPattern::name);
    }

    /** The user's templates, then the presets that none of them hides. */
    public List<Template> allTemplates() {
        return ownFirst(templates, Presets.TEMPLATES, Template::name);
    }

    /** The user's receiver profiles, then the presets that none of them hides. */
    public List<Receiver> allReceivers() {
        return ownFirst(receivers, Presets.RECEIVERS, Receiver::name);
    }

    public Plan withFilter(Filter value) {
        return new Plan(scenario, value, results, templates, receivers, patterns, otherScenarios);
    }

    public Plan withResult(ResultDefinition value) {
        return withResults(put(results, List.of(value), ResultDefinition::name));
    }

    /** Changes a result in its place, perhaps to another name. */
    public Plan editResult(String name, UnaryOperator<ResultDefinition> change) {
        return withResults(results.stream()
                .map(result -> result.name().equalsIgnoreCase(name) ? change.apply(result) : result)
                .toList());
    }

    public Plan withoutResult(String name) {
        return withResults(remove(results, name, ResultDefinition::name));
    }

    public Plan withTemplate(Template value) {
        return withTemplates(put(templates, List.of(value), Template::name));
    }

    public Plan withoutTemplate(String name) {
        return withTemplates(remove(templates, name, Template::name));
    }

    public Plan withReceiver(Receiver value) {
        return withReceivers(put(receivers, List.of(value), Receiver::name));
    }

    public Plan withoutReceiver(String name) {
        return withReceivers(remove(receivers, name, Receiver::name));
    }

    /** Adds or replaces patterns, and keeps the others. To change one that cells use, see {@link PatternEdits}. */
    public Plan withPatterns(List<AntennaPattern> added) {
        return withOnlyPatterns(put(patterns, added, AntennaPattern::name));
    }

    /** Cells that name it fall back on their parametric antenna, with a warning. */
    public Plan withoutPattern(String name) {
        return withOnlyPatterns(remove(patterns, name, AntennaPattern::name));
    }

    Plan withScenarios(String active, List<Scenario> others) {
        return new Plan(active, filter, results, templates, receivers, patterns, others);
    }

    private Plan withResults(List<ResultDefinition> value) {
        return new Plan(scenario, filter, value, templates, receivers, patterns, otherScenarios);
    }

    private Plan withTemplates(List<Template> value) {
        return new Plan(scenario, filter, results, value, receivers, patterns, otherScenarios);
    }

    private Plan withReceivers(List<Receiver> value) {
        return new Plan(scenario, filter, results, templates, value, patterns, otherScenarios);
    }

    private Plan withOnlyPatterns(List<AntennaPattern> value) {
        return new Plan(scenario, filter, results, templates, receivers, value, otherScenarios);
    }

    private static <T> List<T> distinct(String what, List<T> items, Function<T, String> name) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (T item : items) {
            if (!seen.add(name.apply(item))) {
                throw new InvalidInputException("There is already a " + what + " named '" + name.apply(item) + "'");
            }
        }
        return List.copyOf(items);
    }

    private static <T> List<T> put(List<T> items, List<T> added, Function<T, String> name) {
        Map<String, T> byName = new LinkedHashMap<>();
        Stream.concat(items.stream(), added.stream())
                .forEach(item -> byName.put(name.apply(item).toLowerCase(Locale.ROOT), item));
        return List.copyOf(byName.values());
    }

    private static <T> List<T> ownFirst(List<T> own, List<T> given, Function<T, String> name) {
        return put(Stream.concat(own.stream(), given.stream()).toList(), own, name);
    }

    private static <T> List<T> remove(List<T> items, String gone, Function<T, String> name) {
        return items.stream()
                .filter(item -> !name.apply(item).equalsIgnoreCase(gone))
                .toList();
    }
}
