package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.commshed.home.Home;
import org.commshed.raster.RasterFiles;
import org.commshed.raster.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeodataCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String line) {
        out.getBuffer().setLength(0);
        String[] arguments = Stream.of(line.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Commands.run(
                arguments,
                new PrintWriter(out),
                new PrintWriter(err),
                Home.under(folder),
                project -> Optional.of("a test"));
    }

    private JsonNode json(String line) throws IOException {
        assertThat(run(line + " --json")).as(err.toString()).isZero();
        return new ObjectMapper().readTree(out.toString());
    }

    /** A square of 4 km with one value, about 45.15° N, 9° E in UTM zone 32, which it does not name. */
    private void grid(String name, int value) throws IOException {
        Files.writeString(
                folder.resolve(name),
                "ncols 4\nnrows 4\nxllcorner 498000\nyllcorner 4998000\ncellsize 1000\n" + (value + " ").repeat(16));
    }

    @Test
    void inspectsARasterOnceItsSystemIsGiven() throws IOException {
        grid("a.asc", 1000);
        assertThat(run("inspect @a.asc")).isEqualTo(1);
        assertThat(err.toString()).contains("a.asc", "no coordinate system");
        JsonNode found = json("inspect @a.asc --assume-epsg EPSG:32632 --terrain-unit feet");
        assertThat(found.path("kind").asText()).isEqualTo("raster");
        assertThat(found.path("max").asDouble()).isCloseTo(304.8, within(1e-6));
        assertThat(found.path("bounds").path(0).asDouble()
                        + found.path("bounds").path(2).asDouble())
                .isCloseTo(18, within(1e-6));
    }

    @Test
    void inspectsFootprintsAndNamesWhatItCannotRead() throws IOException {
        Files.writeString(folder.resolve("a.json"), """
                {"type": "Feature", "properties": {"height": "100 ft"}, "geometry": {"type": "Polygon", "coordinates": [[[9, 45], [9.001, 45], [9, 45.001]]]}}
                """);
        assertThat(json("inspect @a.json").path("height_max_m").asDouble()).isCloseTo(30.48, within(1e-4));
        Files.writeString(folder.resolve("a.doc"), "Dear all");
        assertThat(run("inspect @a.doc")).isEqualTo(1);
        assertThat(err.toString()).contains("a.doc", "GeoTIFF");
    }

    @Test
    void coverageCountsClutterAndWritesEveryFormat() throws IOException {
        grid("ground.asc", 100);
        grid("cover.asc", 3);
        String call =
                "coverage --at 32TNR0000000000 --frequency 900 --model hata --radius 1.5 --quantity loss --terrain @ground.asc --assume-epsg 32632 --clutter @cover.asc --clutter-code 3=";
        assertThat(json(call + "urban --out @urban.tif --also kmz,png,geojson,gpkg")
                        .path("warnings")
                        .toString())
                .contains("no buildings loaded");
        assertThat(folder.toFile().list())
                .contains("urban.kmz", "urban.png", "urban.pgw", "urban.png.aux.xml", "urban.geojson", "urban.gpkg");
        json(call + "open-ground --out @open.tif");
        // Hata's correction for open ground at 900 MHz.
        assertThat(lossDb("urban.tif") - lossDb("open.tif")).isCloseTo(28.51, within(0.01));
        assertThat(run(call + "jungle --out @a.tif")).isEqualTo(2);
        assertThat(err.toString()).contains("jungle", "Forest");
    }

    private double lossDb(String name) {
        return new Sampler(RasterFiles.open(folder.resolve(name)).get(0)).at(90, 50);
    }
}
