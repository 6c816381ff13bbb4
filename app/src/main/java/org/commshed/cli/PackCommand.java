package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import org.commshed.project.ProjectFolder;
import org.commshed.project.ProjectPack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed pack}. */
@Command(
        name = "pack",
        description = "Write a project and all of its data as one archive, which opens on another machine.")
final class PackCommand extends Action {
    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    Path project = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE.zip", description = "The archive to write.")
    Path out = Path.of("");

    @Override
    void run(Report report) {
        requireExtension("--out", out, List.of(".zip"));
        ProjectPack.pack(ProjectFolder.at(project).read(), out, progress());
        report.text("out", "Written to", out.toString());
    }
}
