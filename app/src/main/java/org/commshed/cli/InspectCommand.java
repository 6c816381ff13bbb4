package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.commshed.storage.FileProblem;
import org.commshed.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code commshed inspect}. */
@Command(name = "inspect", description = "Say what is read from a file, and what is assumed.")
final class InspectCommand extends Action {
    private static final int ROWS_TRIED = 10_000;

    @Parameters(paramLabel = "FILE", description = "A file, or a folder of tiles.")
    Path file = Path.of("");

    @Mixin
    ReadingOptions options = new ReadingOptions();

    @Mixin
    LogOptions log = new LogOptions();

    @Override
    void run(Report report) {
        // The first that accepts a file describes it, so the more particular come first.
        List<Inspector> inspectors = List.of(
                new AntennaInspector(),
                new LogInspector(log),
                new SiteInspector(),
                new VectorInspector(),
                new RasterInspector());
        Inspector inspector = inspectors.stream()
                .filter(candidate -> candidate.accepts(file))
                .findFirst()
                .orElseThrow(() -> unknown(inspectors));
        inspector.describe(file, options, report);
    }

    private FileProblem unknown(List<Inspector> inspectors) {
        // Nobody accepts a table that is damaged or past a limit, and reading it says which.
        if (file.toString().matches("(?i).*\\.(csv|tsv|txt|xlsx)")) {
            Table.open(file, List.of()).firstRows(ROWS_TRIED);
        }
        return new FileProblem(
                file,
                "this is none of the formats that can be read: "
                        + inspectors.stream().map(Inspector::formats).collect(Collectors.joining(", ")));
    }
}
