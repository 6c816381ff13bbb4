package org.commshed.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commshed.curves.P1546File;
import org.commshed.export.ExportFormat;
import org.commshed.home.Home;
import org.commshed.home.Preferences;
import org.commshed.home.UserModels;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What all commands share: their output, the catalogue, and the difference between a wrong call and a failure. */
@CommandLine.Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
abstract class Action implements Runnable {
    @CommandLine.Spec
    @SuppressWarnings("NullAway.Init")
    CommandLine.Model.CommandSpec spec;

    @Option(names = "--json", order = 1000, description = "Print one JSON document instead of a table.")
    boolean json;

    @Option(names = "--verbose", order = 1001, description = "Show the stack trace of an error.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            order = 1002,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final Report findings = new Report();
    private final List<Runnable> cleanUps = new ArrayList<>();
    private @Nullable Catalog catalog;

    /** Does the work, and fills in the report, which is printed only if all goes well. */
    abstract void run(Report report);

    @Override
    public final void run() {
        try {
            run(findings);
        } finally {
            cleanUps.forEach(Runnable::run);
        }
        findings.print(spec.commandLine().getOut(), spec.commandLine().getErr(), json || root().json);
    }

    /** Runs an action when the command ends, however it does. */
    void atEnd(Runnable cleanUp) {
        cleanUps.add(cleanUp);
    }

    Home home() {
        return root().home();
    }

    Catalog catalog() {
        if (catalog == null) {
            CommandLine.Model.OptionSpec option = spec.findOption(RadioOptions.P1546_TABLES);
            Path tables = option == null ? null : option.getValue();
            catalog = tables == null
                    ? new UserModels(new Preferences(home())).catalog(findings::warn)
                    : P1546File.addTo(Catalog.installed(), tables);
        }
        return catalog;
    }

    /** Progress that shows on a terminal, and nowhere else. */
    Progress progress() {
        if (!Boolean.getBoolean("commshed.terminal")) {
            return Progress.NONE;
        }
        TerminalProgress bar = new TerminalProgress(spec.commandLine().getErr());
        // Work that fails never reports its end, and the error must not land on the bar's line.
        atEnd(() -> bar.report(1));
        return bar;
    }

    /** Works something out from the options. Input that it refuses is a wrong call, unless the fault is in a file. */
    <T> T fromOptions(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FileProblem e) {
            throw e;
        } catch (InvalidInputException e) {
            throw new CommandLine.ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    CommandLine.ParameterException wrongCall(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), message);
    }

    /** Whether an option was typed, which one that has a default cannot tell. */
    boolean given(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }

    /** Refuses options that were given although they do not apply. */
    void refuse(String reason, String... options) {
        for (String option : options) {
            if (given(option)) {
                throw wrongCall(option + " does not apply " + reason);
            }
        }
    }

    /** Refuses, before any work is done, an output file whose name has none of some extensions. */
    void requireExtension(String option, @Nullable Path file, List<String> known) {
        if (file != null && known.stream().noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw wrongCall(option + " must end in " + String.join(", ", known) + ", and '" + file + "' does not");
        }
    }

    /** The same for the file of a map. */
    void requireMapName(String option, @Nullable Path file) {
        requireExtension(
                option,
                file,
                Stream.concat(Stream.of(ExportFormat.values()).map(ExportFormat::extension), Stream.of(".tiff"))
                        .toList());
    }

    Cell cellNamed(Project project, String name) {
        return project.network().cells().stream()
                .filter(cell -> cell.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> wrongCall("The project has no cell '" + name + "'"));
    }

    private Action root() {
        return (Action) spec.root().userObject();
    }
}
