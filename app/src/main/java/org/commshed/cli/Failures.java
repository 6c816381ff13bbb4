package org.commshed.cli;

import java.io.PrintWriter;
import java.util.List;
import org.commshed.home.Memory;
import org.commshed.model.InvalidInputException;
import picocli.CommandLine;

/**
 * Says why a command failed, and gives its exit code. Lambdas would do, but they keep picocli out of the launcher's class
 * archive, which slows every start.
 */
final class Failures implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;

    private final PrintWriter err;
    private final boolean verbose;

    Failures(PrintWriter err, boolean verbose) {
        this.err = err;
        this.verbose = verbose;
    }

    @Override
    public int handleParseException(CommandLine.ParameterException wrong, String[] arguments) {
        err.println("commshed: " + String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", ""));
        List<String> similar = wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions()
                : List.of();
        err.println((similar.isEmpty() ? "" : "Did you mean " + similar.get(0) + "? ") + "See '"
                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_CALL;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
        return failure instanceof CommandLine.TypeConversionException
                ? handleParseException(
                        new CommandLine.ParameterException(command, failure.getMessage(), failure), new String[0])
                : explain(failure);
    }

    int explain(Throwable failure) {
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
