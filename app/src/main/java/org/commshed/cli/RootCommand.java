package org.commshed.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geodata.Geodata;
import org.commshed.home.Home;
import org.commshed.home.Sample;
import org.commshed.map.MapSheet;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.ProjectPack;
import org.commshed.storage.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed [PROJECT]}: opens the window or, where there can be none, draws the project's coverage to a file. */
@Command(
        name = "commshed",
        description = "A radio planner. With no command, it opens the window.",
        footer = {
            "",
            "Bare numbers are MHz, km (distance, radius), m (heights, resolution), dBm and degrees; a suffix overrides, "
                    + "as in 2.6GHz, 500m, 100ft or 10W. Positions are LAT,LON, north and east positive, or UTM, MGRS or 'EPSG:27700 X Y'."
        },
        versionProvider = RootCommand.Version.class)
final class RootCommand extends Action {
    private static final List<Class<? extends Action>> COMMANDS = List.of(
            ModelsCommand.class,
            LossCommand.class,
            CompareCommand.class,
            LinkCommand.class,
            CoverageCommand.class,
            NewCommand.class,
            StatisticsCommand.class,
            TuneCommand.class,
            SightCommand.class,
            InterferenceCommand.class,
            ReliabilityCommand.class,
            DispersionCommand.class,
            AcceptanceCommand.class,
            OptimizeCommand.class,
            ReportCommand.class,
            PackCommand.class,
            InspectCommand.class,
            CompletionCommand.class);

    private final Home home;
    private final Window window;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "A project's folder. Without one, the sample opens.")
    @Nullable
    Path project;

    RootCommand(Home home, Window window) {
        this.home = home;
        this.window = window;
    }

    /** The parser for some arguments. Describing every command takes longer than most need to run, so it has only those in question. */
    CommandLine parserFor(String[] arguments) {
        CommandLine parser = new CommandLine(this);
        if (arguments.length == 0) {
            return parser;
        }
        List<Class<? extends Action>> named = COMMANDS.stream()
                .filter(type -> type != CompletionCommand.class
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
        return parser;
    }

    @Override
    Home home() {
        return home;
    }

    @Override
    void run(Report report) {
        if (project != null && !Files.exists(project)) {
            throw wrongCall("'" + project + "' is neither a project nor a command. The commands are "
                    + String.join(", ", spec.subcommands().keySet()));
        }
        ProjectFolder chosen = project == null
                ? null
                : ProjectPack.isPack(project) ? ProjectPack.unpack(project, progress()) : ProjectFolder.at(project);
        Optional<String> obstacle = window.show(chosen);
        if (obstacle.isPresent()) {
            spec.commandLine()
                    .getErr()
                    .println("No window: " + obstacle.get() + ". Drawing the coverage to a file instead.");
            drawInstead(chosen, report);
        }
    }

    private void drawInstead(@Nullable ProjectFolder chosen, Report report) {
        // The sample's copy is in a folder that is known to be writable.
        ProjectFolder sample = Sample.JACKSBORO.unpack(home);
        ProjectFolder folder = Objects.requireNonNullElse(chosen, sample);
        Project opened = folder.read();
        Geodata geodata = Geodata.open(opened.layers());
        Calculation calculation =
                new CoverageEngine(catalog()).calculate(opened, geodata).requireTerrainUnderSites();
        Coverage coverage = calculation.coverage(progress());
        Path picture = sample.path().resolveSibling(folder.path().getFileName() + "-coverage.png");
        AtomicFiles.write(picture, MapSheet.ofLevel(opened, catalog(), geodata, coverage.levelDbm())::writePng);
        report.warnAll(coverage.warnings());
        report.json().put("out", picture.toString());
        report.line(picture.toString());
    }

    /** The version in the program's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Commshed "
                        + Objects.requireNonNullElse(
                                RootCommand.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
