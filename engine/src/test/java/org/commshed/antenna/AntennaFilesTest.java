package org.commshed.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.storage.DataFiles;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntennaFilesTest {
    @TempDir
    Path folder;

    /** Any file may be asked whether it is an antenna's, and its lines are then cut into words. */
    @Test
    void aLineOfAMillionCharactersIsRefusedBeforeItIsCutUp() throws IOException {
        Path file = Files.writeString(folder.resolve("long.msi"), "HORIZONTAL 360\n" + "1 ".repeat(600_000));

        assertThatThrownBy(() -> AntennaFiles.read(file)).hasMessageContaining("line 2 is longer than the limit");
        assertThat(AntennaFiles.recognises(file)).isFalse();
    }

    /** The figures are those that the data folder's notes give, computed independently from the tables. */
    @ParameterizedTest
    @CsvSource({
        "80010504_1750_x_co_m45_00t.msi, 17.15, 68.2, -0.4, 8.0, 0, ''",
        "729265_0948_X_CO.msi, 10.15, 169.5, -0.8, 19.4, 0, ''",
        "80010664_0821_x_co_m45_02t.msi, 14.34, 69.2, -1.1, 16.0, 2, ''",
        "80010672_1855_x_co_m45_00t.msi, 17.69, 71.3, 1.6, 4.4, 0, ''",
        "aw3939_3600_T0.msi, 11.1, 71.2, -0.4, 6.9, 0, ripple",
        "AMB4520R8v06_1845_M45_04T_y1.msi, 19.02, 39.8, 31.4, 7.2, 4, of the boresight",
        "LTE-L_1960MHz_P1.txt, 3.43, 151.2, -17.9, 61.9, 20, The header gives",
        "SV460-SF2SNM_0920_00T.msi, 17.15, 13.8, 0.2, 27.6, 0, ''",
        "RI 763 MHz 18.5 dBi 1-stack 20degs lobe.msi, 18.5, 51.2, 1.0, 8.0, 1, ''",
        "TQJ-8010-9011DT0_0791_CO_P45_00T.msi, 10, 360, 0, 9.1, -90, zenith",
        "TQJ-8010-9011DT0_0791_CO_P45_00T.msi.adf, 10, 360, 0, 9.1, -1, absolute gains",
        "DB413-B.ant, 0, 144.0, 0, 6.3, 0, no peak gain",
        "DB413-B.az, 0, 102.0, 0, 4.5, 0, power ratios",
        "DB413-B.el, 0, 102.0, 0, 4.5, 0, power ratios",
        "yagi.ant, 0, 36.2, 0, 36.2, 0, no peak gain",
        "wnju-dt.az, 0, 187.2, 110.0, 2.1, 0.4, of the boresight"
    })
    void realFilesGiveTheirFigures(
            String file, double gain, double width, double centre, double height, double tilt, String warning) {
        ImportedPattern read = shared(file).get(0);
        AntennaPattern pattern = read.pattern();

        assertThat(new double[] {
                    pattern.gainDbi(),
                    pattern.horizontalBeamwidthDeg(),
                    pattern.horizontal().mainLobe().centreDeg(),
                    pattern.verticalBeamwidthDeg(),
                    pattern.electricalTiltDeg()
                })
                .containsExactly(new double[] {gain, width, centre, height, tilt}, within(0.1));
        if (warning.isEmpty()) {
            assertThat(read.warnings()).isEmpty();
        } else {
            assertThat(read.warnings()).anyMatch(text -> text.contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource({".5 dBi, 0.5", "-.5 dBi, -0.5", "1.75E+01 dBi, 17.5", "approx.17 dBi, 17", "'15,35', 17.5"})
    void aGainIsReadHoweverItsNumberIsWritten(String written, double gainDbi) throws IOException {
        Path file = Files.writeString(folder.resolve("a.msi"), omniMsi(written));

        assertThat(AntennaFiles.read(file).get(0).pattern().gainDbi()).isCloseTo(gainDbi, within(1e-9));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
    void aFolderIsReadThroughALinkButNotRoundALoopOrIntoHiddenFolders() throws IOException {
        Path maker = Files.createDirectory(folder.resolve("maker"));
        Files.writeString(maker.resolve("kept.msi"), omniMsi("5 dBi"));
        Files.writeString(Files.createDirectory(maker.resolve(".Trash")).resolve("deleted.msi"), omniMsi("5 dBi"));
        Files.createSymbolicLink(maker.resolve("again"), maker);

        AntennaFiles.Batch batch =
                AntennaFiles.readAll(List.of(Files.createSymbolicLink(folder.resolve("link"), maker)), Progress.NONE);

        assertThat(batch.patterns()).extracting(one -> one.pattern().name()).containsExactly("kept");
        assertThatThrownBy(() -> DataFiles.allIn(folder, 2, 1)).hasMessageContaining("limit of 1 files");
    }

    @Test
    void aFileOfTooManyLinesIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.msi"), "\n".repeat(200_000) + omniMsi("5 dBi"));

        assertThatThrownBy(() -> AntennaFiles.read(file)).hasMessageContaining("at most 200000 lines");
    }

    private static String omniMsi(String gain) {
        return "GAIN " + gain + "\nHORIZONTAL 8\n"
                + IntStream.range(0, 8).mapToObj(i -> 45 * i + " 0\n").collect(Collectors.joining());
    }

    @Test
    void offeredFixesRepairTheFiles() {
        AntennaPattern upright = shared("TQJ-8010-9011DT0_0791_CO_P45_00T.msi")
                .get(0)
                .fixes()
                .get(0)
                .pattern();
        AntennaPattern halved = shared("DB413-B.az").get(0).fixes().get(0).pattern();

        assertThat(upright.electricalTiltDeg()).isCloseTo(0, within(1.0));
        assertThat(upright.verticalBeamwidthDeg()).isCloseTo(9.1, within(0.3));
        assertThat(halved.horizontalBeamwidthDeg())
                .as("as in the .ant of the same antenna")
                .isCloseTo(144, within(0.1));
    }

    @Test
    void archivesAndTablesHoldSeveralPatterns() {
        List<ImportedPattern> pafx = shared("SV460-SF2SNM.pafx");
        AntennaPattern converted = shared("SV460-SF2SNM_0920_00T.msi").get(0).pattern();
        List<ImportedPattern> atoll = shared("atoll-antenna-table.txt");

        assertThat(pafx).extracting(one -> one.pattern().frequencyMhz()).containsExactly(890.0, 920.0, 940.0, 960.0);
        assertThat(pafx.get(1).pattern().horizontal()).isEqualTo(converted.horizontal());
        assertThat(pafx.get(1).pattern().vertical()).isEqualTo(converted.vertical());
        assertThat(atoll).hasSize(5);
        assertThat(atoll.get(0).pattern().gainDbi()).isEqualTo(14.11);
        assertThat(atoll.get(0).pattern().horizontalBeamwidthDeg())
                .as("its own column")
                .isCloseTo(76.2, within(0.5));
    }

    @Test
    void aFolderIsReadWithEachSplatPairOnce() {
        AntennaFiles.Batch batch = AntennaFiles.readAll(List.of(TestData.shared("field/antennas")), Progress.NONE);

        assertThat(batch.problems()).isEmpty();
        assertThat(batch.patterns())
                .hasSize(24)
                .extracting(one -> one.pattern().name())
                .doesNotHaveDuplicates();
    }

    /** Its vertical cut passes through the beam at 31°, where the horizontal cut has 0 dB; at 0° that has 7.08 dB. */
    @Test
    void aBeamOffTheBoresightKeepsItsShape() {
        RadiationPattern pattern =
                shared("AMB4520R8v06_1845_M45_04T_y1.msi").get(0).pattern().radiation(4);

        assertThat(pattern.gainDbi(31, 4)).isCloseTo(19.02, within(0.1));
        assertThat(pattern.gainDbi(0, 4)).isLessThan(19.02 - 5);
    }

    @Test
    void msiSurvivesARoundTrip() {
        AntennaPattern sector = BuiltInPatterns.named("sector-90").orElseThrow().withName("=1+1 <b>");
        AntennaFiles.writeMsi(sector, folder.resolve("out.msi"));

        AntennaPattern read =
                AntennaFiles.read(folder.resolve("out.msi")).get(0).pattern();

        assertThat(read.name()).isEqualTo("=1+1 <b>");
        assertThat(read.gainDbi()).isCloseTo(16, within(1e-9));
        assertThat(read.radiation(0).gainDbi(45, 3)).isCloseTo(16 - 3 - 12 * 9 / 49.0, within(0.02));
    }

    @Test
    void plainTablesReadAsLossesOrGainsInAnyLayout() throws IOException {
        IntToDoubleFunction around = angle -> Math.min(25, 12 * Math.pow(Math.min(angle, 360 - angle) / 60.0, 2));
        IntToDoubleFunction upright = angle -> Math.min(25, 12 * Math.pow(Math.min(angle, 360 - angle) / 10.0, 2));
        List<String> layouts = List.of(
                lines(angle -> angle + "\t" + around.applyAsDouble(angle) + "\t" + upright.applyAsDouble(angle)),
                "My panel\n\nAngle;Vertical;Horizontal\n"
                        + lines(angle -> (angle + ";" + -upright.applyAsDouble(angle) + ";"
                                        + -around.applyAsDouble(angle))
                                .replace('.', ',')),
                lines(angle -> angle + "," + (15 - around.applyAsDouble(angle)))
                        + lines(angle -> angle + "," + (15 - upright.applyAsDouble(angle))));

        for (String layout : layouts) {
            AntennaPattern read = AntennaFiles.read(Files.writeString(folder.resolve("plain.txt"), layout))
                    .get(0)
                    .pattern();

            assertThat(read.horizontalBeamwidthDeg()).isCloseTo(60, within(0.05));
            assertThat(read.verticalBeamwidthDeg()).isCloseTo(10, within(0.05));
            assertThat(read.gainDbi()).isEqualTo(layout.equals(layouts.get(2)) ? 15 : 0);
        }
    }

    @Test
    void damageIsNamed() throws IOException {
        Path cutShort = Files.writeString(folder.resolve("short.msi"), "GAIN 10\nHORIZONTAL 360\n0 0\n1 0.1\n");
        Path garbled = Files.writeString(folder.resolve("garbled.msi"), "GAIN 10\nHORIZONTAL 360\n0 0\n1 x\n");

        assertThatThrownBy(() -> AntennaFiles.read(cutShort))
                .hasMessageContainingAll("short.msi", "no values between 1° and 360°");
        Path gap = Files.writeString(folder.resolve("gap.csv"), lines(angle -> angle + (angle == 5 ? ",,3" : ",0,3")));

        assertThatThrownBy(() -> AntennaFiles.read(gap)).hasMessageContaining("gap.csv: line 6");
        assertThatThrownBy(() -> AntennaFiles.read(garbled)).hasMessageContaining("garbled.msi: line 4");
    }

    private static String lines(IntFunction<String> line) {
        return IntStream.rangeClosed(0, 360).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static List<ImportedPattern> shared(String name) {
        return AntennaFiles.read(TestData.shared("field/antennas/" + name));
    }
}
