package org.commshed.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code commshed completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and options in Bash and Zsh.",
        footer = {"", "To use it: source <(commshed completion)"})
final class CompletionCommand extends Action {
    @Override
    void run(Report report) {
        String script = AutoComplete.bash(spec.root().name(), spec.root().commandLine());
        report.json().put("script", script);
        report.line(script);
    }
}
