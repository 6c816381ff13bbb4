package org.commshed.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.Described;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.EffectiveHeight;

/** Writes docs/models.md from the catalogue's descriptions. */
final class ModelReference {
    static final String COMMAND = "mvn test -pl model-catalog -Dtest=ModelReferenceTest -Dcommshed.updateDocs=true";

    private static final String INTRODUCTION = """
            # Models

            A prediction is a [model](#propagation-models), a [diffraction method](#diffraction-methods), an
            [effective-height rule](#effective-height) and any [added losses](#added-losses). Choose them by id, and set
            parameters with `--set NAME=VALUE`. Outside its range a model still answers, with a warning that names the
            quantity. A model that includes the ground takes only the diffraction in excess of a smooth earth, so on flat
            ground it gives its textbook value.
            """;

    private static final String ADVICE = """
            ## Which model to use

            The calculator and `commshed compare` recommend one. Each test breaks the ties of the one before.

            1. It was made for the surroundings, and the frequency is within an octave of its band. Failing that come
               models made for other surroundings, and then those of *reference* standing. With `los=true`, free space
               counts as made for any surroundings.
            2. It is in range or, if none is, its worst quantity is out by the fewest doublings.
            3. Its band is nearest to the frequency.
            4. In range, it has the best standing: *specific*, *established*, *general*, then *rough*. Out of range, it is
               *established*, or else the least stretched. The standings are our own.
            5. For a cell, it holds nearest to the mast. A model is in range for a cell if it holds from a third of the
               radius to the edge, which is eight ninths of the area.
            """;

    private final Catalog catalog;

    ModelReference(Catalog catalog) {
        this.catalog = catalog;
    }

    String markdown() {
        List<String> blocks = new ArrayList<>();
        blocks.add("<!-- Generated from the descriptions in the source by: " + COMMAND + " -->");
        blocks.add(INTRODUCTION.strip());
        blocks.add(table(
                List.of("Model", "MHz", "km", "Mast, m", "Receiver, m", "Made for", "Standing"),
                catalog.models().stream().map(model -> overview(model.description()))));
        blocks.add("A dash means no fixed limit. Where the range depends on the settings, the model's entry says how.");
        blocks.add(ADVICE.strip());
        blocks.addAll(section("Propagation models", catalog.models()));
        blocks.addAll(section("Diffraction methods", catalog.diffractionMethods()));
        blocks.addAll(section("Added losses", catalog.addedLosses()));
        blocks.add("## Effective height");
        blocks.add(
                "The transmitter height that a model is given, if it uses one. No rule gives less than the mast's own.");
        blocks.add(table(
                List.of("Id", "Name", "Height"),
                Stream.of(EffectiveHeight.values())
                        .map(rule -> List.of(code(rule.id()), rule.label(), rule.summary()))));
        return String.join("\n\n", blocks) + "\n";
    }

    private static List<String> overview(Description model) {
        List<String> cells = new ArrayList<>(List.of("[" + code(model.id()) + "](#" + model.id() + ")"));
        for (Quantity quantity :
                List.of(Quantity.FREQUENCY, Quantity.DISTANCE, Quantity.TX_HEIGHT, Quantity.RX_HEIGHT)) {
            cells.add(orDash(model.limits().stream()
                    .filter(limit -> limit.quantity() == quantity)
                    .map(limit -> limit.range().replace(" " + quantity.unit(), ""))));
        }
        cells.add(orDash(model.use().madeFor().stream().sorted().map(Environment::id)));
        cells.add(model.use().standing().name().toLowerCase(Locale.ROOT));
        return cells;
    }

    private static List<String> section(String title, List<? extends Described> entries) {
        List<String> blocks = new ArrayList<>(List.of("## " + title));
        for (Described entry : entries) {
            Description description = entry.description();
            blocks.add("### " + description.id());
            blocks.add("**" + description.name() + ".** " + description.summary());
            blocks.add(facts(description, !(entry instanceof PropagationModel)));
            if (!description.parameters().isEmpty()) {
                blocks.add(table(
                        List.of("Parameter", "Meaning", "Values", "Default"),
                        description.parameters().stream().map(ModelReference::row)));
            }
        }
        return blocks;
    }

    private static String facts(Description description, boolean withRange) {
        List<String> lines = new ArrayList<>(List.of("- Source: " + description.source()));
        if (withRange && !description.limits().isEmpty()) {
            lines.add("- Range: "
                    + orDash(description.limits().stream()
                            .map(limit -> limit.quantity().label().toLowerCase(Locale.ROOT) + " " + limit.range()))
                    + ".");
        }
        if (!description.traits().isEmpty()) {
            lines.add("- Traits: "
                    + orDash(description.traits().stream()
                            .sorted()
                            .map(trait -> trait.name().toLowerCase(Locale.ROOT).replace('_', ' ')))
                    + ".");
        }
        return String.join("\n", lines);
    }

    private static List<String> row(Parameter parameter) {
        String label = parameter.label();
        String defaultText = parameter.defaultText();
        if (parameter instanceof Parameter.Numeric number) {
            Parameter.DefaultRule rule = number.defaultRule();
            label += number.tunable() ? " (tunable)" : "";
            defaultText = rule == null ? defaultText : rule.words();
        }
        return List.of(code(parameter.name()), label, parameter.accepted(), defaultText);
    }

    private static String table(List<String> header, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows)
                .map(cells -> cells.stream()
                        .map(cell -> cell.replace("|", "\\|"))
                        .collect(Collectors.joining(" | ", "| ", " |")))
                .collect(Collectors.joining("\n"));
    }

    private static String orDash(Stream<String> items) {
        String text = items.collect(Collectors.joining(", "));
        return text.isEmpty() ? "–" : text;
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
