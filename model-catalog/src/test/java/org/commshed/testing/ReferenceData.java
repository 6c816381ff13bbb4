package org.commshed.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.profile.Profile;

/** Reads the reference values that are kept outside the repository. A test that calls it is skipped without them. */
public final class ReferenceData {
    private ReferenceData() {}

    /** A file under the data folder, such as "reference/p526/path1.csv". */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("commshed.data", "../../shared/data"), name);
        assumeTrue(Files.exists(file), () -> "Skipped: no reference data at " + file);
        return file;
    }

    /** The rows of a plain CSV file with a header. */
    public static List<Row> rows(String name) {
        try {
            List<String> lines = Files.readAllLines(file(name));
            List<String> header =
                    Stream.of(lines.get(0).split(",")).map(String::strip).toList();
            return lines.stream()
                    .skip(1)
                    .filter(line -> !line.isBlank())
                    .map(line -> new Row(header, List.of(line.split(",", -1))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A bare profile from the columns distance_km and elevation_m. */
    public static Profile profile(String name) {
        List<Row> rows = rows(name);
        return Profile.bare(
                rows.stream()
                        .mapToDouble(row -> row.number("distance_km") * 1000)
                        .toArray(),
                rows.stream().mapToDouble(row -> row.number("elevation_m")).toArray());
    }

    /** One line of a table. */
    public record Row(List<String> header, List<String> cells) {
        public String text(String column) {
            return cells.get(header.indexOf(column)).strip();
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        @Override
        public String toString() {
            return String.join(",", cells);
        }
    }
}
