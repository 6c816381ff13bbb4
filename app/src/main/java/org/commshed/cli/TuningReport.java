package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.calibration.FittedValue;
import org.commshed.calibration.Provenance;
import org.commshed.geodata.Layer;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.tuning.Agreement;
import org.commshed.tuning.FilteredSurvey;
import org.commshed.tuning.Ranked;
import org.commshed.tuning.TuningResult;
import org.jspecify.annotations.Nullable;

/** What {@code commshed tune} prints. */
final class TuningReport {
    private final Report report;
    private final Project project;

    TuningReport(Report report, Project project) {
        this.report = report;
        this.project = project;
    }

    void describe(TuningResult result, List<FilteredSurvey> selections, @Nullable Agreement holdout) {
        Provenance provenance = result.model().provenance();
        ObjectNode json = report.json();
        report.text("model", "Model", result.model().propagation().model());
        report.text("name", "Name", result.model().name());
        report.text(
                "ground",
                "Ground",
                project.layers().stream().anyMatch(layer -> layer.kind() == Layer.Kind.TERRAIN) ? "terrain" : "flat");
        report.count("samples", "Samples used", provenance.samples());
        report.count(
                "skipped",
                "Rows skipped",
                selections.stream()
                        .mapToInt(some -> some.survey().samples().skipped())
                        .sum());
        Map<FilteredSurvey.Reason, Integer> excluded = new EnumMap<>(FilteredSurvey.Reason.class);
        selections.forEach(
                some -> some.excluded().forEach((reason, count) -> excluded.merge(reason, count, Integer::sum)));
        ObjectNode filtered = json.putObject("filtered");
        excluded.forEach((reason, count) -> {
            filtered.put(reason.name().toLowerCase(Locale.ROOT), count);
            report.row("Left out: " + reason.label(), count.toString());
        });
        report.count("averages", "Local averages", result.after().size());
        report.number("block_m", "Cross-validation blocks", provenance.blockM(), 0, "m");
        report.number(
                "path_loss_exponent", "Path-loss exponent", result.exponent().n(), 2, "");
        report.number("sigma_db", "σ for reliability", provenance.sigmaDb(), 1, "dB");
        json.put("simulated", provenance.simulated());
        heading(
                provenance.simulated()
                        ? "Simulated measurements. Predicted minus measured level, dB"
                        : "Predicted minus measured level, dB");
        figures(json.putObject("before"), "Untuned", provenance.before());
        figures(json.putObject("after"), "Tuned, as fitted", provenance.after());
        if (provenance.corrected() != null) {
            figures(
                    json.putObject("cross_validated_without_correction"),
                    "Tuned, cross-validated",
                    provenance.crossValidated());
        }
        figures(
                json.putObject("cross_validated"),
                (provenance.corrected() == null ? "Tuned" : "Corrected") + ", cross-validated",
                result.crossValidated().statistics());
        if (holdout != null) {
            ErrorStatistics scored = holdout.statistics();
            if (scored.samples() == 0) {
                throw new InvalidInputException("No row of --holdout has a known cell, with terrain under it");
            }
            figures(json.putObject("holdout"), "Holdout, row by row", scored);
            if (scored.samples() < holdout.size()) {
                report.warn(holdout.size() - scored.samples()
                        + " rows of --holdout are not scored, for want of a cell with terrain under it");
            }
        }
        groups(
                "by_cell",
                "cell",
                result.crossValidated().byCell(),
                id -> project.network().cell(id).orElseThrow().name());
        groups("by_clutter", "clutter class", result.crossValidated().byClutter(), name -> name);
        coefficients(provenance.coefficients());
        ranking(result.ranking());
        report.warnAll(provenance.warnings());
    }

    private void heading(String title) {
        report.line("\n" + title);
        report.row("", "SAMPLES", "MEAN", "MEDIAN", "SD", "RMSE", "10 %", "90 %");
    }

    private void figures(ObjectNode node, String label, ErrorStatistics errors) {
        node.put("samples", errors.samples())
                .put("mean_db", errors.meanDb())
                .put("median_db", errors.medianDb())
                .put("sd_db", errors.sdDb())
                .put("rmse_db", errors.rmseDb())
                .put("p10_db", errors.p10Db())
                .put("p90_db", errors.p90Db());
        report.row(Stream.concat(
                        Stream.of(label, Integer.toString(errors.samples())),
                        Stream.of(
                                        errors.meanDb(),
                                        errors.medianDb(),
                                        errors.sdDb(),
                                        errors.rmseDb(),
                                        errors.p10Db(),
                                        errors.p90Db())
                                .map(db -> Numbers.fixed(db, 2)))
                .toArray(String[]::new));
    }

    private <K> void groups(String key, String kind, Map<K, ErrorStatistics> groups, Function<K, String> name) {
        ArrayNode array = report.json().putArray(key);
        if (!groups.isEmpty()) {
            heading("Cross-validated, by " + kind);
            groups.forEach((group, errors) ->
                    figures(array.addObject().put("name", name.apply(group)), name.apply(group), errors));
        }
    }

    private void coefficients(List<FittedValue> values) {
        ArrayNode array = report.json().putArray("coefficients");
        report.line("");
        report.row("COEFFICIENT", "VALUE", "±", "", "");
        for (FittedValue value : values) {
            array.addObject()
                    .put("id", value.key())
                    .put("label", value.label())
                    .put("value", value.value())
                    .put("uncertainty", value.uncertainty())
                    .put("unit", value.unit())
                    .put("state", value.state().name().toLowerCase(Locale.ROOT));
            report.row(
                    value.label(),
                    Numbers.fixed(value.value(), 2),
                    value.state() == FittedValue.State.HELD ? "-" : Numbers.fixed(value.uncertainty(), 2),
                    value.unit(),
                    switch (value.state()) {
                        case FITTED -> "";
                        case AT_BOUND -> "at its bound";
                        case HELD -> "held: the data cannot determine it";
                    });
        }
    }

    private void ranking(List<Ranked> ranking) {
        ArrayNode array = report.json().putArray("ranking");
        if (!ranking.isEmpty()) {
            report.line("\nRMSE of every model, dB");
            report.row("MODEL", "UNTUNED", "CROSS-VALIDATED", "");
        }
        for (Ranked ranked : ranking) {
            Optional<Double> untuned = Optional.ofNullable(ranked.untuned()).map(ErrorStatistics::rmseDb);
            Optional<Double> tuned = Optional.ofNullable(ranked.tuned()).map(ErrorStatistics::rmseDb);
            ArrayNode notes = array.addObject()
                    .put("id", ranked.propagation().model())
                    .put("untuned_rmse_db", untuned.orElse(null))
                    .put("cross_validated_rmse_db", tuned.orElse(null))
                    .putArray("notes");
            ranked.notes().forEach(notes::add);
            report.row(
                    ranked.propagation().model(),
                    untuned.map(db -> Numbers.fixed(db, 2)).orElse("-"),
                    tuned.map(db -> Numbers.fixed(db, 2)).orElse("-"),
                    ranked.notes().isEmpty()
                            ? ""
                            : tuned.isEmpty() ? ranked.notes().get(0) : "outside its range");
        }
    }
}
