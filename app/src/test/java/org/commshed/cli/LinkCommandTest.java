package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkCommandTest {
    private static final String PATH =
            "link --json --from 36.6492,-84.3152 --to 36.70,-84.38 --frequency 900 --terrain";

    @TempDir
    Path folder;

    @Test
    void theHeightThatItProposesGivesSixTenths() {
        JsonNode low = Run.in(folder, PATH, Run.TERRAIN).json();

        JsonNode high = Run.in(
                        folder,
                        PATH,
                        Run.TERRAIN,
                        "--rx-height",
                        low.get("rx_height_to_clear_m").asDouble(),
                        "--out",
                        folder.resolve("link.png"))
                .json();

        assertThat(low.get("line_of_sight").asBoolean()).isFalse();
        assertThat(low.get("level_dbm").asDouble())
                .isCloseTo(40 - low.get("loss_db").asDouble(), within(1e-9));
        assertThat(high.get("fresnel_clearance").asDouble()).isCloseTo(0.6, within(1e-9));
        assertThat(folder.resolve("link.png")).isNotEmptyFile();
    }

    @Test
    void refusesWhatAStandardForbids() {
        Run run = Run.in(folder, PATH, Run.TERRAIN, "--model p1812 --frequency 10GHz");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("30 to 6000 MHz");
    }

    @Test
    void studiesAProjectsSitesAndCells() {
        assertThat(Run.in(folder, "link --json --matrix --frequency 5800", Run.SAMPLE)
                        .json()
                        .get("links")
                        .findValuesAsText("verdict"))
                .containsExactly("clear", "clear", "clear");
        assertThat(Run.in(folder, "interference --json --interferer Plateau-2 --victim Plateau-1", Run.SAMPLE)
                        .err())
                .contains("Both ends");
        assertThat(Run.in(
                                folder,
                                "viewshed --json --at 36.55,-84.24 --radius 3 --terrain",
                                Run.TERRAIN,
                                "--out",
                                folder.resolve("seen.tif"))
                        .json()
                        .get("pixels")
                        .asDouble())
                .isCloseTo(Math.PI * 1e4, within(60.0));
    }
}
