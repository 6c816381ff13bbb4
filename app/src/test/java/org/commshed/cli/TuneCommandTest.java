package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.prediction.Propagation;
import org.commshed.project.ProjectFolder;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuneCommandTest {
    private static final LatLon SITE = new LatLon(36.6492, -84.3152);

    @TempDir
    Path folder;

    private Path cells() throws IOException {
        return Files.writeString(
                folder.resolve("cells.csv"),
                "name,lat,lon,height_m,frequency_mhz,eirp_dbm,antenna\nA,36.6492,-84.3152,30,900,50,isotropic\n");
    }

    /** Simulated levels under a loss of 120 + 35 log d, exactly. */
    private Path log(String name, double... distancesKm) throws IOException {
        StringBuilder text = new StringBuilder("lat,lon,level_dbm\n");
        for (int i = 0; i < distancesKm.length; i++) {
            LatLon at = SITE.travel(37.0 * i, 1000 * distancesKm[i]);
            text.append(at.latDeg() + "," + at.lonDeg() + "," + (50 - 120 - 35 * Math.log10(distancesKm[i])) + "\n");
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private Path drive() throws IOException {
        return log(
                "drive.csv",
                IntStream.range(0, 60).mapToDouble(i -> 0.2 + 0.1 * i).toArray());
    }

    @Test
    void tunesScoresEveryHoldoutRowAndSavesAModelThatOtherCommandsUse() throws IOException {
        Path model = folder.resolve("tuned.json");
        JsonNode tuned = Run.in(
                        folder,
                        "tune --json --model hata --correction --measurements",
                        drive(),
                        "--transmitters",
                        cells(),
                        "--holdout",
                        log("holdout.csv", 0.015, 0.015, 3, 9),
                        "--out",
                        model)
                .json();
        assertThat(tuned.at("/before/rmse_db").asDouble()).isGreaterThan(5);
        assertThat(tuned.at("/cross_validated/rmse_db").asDouble()).isLessThan(0.01);
        assertThat(tuned.at("/holdout/samples").asInt()).isEqualTo(4);
        assertThat(tuned.at("/holdout/rmse_db").asDouble()).isLessThan(0.01);
        assertThat(tuned.path("warnings").toString()).contains("flat");

        assertThat(Run.in(folder, "loss --json --frequency 900 --distance 10 --tuned", model)
                        .json()
                        .path("loss_db")
                        .asDouble())
                .isCloseTo(155, within(0.01));
        JsonNode link = Run.in(
                        folder,
                        "link --json --frequency 900 --from 36.6492,-84.3152 --to 36.66,-84.30 --terrain",
                        Run.TERRAIN,
                        "--tuned",
                        model)
                .json();
        assertThat(link.at("/terms/tuned_offset_db").asDouble())
                .isEqualTo(tuned.at("/coefficients/0/value").asDouble());
        String map = "coverage --json --frequency 900 --at 36.6492,-84.3152 --radius 3 --resolution 90 --terrain";
        Path out = folder.resolve("map.tif");
        assertThat(Run.in(folder, map, Run.TERRAIN, "--out", out, "--tuned", model)
                        .json()
                        .path("covered_km2")
                        .asDouble())
                .isGreaterThan(Run.in(folder, map, Run.TERRAIN, "--out", out, "--model hata")
                        .json()
                        .path("covered_km2")
                        .asDouble());
        assertThat(Run.in(folder, "loss --frequency 900 --distance 1 --model egli --tuned", model)
                        .exit())
                .isEqualTo(2);
    }

    @Test
    void refusesClearly() throws IOException {
        Path out = folder.resolve("never.json");
        Run few =
                Run.in(folder, "tune --measurements", log("few.csv", 1, 2, 3), "--transmitters", cells(), "--out", out);
        assertThat(few.exit()).isEqualTo(1);
        assertThat(few.err()).contains("Too few samples");
        assertThat(out).doesNotExist();
        assertThat(Run.in(folder, "tune --bound slope=5:1 --measurements", drive(), "--transmitters", cells())
                        .exit())
                .isEqualTo(2);
        assertThat(Run.in(folder, "tune --measurements", drive(), "--transmitters", cells(), "--out", drive())
                        .err())
                .contains("overwrite");
        assertThat(Run.in(folder, "loss --frequency 900 --distance 1 --tuned", cells())
                        .err())
                .contains("not a Commshed tuned model");
    }

    @Test
    void inspectsALogOrAsksForItsLevel() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"), "latitude,longitude,id\n53.4,-1.7,-59\n53.5,-1.6,-70\n0,0,-60\n");
        assertThat(Run.in(folder, "inspect", log).err()).contains("--column level='id'");
        JsonNode read = Run.in(folder, "inspect --json --column level=id", log).json();
        assertThat(read.path("kind").asText()).isEqualTo("measurements");
        assertThat(read.path("samples").asInt()).isEqualTo(2);
        assertThat(read.path("skipped").asInt()).isEqualTo(1);
        assertThat(read.path("level_min_dbm").asDouble()).isEqualTo(-70);
        assertThat(read.path("bounds").toString()).isEqualTo("[-1.7,53.4,-1.6,53.5]");
    }

    @ParameterizedTest
    @CsvSource({"blacksburg, false", "jacksboro, true"})
    void theSamplesTune(String name, boolean simulated) {
        JsonNode tuned = Run.in(folder, "tune --json --model log-distance", Run.ROOT.resolve("sample-projects/" + name))
                .json();
        assertThat(tuned.path("simulated").asBoolean()).isEqualTo(simulated);
        assertThat(tuned.at("/cross_validated/rmse_db").asDouble())
                .isLessThan(tuned.at("/before/rmse_db").asDouble());
    }

    /** The position is close to the site's, in UTM zone 16 north. */
    @Test
    void transmittersInEastingsAndNorthingsTakeTheAssumedSystem() throws IOException {
        Path cells = Files.writeString(
                folder.resolve("grid.csv"), "name,easting,northing,height_m,frequency_mhz\nA,740000,4059000,30,900\n");

        JsonNode tuned = Run.in(
                        folder,
                        "tune --json --model hata --assume-epsg 32616 --measurements",
                        drive(),
                        "--transmitters",
                        cells)
                .json();

        assertThat(tuned.path("samples").asInt()).isEqualTo(60);
    }

    @Test
    void aNewProjectKeepsTheOptionsGivenBesideATunedModel() throws IOException {
        Path model = folder.resolve("tuned.json");
        Path project = folder.resolve("plan");
        Run.in(folder, "tune --json --model hata --measurements", drive(), "--transmitters", cells(), "--out", model)
                .json();

        Run.in(folder, "new --json --k-factor 1 --sites", cells(), "--tuned", model, project)
                .json();

        Propagation saved = ProjectFolder.at(project).read().propagation();
        assertThat(saved.tuning()).isNotNull();
        assertThat(saved.kFactor()).isEqualTo(1);
    }
}
