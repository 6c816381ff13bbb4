package org.commshed.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class P1546FileTest {
    @TempDir
    Path folder;

    @Test
    void aTableSavedByASpreadsheetReadsLikeTheCleanOne() throws IOException {
        Path saved = Files.writeString(
                folder.resolve("saved.csv"),
                "ITU-R P.1546\r\n\r\n"
                        + Files.readString(curves())
                                .replace(',', ';')
                                .replace('.', ',')
                                .toUpperCase(Locale.ROOT),
                StandardCharsets.UTF_16);
        assertThat(P1546File.read(saved)).isEqualTo(P1546File.read(curves()));
    }

    @Test
    void aMissingRowOrABadNumberIsNamed() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(curves()));
        lines.remove(3);
        Path file = Files.write(folder.resolve("short.csv"), lines);
        assertThatThrownBy(() -> P1546File.read(file))
                .hasMessageContaining("short.csv")
                .hasMessageContaining("figure 1 at 3 km is missing");
        lines.set(1, lines.get(1).replace("89.9759", "high"));
        Files.write(file, lines);
        assertThatThrownBy(() -> P1546File.read(file)).hasMessageContaining("line 2");
    }

    private static Path curves() {
        return TestData.shared("reference/p1546/curves.csv");
    }
}
