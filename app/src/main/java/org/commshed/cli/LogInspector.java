package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.commshed.measurement.LogPreview;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Survey;
import org.commshed.task.Progress;

/** Describes drive-test logs. */
final class LogInspector implements Inspector {
    private final LogOptions log;

    LogInspector(LogOptions log) {
        this.log = log;
    }

    @Override
    public String formats() {
        return "drive-test logs with positions and a level or a path loss";
    }

    @Override
    public boolean accepts(Path path) {
        return Files.isRegularFile(path) && (!log.columns.isEmpty() || Logs.recognises(path));
    }

    @Override
    public void describe(Path path, ReadingOptions options, Report report) {
        LogPreview preview = Logs.preview(path);
        Survey survey = log.survey(1, preview);
        Samples samples = Logs.read(survey, Progress.NONE);
        report.text("kind", "Kind", "measurements");
        report.text("format", "Format", preview.format().label());
        report.count("samples", "Samples", samples.size());
        report.count("skipped", "Skipped", samples.skipped());
        ObjectNode reasons = report.json().putObject("skipped_by_reason");
        samples.dropped().forEach((reason, tally) -> reasons.put(reason.name().toLowerCase(Locale.ROOT), tally.rows()));
        DoubleSummaryStatistics values = samples.valueStatistics();
        if (samples.isPathLoss()) {
            report.number("path_loss_min_db", "Least path loss", values.getMin(), 1, "dB");
            report.number("path_loss_max_db", "Greatest path loss", values.getMax(), 1, "dB");
        } else {
            report.number("level_min_dbm", "Weakest level", values.getMin(), 1, "dBm");
            report.number("level_max_dbm", "Strongest level", values.getMax(), 1, "dBm");
        }
        report.count(
                "sources",
                "Transmitters named",
                samples.sources().stream()
                        .filter(source -> !source.label().isEmpty())
                        .count());
        report.text("link", "Link", preview.uplink() ? "uplink" : "downlink");
        Inspector.reportBounds(samples.bounds(), report);
        ObjectNode columns = report.json().putObject("columns");
        survey.mapping().columns().forEach((role, heading) -> {
            columns.put(role.name().toLowerCase(Locale.ROOT), heading);
            report.row(role.label(), "from '" + heading + "'");
        });
        Inspector.reportAssumptions(preview.assumptions(), report);
        report.warnAll(samples.warnings());
    }
}
