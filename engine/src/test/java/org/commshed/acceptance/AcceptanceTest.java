package org.commshed.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.criteria.AcceptanceCriteria;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.measurement.LogPreview;
import org.commshed.measurement.Logs;
import org.commshed.network.Technology;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptanceTest {
    private final AcceptanceCriteria small = AcceptanceCriteria.DEFAULT
            .withTargetPercent(90)
            .withConfidencePercent(90)
            .withErrorPercent(5)
            .withLeastSubsamples(2);
    private final TestTiles tiles =
            new TestTiles(new Area(Bounds.around(new LatLon(50, 10), 3000).corners()), small, 900);

    /** With Z = 2.3263 and 2.5758: 642.7 and 787.9; and 59.1, which is under the floor. */
    @Test
    void countsAreThoseOfTheFormula() {
        assertThat(AcceptanceCriteria.DEFAULT.tileCount()).isEqualTo(643);
        assertThat(AcceptanceCriteria.DEFAULT
                        .withTest(AcceptanceCriteria.Rule.WINDOW)
                        .tileCount())
                .isEqualTo(788);
        assertThat(small.tileCount()).isEqualTo(100);
        assertThat(tiles.count()).isBetween(100, 115);
    }

    @Test
    void theTwoTestsHaveTheirOwnPassMarks() {
        AcceptanceScore.Readings oneInEightFails = drive(2, number -> number % 8 == 0 ? -100 : -80);

        assertThat(AcceptanceScore.of(tiles, small, oneInEightFails, -94).verdict())
                .isEqualTo(AcceptanceScore.Verdict.FAIL);
        assertThat(AcceptanceScore.of(tiles, small.withTest(AcceptanceCriteria.Rule.WINDOW), oneInEightFails, -94)
                        .verdict())
                .isEqualTo(AcceptanceScore.Verdict.PASS);
        assertThat(AcceptanceScore.of(tiles, small, drive(1, number -> -80), -94)
                        .verdict())
                .isEqualTo(AcceptanceScore.Verdict.INCOMPLETE);
    }

    /** Both scans hear the server at −93 dBm, which passes. The mean of all four rows, −96 dBm, would not. */
    @Test
    void onlyTheStrongestCellOfAScanCounts(@TempDir Path folder) throws IOException {
        String place = tiles.middle(1).latDeg() + "," + tiles.middle(1).lonDeg();
        Path log = Files.writeString(folder.resolve("scan.csv"), """
        time,transmitter,lat,lon,level_dbm
        09:00:01,Far,HERE,-115
        09:00:01,Near,HERE,-93
        09:00:02,Near,HERE,-93
        09:00:02,Far,HERE,-116
        """.replace("HERE", place));
        LogPreview preview = Logs.preview(log);
        AcceptanceScore.Readings scans =
                AcceptanceScore.Readings.of(preview.survey(1, preview.mapping()), Progress.NONE);

        assertThat(AcceptanceScore.of(tiles, small, scans, -94).states().get(0))
                .isEqualTo(AcceptanceScore.State.PASSED);
        assertThat(AcceptanceScore.of(tiles, small.withLeastSubsamples(3), scans, -94)
                        .states()
                        .get(0))
                .isEqualTo(AcceptanceScore.State.TOO_FEW_SUBSAMPLES);
    }

    /** LTE at 10 MHz has 600 subcarriers, so an RSRP is 27.78 dB below the level that the sensitivity is of. */
    @ParameterizedTest
    @CsvSource({"rsrp, 27.78", "rssi, 0"})
    void anRsrpIsHeldToTheSensitivitysShareOfOneSubcarrier(String heading, double belowDb, @TempDir Path folder)
            throws IOException {
        Project project = Worlds.project(
                Worlds.freeSpace(),
                3,
                100,
                List.of(tiles.middle(1)),
                Worlds.isotropic(1).technology(Technology.LTE).bandwidthMhz(10).build());
        LogPreview preview =
                Logs.preview(Files.writeString(folder.resolve("drive.csv"), "lat,lon," + heading + "\n50,10,-100\n"));

        assertThat(AcceptanceScore.thresholdDbm(project, preview.survey(1, preview.mapping())))
                .isCloseTo(project.receiver().sensitivityDbm() - belowDb, within(0.01));
    }

    @Test
    void aVerdictOnFewerTilesThanTheConfidenceNeedsSaysSo() {
        AcceptanceCriteria halved =
                small.withInaccessibleTiles(IntStream.rangeClosed(1, 50).boxed().toList());

        assertThat(AcceptanceScore.of(tiles, halved, drive(2, number -> -80), -94)
                        .summary())
                .startsWith("Pass")
                .contains("50 tiles eliminated", "fewer than the 100 tests");
        assertThat(AcceptanceScore.of(tiles, small, drive(2, number -> -80), -94)
                        .summary())
                .doesNotContain("eliminated");
    }

    @ParameterizedTest
    @CsvSource({"ELIMINATED, ELIMINATED", "PASSED, PASSED", "ESTIMATED, FAILED"})
    void anInaccessibleTileCountsAsAgreed(AcceptanceCriteria.Inaccessible rule, AcceptanceScore.State expected) {
        AcceptanceCriteria criteria = small.withInaccessible(rule).withInaccessibleTiles(List.of(45));

        assertThat(AcceptanceScore.of(tiles, criteria, drive(2, number -> number == 45 ? Double.NaN : -100), -94)
                        .states()
                        .get(44))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiles.kml", "tiles.gpx"})
    void gdalReadsEveryTile(String name, @TempDir Path folder) {
        tiles.write(folder.resolve(name));

        assertThat(TestData.run("ogrinfo", "-al", "-so", folder.resolve(name)))
                .contains("Feature Count: " + tiles.count());
    }

    private AcceptanceScore.Readings drive(int perTile, IntToDoubleFunction levelIn) {
        return new AcceptanceScore.Readings(
                perTile * tiles.count(),
                i -> tiles.middle(i / perTile + 1),
                i -> levelIn.applyAsDouble(i / perTile + 1));
    }
}
