package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.network.Cell;
import org.commshed.project.ProjectFolder;
import org.commshed.terrain.Terrain;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults that users have reported of other planners, where no test of one package would meet them. */
class PitfallsTest {
    private static final String SITE = "coverage --json --at 36.6,-84.2 --frequency 900 --diffraction none";

    @TempDir
    Path folder;

    /** A tile is named after its south-west corner, so half a degree south of the equator is in S01. */
    @Test
    void eachQuadrantAndTheFarNorthReadTheirOwnTile() throws IOException {
        List<String> tiles = List.of("N00E000", "N00W001", "S01E000", "S01W001", "N70E023");
        List<String> sites = List.of("0.5,0.5", "0.5,-0.5", "-0.5,0.5", "-0.5,-0.5", "70.5,23.5");
        for (int i = 0; i < tiles.size(); i++) {
            ByteBuffer heights = ByteBuffer.allocate(2 * 1201 * 1201);
            while (heights.hasRemaining()) {
                heights.putShort((short) (100 * (i + 1)));
            }
            Files.write(folder.resolve(tiles.get(i) + ".hgt"), heights.array());
        }

        for (int i = 0; i < sites.size(); i++) {
            String call =
                    "link --json --frequency 900 --from " + sites.get(i) + " --to " + sites.get(i) + "1 --terrain";
            assertThat(Run.in(folder, call, folder).json().get("tx_ground_m").asDouble())
                    .as(tiles.get(i))
                    .isEqualTo(100.0 * (i + 1));
        }
    }

    /** Read from the tile by another program: a void of one sample among 2646 to 2751 m, and one of 1,417 samples. */
    @Test
    void aSiteInASmallVoidStandsOnFilledGroundAndOneInALargeVoidIsRefused() {
        Path tile = Run.shared("field/geodata/srtm/N42E001.hgt.zip");
        String call = "link --json --frequency 900 --to 42.65,1.51 --from ";

        JsonNode small =
                Run.in(folder, call + "42.645833,1.500833 --terrain", tile).json();
        Run large = Run.in(folder, call + "42.1075,1.645 --terrain", tile);

        assertThat(small.get("tx_ground_m").asDouble()).isBetween(2646.0, 2751.0);
        assertThat(small.get("warnings").toString()).contains("void");
        assertThat(large.exit()).isNotZero();
        assertThat(large.err()).contains("no terrain");
    }

    @Test
    void feetDipolesAndErpAreTheSameAsMetresIsotropesAndEirp() throws IOException {
        Cell metric = imported("height_m,gain_dbi,EIRP (dBm)", "30,2.15,52.15");
        Cell imperial = imported("Height (ft),Gain (dBd),ERP (W)", "98.4,0,100");

        assertThat(imperial.heightM()).isCloseTo(metric.heightM(), within(0.01));
        assertThat(imperial.antenna().gainDbi()).isCloseTo(metric.antenna().gainDbi(), within(1e-9));
        assertThat(imperial.powerDbm()).isCloseTo(metric.powerDbm(), within(1e-9));
        assertThat(metric.powerDbm() - metric.feederLossDb()).isCloseTo(50, within(1e-9));
    }

    /** In SPLAT's format, a field of 0.1 is 20 dB down. */
    @Test
    void aBeamWithOnlyAHorizontalPatternHasAFrontAndABack() throws IOException {
        Path pattern = table("beam.az", "0", 360, angle -> angle + " " + (angle <= 15 || angle >= 345 ? "1.0" : "0.1"));
        Path beam = folder.resolve("beam.tif");
        Path plain = folder.resolve("plain.tif");
        String call = SITE + " --radius 2 --terrain";
        Run.in(folder, call, Run.TERRAIN, "--azimuth 120 --antenna-gain 0 --antenna", pattern, "--out", beam)
                .json();
        Run.in(folder, call, Run.TERRAIN, "--out", plain).json();

        List<LatLon> frontAndBack =
                List.of(new LatLon(36.6, -84.2).travel(120, 1500), new LatLon(36.6, -84.2).travel(300, 1500));
        double[] with = Terrain.open(List.of(beam)).elevationsM(frontAndBack);
        double[] without = Terrain.open(List.of(plain)).elevationsM(frontAndBack);

        assertThat(new double[] {with[0] - without[0], with[1] - without[1]})
                .containsExactly(new double[] {0, -20}, within(0.2));
    }

    @Test
    void aRadiusOf500KmIsDoneInFullOrRefusedWithItsLimit() {
        Path out = folder.resolve("wide.tif");

        assertThat(Run.in(folder, SITE + " --radius 500 --terrain", Run.TERRAIN, "--out", out)
                        .err())
                .contains("at most 5000 pixels", "100 m");
        JsonNode coarse = Run.in(folder, SITE + " --radius 500 --resolution 5000 --terrain", Run.TERRAIN, "--out", out)
                .json();
        assertThat(coarse.get("pixels").asDouble()).isCloseTo(Math.PI * 100 * 100, within(100.0));
        assertThat(coarse.get("warnings").toString()).contains("Terrain is missing");
    }

    /** Circles of 300 m, a kilometre apart. */
    @Test
    void threeHundredSitesAreAllComputed() throws IOException {
        Path list = table(
                "sites.csv",
                "name,lat,lon,height_m,frequency_mhz",
                300,
                i -> String.format(
                        Locale.ROOT, "S%d,%.3f,%.3f,30,900", i, 36.5 + i % 20 * 0.01, -84.35 + i / 20 * 0.015));
        Path project = folder.resolve("many");
        Run.in(
                        folder,
                        "new --json",
                        project,
                        "--model free-space --diffraction none --radius 0.3 --resolution 50 --sites",
                        list,
                        "--terrain",
                        Run.TERRAIN)
                .json();

        JsonNode map = Run.in(folder, "coverage --json", project, "--out", folder.resolve("maps"))
                .json();

        assertThat(map.get("covered_km2").asDouble()).isCloseTo(300 * Math.PI * 0.09, within(0.25));
    }

    @Test
    void aMillionRowsAreAllRead() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"),
                "lat,lon,level_dbm\n" + "36.5,-84.2,-80\n".repeat(999_999) + "36.6,-84.2,-33\n");

        JsonNode read = Run.in(folder, "inspect --json", log).json();

        assertThat(read.get("samples").asInt()).isEqualTo(1_000_000);
        assertThat(read.get("level_max_dbm").asDouble()).isEqualTo(-33);
    }

    private Cell imported(String headings, String values) throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.csv"), "name,lat,lon,frequency_mhz," + headings + "\nA,36.6,-84.2,900," + values);
        Path project = folder.resolve(values);
        Run.in(folder, "new --json", project, "--sites", list, "--terrain", Run.TERRAIN)
                .json();
        return new ProjectFolder(project).read().network().cells().get(0);
    }

    private Path table(String name, String heading, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", heading + "\n", "\n")));
    }
}
