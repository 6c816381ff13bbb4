package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void listsModelsAndMethods() {
        JsonNode json = Run.in(folder, "models --json").json();

        assertThat(json.get("models").findValuesAsText("id"))
                .contains("free-space", "hata", "cost-hata", "itm", "p1812")
                .hasSize(22);
        assertThat(json.get("diffraction").findValuesAsText("id"))
                .contains("none", "knife-edge", "delta-bullington")
                .hasSize(15);
        assertThat(json.get("warnings")).isEmpty();
    }

    /** Alexander's fourth scenario, in other units and another locale. */
    @Test
    void lossTakesUnitsAndIgnoresTheLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Run run = Run.in(
                    folder,
                    "loss --model HATA --frequency 0.8GHz --distance 19000m --tx-height 623.36ft --rx-height 9 --set CITY=LARGE");

            assertThat(run.out()).containsPattern("Path loss +144\\.19 dB");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void lossOverAProfileMatchesTheItuCase() {
        JsonNode json = Run.in(
                        folder,
                        "loss --json --frequency 1000 --rx-height 30 --k-factor 8500/6371 --set polarization=horizontal --profile",
                        Run.shared("reference/p526/path2.csv"))
                .json();

        assertThat(json.at("/terms/diffraction_db").asDouble()).isCloseTo(69.83, within(0.01));
    }

    @Test
    void outOfRangeIsAWarning() {
        Run run = Run.in(folder, "loss --json --model hata --frequency 2600 --distance 5");

        assertThat(run.json().at("/warnings/0").asText()).contains("Frequency 2600 MHz", "150 to 1500 MHz");
        assertThat(run.err()).startsWith("warning: Frequency");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "loss --frequency 0 --distance 1|Frequency",
                "loss --frequency x --distance 1|--frequency",
                "loss --frequency 900 --distance -1|Distance",
                "loss --distance 1|--frequency",
                "loss --frequency 900|--distance or --profile",
                "loss --frequency 900 --distance 1 --model nope|Unknown model",
                "loss --frequency 900 --distance 1 --model hata --set citty=large|citty",
                "loss --frequency 10 --distance 1 --model p1812|30 to 6000 MHz",
                "compare --frequency 900 --distance 1 --tx-height 0|Transmitter height",
                "covrage|neither a project nor a command",
                "coverage --at 91,0 --out a.tif|Latitude",
                "coverage . --out a.tif|--out is a folder",
                "coverage --at 1,0 --frequency 900 --radius 501 --out a.tif|500 km"
            })
    void aWrongCallExitsWithTwoAndNamesTheField(String call, String cause) {
        Run run = Run.in(folder, call);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).hasLineCount(2);
    }

    @Test
    void compareRecommendsAsAlexanderDoes() {
        JsonNode json = Run.in(
                        folder,
                        "compare --json --frequency 1900 --distance 8 --tx-height 90 --rx-height 7 --among free-space,hata,cost-hata,modified-hata,walfisch-ikegami")
                .json();

        assertThat(json.get("recommended").asText()).isEqualTo("cost-hata");
        assertThat(json.get("results").findValuesAsText("valid"))
                .containsExactly("true", "false", "true", "true", "false");
    }

    @Test
    void coverageOfOneSiteCountsItsPixels() {
        Path out = folder.resolve("a é/loss.tif");

        JsonNode json = Run.in(
                        folder,
                        "coverage --json --at 36.455,-84.25 --frequency 900 --radius 3 --quantity loss --terrain",
                        Run.TERRAIN,
                        "--out",
                        out)
                .json();

        // The terrain ends 971 m south of the site, which cuts a segment of 8.42 km² from the circle.
        assertThat(json.get("pixels").asDouble()).isCloseTo(Math.PI * 100 * 100, within(60.0));
        assertThat(json.get("pixels_without_terrain").asDouble()).isCloseTo(8.42 / 0.0009, within(200.0));
        assertThat(out).isNotEmptyFile();
    }

    @Test
    void aSiteOffTheTerrainFailsAndLeavesNothing() {
        Run run = Run.in(
                folder,
                "coverage --at -28.8,-71.0 --frequency 900 --terrain",
                Run.TERRAIN,
                "--out",
                folder.resolve("new/level.tif"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("no terrain under", "S29W071").hasLineCount(1);
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void coverageOfAProjectWritesItsFourFiles() {
        JsonNode json = Run.in(folder, "coverage --json --resolution 120", Run.SAMPLE, "--out", folder.resolve("out"))
                .json();

        assertThat(json.get("cells").asInt()).isEqualTo(9);
        assertThat(json.get("warnings")).isEmpty();
        assertThat(folder.resolve("out").toFile().list())
                .contains("level.tif", "server.tif", "sinr.tif", "coverage.png");
    }

    @Test
    void withNoWindowTheSampleIsDrawnToAFile() throws IOException {
        Run run = Run.in(folder);

        assertThat(run.err()).startsWith("No window: there is no display").hasLineCount(1);
        assertThat(ImageIO.read(new File(run.out().strip())).getHeight()).isEqualTo(1600);
    }
}
