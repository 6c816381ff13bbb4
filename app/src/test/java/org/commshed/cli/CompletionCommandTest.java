package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CompletionCommandTest {
    @TempDir
    Path folder;

    @Test
    void bashCompletesCommandsAndTheirOptions() throws Exception {
        Run run = Run.in(folder, "completion");
        assertThat(run.exit()).as(run.err()).isZero();
        Files.writeString(folder.resolve("script.bash"), run.out());

        assertThat(offered("cov")).containsExactly("coverage");
        assertThat(offered("comp")).containsExactlyInAnyOrder("compare", "completion");
        assertThat(offered("pack --o")).containsExactly("--out");
    }

    /** What Bash offers when Tab is pressed after some words. */
    private List<String> offered(String typed) throws IOException, InterruptedException {
        String script = """
                source script.bash
                compopt() { :; } # The real one works only at a prompt.
                COMP_LINE="commshed $1"
                COMP_WORDS=($COMP_LINE)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_commshed
                printf '%s\\n' "${COMPREPLY[@]}"
                """;
        Process bash = new ProcessBuilder("bash", "-c", script, "bash", typed)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(bash.waitFor()).as(output).isZero();
        return output.lines().toList();
    }
}
