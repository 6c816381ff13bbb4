package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.commshed.model.Described;
import org.commshed.model.Description;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code commshed models}. */
@Command(name = "models", description = "List the models and diffraction methods, or describe one.")
final class ModelsCommand extends Action {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "Describe this one, with its parameters.")
    @Nullable
    String id;

    @Override
    void run(Report report) {
        int shown = section(report, "models", "MODEL", catalog().models())
                + section(report, "diffraction", "DIFFRACTION", catalog().diffractionMethods())
                + section(report, "added_losses", "ADDED LOSS", catalog().addedLosses());
        if (shown == 0) {
            throw wrongCall("Nothing is called '" + id + "'. 'commshed models' lists the ids");
        }
    }

    private int section(Report report, String key, String heading, List<? extends Described> entries) {
        ArrayNode array = report.json().putArray(key);
        if (id == null) {
            report.row(heading, "NAME", "FREQUENCY", "DISTANCE");
        }
        for (Described entry : entries) {
            Description description = entry.description();
            if (id == null) {
                report.row(
                        description.id(),
                        description.name(),
                        range(description, Quantity.FREQUENCY),
                        range(description, Quantity.DISTANCE));
            } else if (description.id().equalsIgnoreCase(id)) {
                describe(report, description);
            } else {
                continue;
            }
            toJson(description, array.addObject());
        }
        if (id == null) {
            report.row("");
        }
        return array.size();
    }

    private static void describe(Report report, Description description) {
        report.line(description.name() + " (" + description.id() + ")\n\n" + description.summary() + "\n\nSource: "
                + description.source() + "\n");
        description.limits().forEach(limit -> report.row(limit.quantity().label(), limit.range()));
        if (!description.parameters().isEmpty()) {
            report.line("");
            report.row("--set", "MEANING", "DEFAULT", "VALUES");
            description
                    .parameters()
                    .forEach(parameter -> report.row(
                            parameter.name(), parameter.label(), defaultOf(parameter), parameter.accepted()));
        }
    }

    private static void toJson(Description description, ObjectNode node) {
        node.put("id", description.id())
                .put("name", description.name())
                .put("summary", description.summary())
                .put("source", description.source());
        ArrayNode parameters = node.putArray("parameters");
        for (Parameter parameter : description.parameters()) {
            parameters
                    .addObject()
                    .put("name", parameter.name())
                    .put("label", parameter.label())
                    .put("default", defaultOf(parameter))
                    .put("values", parameter.accepted());
        }
        ArrayNode limits = node.putArray("limits");
        for (Limit limit : description.limits()) {
            limits.addObject()
                    .put("quantity", limit.quantity().name().toLowerCase(Locale.ROOT))
                    .put("unit", limit.quantity().unit())
                    .put("min", limit.min())
                    .put("max", Double.isFinite(limit.max()) ? Double.valueOf(limit.max()) : null);
        }
    }

    private static String defaultOf(Parameter parameter) {
        return parameter instanceof Parameter.Numeric number && number.defaultRule() != null
                ? number.defaultRule().words()
                : parameter.defaultText();
    }

    private static String range(Description description, Quantity quantity) {
        return description.limits().stream()
                .filter(limit -> limit.quantity() == quantity)
                .map(Limit::range)
                .findFirst()
                .orElse("any");
    }
}
