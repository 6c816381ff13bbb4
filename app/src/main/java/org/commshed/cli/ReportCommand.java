package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geodata.Geodata;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.Scenarios;
import org.commshed.quantity.UnitSystem;
import org.commshed.report.PlanningReport;
import org.commshed.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed report}. */
@Command(
        name = "report",
        description = "Write the planning report: maps, statistics, cells, links, tuning and assumptions.")
final class ReportCommand extends Action {
    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    Path project = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE.pdf", description = "The report to write.")
    Path out = Path.of("");

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to report on (the active one).")
    @Nullable
    String scenario;

    @Option(names = "--units", paramLabel = "SYSTEM", description = "metric (the default) or imperial.")
    UnitSystem units = UnitSystem.METRIC;

    @Override
    void run(Report report) {
        requireExtension("--out", out, List.of(".pdf"));
        Project saved = ProjectFolder.at(project).read();
        Project opened = fromOptions(() -> scenario == null ? saved : Scenarios.switchTo(saved, scenario));
        report.warnAll(PlanningReport.write(
                catalog(),
                new Results(new CoverageEngine(catalog()), opened, Geodata.open(opened.layers())),
                units,
                out,
                progress()));
        report.text("out", "Written to", out.toString());
    }
}
