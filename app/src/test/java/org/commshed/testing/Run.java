package org.commshed.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.commshed.cli.Commands;
import org.commshed.home.Home;

/** One run of the command line, in this process and with no window. */
public record Run(int exit, String out, String err) {
    public static final Path ROOT = Path.of(System.getProperty("commshed.root", ".."));
    public static final Path SAMPLE = ROOT.resolve("sample-projects/jacksboro");
    public static final Path TERRAIN = SAMPLE.resolve("terrain.tif");

    /** Runs with a home in a folder. Words in one string are split at spaces; other arguments are kept whole. */
    public static Run in(Path folder, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments)
                .flatMap(argument ->
                        argument instanceof String text ? Stream.of(text.split(" ")) : Stream.of(argument.toString()))
                .toArray(String[]::new);
        int exit = Commands.run(
                words,
                new PrintWriter(out),
                new PrintWriter(err),
                Home.under(folder.resolve("home")),
                project -> Optional.of("there is no display"));
        return new Run(exit, out.toString(), err.toString());
    }

    /** A file under the data folder, which is kept outside the repository. Without it, the test is skipped. */
    public static Path shared(String name) {
        Path file = Path.of(System.getProperty("commshed.data", "../../shared/data"), name);
        org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(file), () -> "Skipped: no data at " + file);
        return file;
    }

    /** The JSON that a successful run printed. */
    public JsonNode json() {
        assertThat(exit).as(err).isZero();
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
