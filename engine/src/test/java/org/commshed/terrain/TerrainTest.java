package org.commshed.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.raster.RasterFiles;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest {
    @TempDir
    Path folder;

    /** The highest cell of each file, from the notes that come with the data. */
    @ParameterizedTest
    @CsvSource({
        "srtm/N42E001.hgt.zip, 42.6666667, 1.3983333, 3100",
        "srtm/N43E007.hgt, 43.9958333, 7.43, 2064",
        "srtm/S29W072.hgt.zip, -28.8316667, -71.0383333, 1899",
        "zion/srtm.tif, 37.5116668, -113.073333, 2892",
        "sao-tome/Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif, 0.269166667, 6.54166667, 1976.36"
    })
    void summitsAreWhereTheyBelong(String file, double lat, double lon, double heightM) {
        Terrain terrain = Terrain.open(List.of(TestData.shared("field/geodata/" + file)));

        assertThat(terrain.elevationM(new LatLon(lat, lon))).isCloseTo(heightM, within(0.02));
    }

    /** GDAL warps the sample; away from steep ground, resampling twice changes little. */
    @ParameterizedTest
    @ValueSource(strings = {"EPSG:32616", "EPSG:2274", "EPSG:3857", "EPSG:5070", "EPSG:4269"})
    void anyCoordinateSystemGivesTheSameGround(String system) {
        Path warped = folder.resolve("warped.tif");
        TestData.run(
                "gdalwarp",
                "-t_srs",
                system,
                "-r",
                "bilinear",
                "-ts",
                1200,
                0,
                "-ot",
                "Float32",
                "-dstnodata",
                -9999,
                "-co",
                "COMPRESS=LZW",
                "-co",
                "TILED=YES",
                TestData.sampleTerrain(),
                warped);
        List<LatLon> positions = IntStream.range(0, 300)
                .mapToObj(i -> new LatLon(36.59, -84.25).travel(37 * i, 40 * i))
                .toList();

        double[] original = Terrain.open(List.of(TestData.sampleTerrain())).elevationsM(positions);
        double[] moved = Terrain.open(List.of(warped)).elevationsM(positions);

        assertThat(IntStream.range(0, 300)
                        .mapToDouble(i -> Math.abs(original[i] - moved[i]))
                        .average()
                        .orElseThrow())
                .isLessThan(1);
    }

    @Test
    void tilesMeetWithNoSeam() {
        Path whole = TestData.sampleTerrain();
        TestData.run("gdal_translate", "-srcwin", 0, 0, 200, 344, whole, folder.resolve("west.tif"));
        TestData.run("gdal_translate", "-srcwin", 200, 0, 203, 344, whole, folder.resolve("east.tif"));
        Extent across = Extent.around(
                new Lattice(Projection.ofEpsg(32616), 10),
                new Lattice(Projection.ofEpsg(32616), 10).pixel(new LatLon(36.55, -84.2471)),
                30);

        assertThat(Terrain.open(List.of(folder)).resample(across, Progress.NONE))
                .containsExactly(Terrain.open(List.of(whole)).resample(across, Progress.NONE), within(0.05f));
    }

    @Test
    void aSmallVoidIsFilledAndReportedAndALargeOneIsNot() {
        LatLon small = new LatLon(10, 20);
        LatLon large = small.travel(0, 3000);
        Terrain terrain = Worlds.ground(
                        small,
                        0.06,
                        at -> at.distanceM(small) < 150 || at.distanceM(large) < 700
                                ? Double.NaN
                                : -30 + 1000 * (at.lonDeg() - 20))
                .terrain();

        assertThat(terrain.elevationM(small)).isCloseTo(-30, within(0.01));
        assertThat(terrain.elevationM(large)).isNaN();
        assertThat(terrain.filledVoidsWarning(terrain.bounds().orElseThrow()))
                .get()
                .asString()
                .startsWith("1 small void");
    }

    /** The files declare no no-data value. EPSG:8228 is heights in feet. */
    @ParameterizedTest
    @CsvSource({"-9999, EPSG:4269+8228, 1", "-32768, EPSG:4269+8228, 1", "-32767, EPSG:4326, 0.3048"})
    void theUsualMarksOfNoDataAreNoDepthsInFeetEither(int mark, String system, double metresPerUnit) {
        Path file = folder.resolve("feet.tif");
        TestData.run(
                "gdal_create",
                "-outsize",
                4,
                4,
                "-ot",
                "Int16",
                "-burn",
                mark,
                "-a_srs",
                system,
                "-a_ullr",
                -85,
                37,
                -84,
                36,
                file);

        assertThat(Terrain.of(RasterFiles.open(file), metresPerUnit).elevationM(new LatLon(36.5, -84.5)))
                .isNaN();
    }

    @Test
    void badFilesAreNamedWithTheirFault() throws IOException {
        byte[] tiff = Files.readAllBytes(TestData.sampleTerrain());
        Map<Path, String> faults = Map.of(
                Files.write(folder.resolve("cut.tif"), Arrays.copyOf(tiff, tiff.length / 2)), "cut short",
                Files.writeString(folder.resolve("N50E011.hgt"), "<!DOCTYPE html><title>404</title>"), "web page",
                Files.write(folder.resolve("N50E012.hgt"), new byte[1000]), "cut short",
                Files.write(folder.resolve("hills.hgt"), new byte[2 * 1201 * 1201]), "placed by its name",
                folder.resolve("absent.tif"), "no such file");

        faults.forEach((file, fault) -> assertThatThrownBy(() -> Terrain.open(List.of(file)))
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(fault));
    }
}
