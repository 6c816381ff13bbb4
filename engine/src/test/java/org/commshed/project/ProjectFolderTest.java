package org.commshed.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commshed.prediction.Propagation;
import org.commshed.storage.FileProblem;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFolderTest {
    private final ProjectFolder sample = new ProjectFolder(TestData.own("sample-projects/jacksboro"));

    @TempDir
    Path folder;

    @Test
    void aCopyTakesItsDataAlongAndCanBeMoved() throws IOException {
        Project original = sample.read();
        Project edited = original.withPropagation(original.propagation().withKFactor(Double.POSITIVE_INFINITY))
                .withNetwork(original.network()
                        .editCells(
                                Set.of(2),
                                cell -> cell.edit()
                                        .name("Ünï \"=1+1\"")
                                        .propagation(Propagation.of("egli"))
                                        .build()));

        Project saved = new ProjectFolder(folder.resolve("a")).saveCopy(edited, sample);

        assertThat(new ProjectFolder(folder.resolve("a")).read()).isEqualTo(saved);
        assertThat(saved.network()).isEqualTo(edited.network());
        Files.move(folder.resolve("a"), folder.resolve("b"));
        assertThat(new ProjectFolder(folder.resolve("b")).read().layers().get(0).path())
                .startsWith(folder.resolve("b"))
                .hasSameBinaryContentAs(TestData.sampleTerrain());
    }

    @Test
    void keepsTheLastTenVersions() throws IOException {
        ProjectFolder home = new ProjectFolder(folder);
        for (int i = 1; i <= 13; i++) {
            home.save(Project.named("Version " + i));
        }

        try (Stream<Path> files = Files.list(folder.resolve(".commshed-versions"))) {
            List<Path> versions = files.sorted().toList();
            assertThat(versions).hasSize(10);
            assertThat(versions.get(9)).content().contains("Version 12");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"format\": 1|\"format\": 99|newer Commshed, in format 99",
                "\"format\": 1,||no format number",
                "\"name\": \"Jacksboro\",|\"name\": \"Jacksboro\"|line 4: the file is damaged",
                "\"power_dbm\": 40.0,||network.sites[0].cells[0].power_dbm is missing",
                "\"height_m\": 45.0|\"height_m\": -45|network.sites[0].cells[0]: Transmitter height must be",
                "\"height_m\": 45.0|\"height_m\": \"tall\"|'tall' is not valid here",
                "\"format\": 1|\"format\": 1, \"colour\": 1|colour: this version of Commshed does not know"
            })
    void aDamagedOrNewerFileIsExplainedAndLeftUntouched(String from, String to, String message) throws IOException {
        String text = Files.readString(sample.file()).replace(from, to == null ? "" : to);
        ProjectFolder damaged = new ProjectFolder(folder);
        Files.writeString(damaged.file(), text);

        assertThatThrownBy(damaged::read)
                .isInstanceOf(FileProblem.class)
                .hasMessageStartingWith(damaged.file().toString())
                .hasMessageContaining(message);
        assertThat(damaged.file()).hasContent(text);
    }
}
