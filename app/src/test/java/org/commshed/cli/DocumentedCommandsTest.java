package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.testing.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the command line's page in the manual. */
class DocumentedCommandsTest {

    @TempDir
    Path folder;

    static Stream<String> examples() throws IOException {
        return Files.readAllLines(Run.ROOT.resolve("docs/command-line.md")).stream()
                .filter(line -> line.startsWith("commshed "));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void succeedsAndWritesWhatItNames(String example) {
        List<Object> words = Stream.of(example.split(" "))
                .skip(1)
                .<Object>map(word -> word.startsWith("out/")
                        ? folder.resolve(word)
                        : word.startsWith("sample-projects/") ? Run.ROOT.resolve(word) : word)
                .toList();

        JsonNode result = Run.in(
                        folder,
                        Stream.concat(words.stream(), Stream.of("--json")).toArray())
                .json();

        assertThat(result).isNotEmpty();
        assertThat(words).filteredOn(Path.class::isInstance).allMatch(path -> Files.exists((Path) path));
    }
}
