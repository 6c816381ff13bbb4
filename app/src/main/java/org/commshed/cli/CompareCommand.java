package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.commshed.advice.Calculator;
import org.commshed.advice.Comparison;
import org.commshed.model.Numbers;
import org.commshed.model.Radio;
import org.commshed.prediction.Prediction;
import org.commshed.profile.Earth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code commshed compare}. */
@Command(name = "compare", description = "Show every model's loss at a distance, and which to use.")
final class CompareCommand extends Action {
    @Option(
            names = "--distance",
            required = true,
            paramLabel = "KM",
            converter = Units.Distance.class,
            description = "The path's length.")
    double distanceKm;

    @Option(names = "--among", split = ",", paramLabel = "ID", description = "Compare only these models.")
    List<String> among = new ArrayList<>();

    @Mixin
    RadioOptions radio = new RadioOptions();

    @Override
    void run(Report report) {
        refuse("to a comparison of untuned models", "--tuned");
        if (radio.model != null || radio.diffraction != null || radio.effectiveHeight != null) {
            report.warn(
                    "A comparison has no terrain and tries every model, so --model, --diffraction and --effective-height are ignored");
        }
        Comparison comparison = fromOptions(() -> new Calculator(catalog())
                .among(among)
                .compare(
                        new Radio(
                                radio.frequencyMhz(),
                                radio.txHeightM,
                                radio.rxHeightM(),
                                Objects.requireNonNullElse(radio.kFactor, Earth.STANDARD_K_FACTOR),
                                radio.settings(catalog(), List.of())),
                        distanceKm));
        report.json().put("recommended", comparison.recommended().model().id()).put("reason", comparison.reason());
        ArrayNode results = report.json().putArray("results");
        report.row("MODEL", "LOSS", "VALIDITY");
        for (Comparison.Result result : comparison.results()) {
            Optional<Double> lossDb = result.prediction().map(Prediction::lossDb);
            ObjectNode node = results.addObject()
                    .put("id", result.model().id())
                    .put("loss_db", lossDb.orElse(null))
                    .put("valid", result.valid());
            ArrayNode outOfRange = node.putArray("out_of_range");
            result.outOfRange()
                    .forEach(quantity -> outOfRange.add(quantity.name().toLowerCase(Locale.ROOT)));
            ArrayNode warnings = node.putArray("warnings");
            result.warnings().forEach(warnings::add);
            report.row(
                    result.model().id(),
                    lossDb.map(loss -> Numbers.fixed(loss, 2) + " dB").orElse("-"),
                    result.verdict());
        }
        report.line("\nRecommended: " + comparison.recommended().model().id() + ". " + comparison.reason());
        report.warnAll(comparison.recommended().warnings());
    }
}
