package org.commshed.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import org.commshed.home.Home;
import picocli.CommandLine;

/** Runs one command line. */
public final class Commands {

    private Commands() {}

    /** Runs a command and returns its exit code: 0 on success, 2 for a wrong call, 1 for anything else. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err, Home home, Window window) {
        Failures failures = new Failures(err, Arrays.asList(arguments).contains("--verbose"));
        CommandLine commandLine = new RootCommand(home, window)
                .parserFor(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
        try {
            return commandLine.execute(arguments);
        } catch (OutOfMemoryError | LinkageError | InternalError e) {
            return failures.explain(e);
        } finally {
            out.flush();
            err.flush();
        }
    }
}
