package org.commshed.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Files that tests read. */
public final class TestData {
    private TestData() {}

    /** A file under the data folder, which is kept outside the repository. Without it, the test is skipped. */
    public static Path shared(String name) {
        Path file = Path.of(System.getProperty("commshed.data", "../../shared/data"), name);
        assumeTrue(Files.exists(file), () -> "Skipped: no data at " + file);
        return file;
    }

    /** A file or folder of the repository. */
    public static Path own(String name) {
        return Path.of(System.getProperty("commshed.root", ".."), name);
    }

    public static Path sampleTerrain() {
        return own("sample-projects/jacksboro/terrain.tif");
    }

    /** Runs a program, such as one of GDAL's, and returns its output. Without the program, the test is skipped. */
    public static String run(Object... command) {
        try {
            Process process = new ProcessBuilder(
                            Stream.of(command).map(String::valueOf).toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
            return output;
        } catch (IOException e) {
            return org.junit.jupiter.api.Assumptions.abort("Skipped: " + command[0] + " is not installed");
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
