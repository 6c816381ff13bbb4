package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.commshed.storage.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code commshed inspect}. */
@Command(name = "inspect", description = "Say what is read from a file, and what is assumed.")
final class InspectCommand extends Action {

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
                .orElseThrow(() -> new FileProblem(
                        file,
                        "this is none of the formats that can be read: "
                                + inspectors.stream().map(Inspector::formats).collect(Collectors.joining(", "))));
        inspector.describe(file, options, report);
    }
}
