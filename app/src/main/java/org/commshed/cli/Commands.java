package org.commshed.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.commshed.home.Home;
import org.commshed.home.Memory;
import org.commshed.model.InvalidInputException;
import picocli.CommandLine;

/** Runs one command line. */
public final class Commands {
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;

    private Commands() {}

    /** Runs a command and returns its exit code: 0 on success, 2 for a wrong call, 1 for anything else. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err, Home home, Window window) {
        boolean verbose = Arrays.asList(arguments).contains("--verbose");
        CommandLine commandLine = new RootCommand(home, window)
                .parserFor(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((wrong, all) -> explain(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, verbose, err));
        try {
            return commandLine.execute(arguments);
        } catch (OutOfMemoryError | LinkageError | InternalError e) {
            return explain(e, verbose, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explain(CommandLine.ParameterException wrong, PrintWriter err) {
        err.println("commshed: " + String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", ""));
        List<String> similar = wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions()
                : List.of();
        err.println((similar.isEmpty() ? "" : "Did you mean " + similar.get(0) + "? ") + "See '"
                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_CALL;
    }

    private static int explain(Throwable failure, boolean verbose, PrintWriter err) {
        if (failure instanceof InvalidInputException) {
            err.println("commshed: " + failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            err.println("commshed: out of memory. " + Memory.advice());
        } else {
            err.println(
                    "commshed: unexpected failure: " + failure + (verbose ? "" : ". Run with --verbose for details"));
        }
        if (verbose) {
            failure.printStackTrace(err);
        }
        return FAILED;
    }
}
