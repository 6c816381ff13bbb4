package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.geodata.Layer;
import org.commshed.home.Home;
import org.commshed.home.OnlinePreferences;
import org.commshed.home.Preferences;
import org.commshed.home.UserModels;
import org.commshed.project.ProjectFolder;
import org.commshed.testing.Run;
import org.commshed.testing.SaoTomeServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadCommandsTest {
    private static final String LINK = "link --from 0.269166667,6.54166667 --to 0.3,6.6 --frequency 900 --json";

    @TempDir
    Path folder;

    private Home home;
    private SaoTomeServer server;

    @BeforeEach
    void serve() throws IOException {
        home = Home.under(folder.resolve("home"));
        server = new SaoTomeServer(new OnlinePreferences(home, new Preferences(home)));
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(server).ifPresent(SaoTomeServer::close);
    }

    @Test
    void aDownloadedLinkIsTheLinkOverTheFilesAndThenWorksFromTheCache() {
        Path tiles = Run.shared("field/geodata/sao-tome");
        JsonNode local = Run.in(
                        folder,
                        LINK,
                        "--terrain",
                        tiles.resolve("Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif"),
                        "--clutter",
                        tiles.resolve("ESA_WorldCover_10m_2021_v200_N00E006_Map.tif"))
                .json();
        assertThat(server.requests).isEmpty();
        for (int i = 0; i < 2; i++) {
            assertThat(Run.in(folder, LINK, "--download").json().get("loss_db").asDouble())
                    .isCloseTo(local.get("loss_db").asDouble(), within(0.001));
            server.refusing = true;
        }
        assertThat(home.downloadsFolder()).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coverage", "viewshed"})
    void mapsGetAllTheGroundThatTheyNeed(String command) {
        JsonNode map = Run.in(
                        folder,
                        command,
                        "--at 0.3,6.68 --radius 3 --resolution 90 --frequency 900 --download --json --out",
                        folder.resolve("map.tif"))
                .json();
        assertThat(map.get("pixels").asInt()).isGreaterThan(3000);
        assertThat(map.get("pixels_without_terrain").asInt()).isZero();
    }

    @Test
    void aNewProjectKeepsItsDownloadAndStatisticsMakeTheirOwn() throws IOException {
        Path project = folder.resolve("town");
        Run.in(
                        folder,
                        "new",
                        project,
                        "--radius 1 --resolution 90 --model hata --download --download-buildings --json --sites",
                        town())
                .json();
        assertThat(new ProjectFolder(project).read().layers())
                .allMatch(layer -> layer.path().startsWith(project))
                .extracting(Layer::kind)
                .containsExactly(Layer.Kind.BUILDING_FOOTPRINTS, Layer.Kind.CLUTTER, Layer.Kind.TERRAIN);

        Path bare = folder.resolve("bare");
        Run.in(folder, "new", bare, "--radius 1 --resolution 90 --model hata --json --sites", town())
                .json();
        JsonNode counted =
                Run.in(folder, "statistics", bare, "--download --json").json();
        assertThat(counted.get("area_km2").asDouble()).isCloseTo(Math.PI, within(0.1));
        assertThat(counted.get("by_class").toString()).contains("Built-up");
    }

    @Test
    void tuningDownloadsTheGroundUnderItsLog() throws IOException {
        Path log = Files.writeString(
                folder.resolve("simulated.csv"),
                IntStream.range(0, 80)
                        .mapToObj(i -> (0.33 - 0.0004 * i) + ",6.72," + (-70 - i / 4 - i % 3) + "\n")
                        .collect(Collectors.joining("", "lat,lon,level_dbm\n", "")));
        Run run = Run.in(
                folder,
                "tune --model hata --fit offset --download --json --transmitters",
                town(),
                "--measurements",
                log);
        assertThat(run.json().get("samples").asInt()).isEqualTo(80);
        assertThat(server.requests).anyMatch(path -> path.contains("Copernicus"));
    }

    /** The server's building is 40 m high, on ground near the sea's level. */
    @Test
    void aVerdictNamesABuildingThatTheSurfaceModelLeavesOut() {
        String link = "link --from 0.3375,6.726 --to 0.3375,6.731 --frequency 5800 --download --download-buildings";
        assertThat(Run.in(folder, link, "--tx-height 25 --rx-height 25").out())
                .startsWith("Clear")
                .contains("is in the way");
        assertThat(Run.in(folder, link, "--tx-height 60 --rx-height 60").out())
                .startsWith("Clear")
                .doesNotContain("is in the way");
    }

    private Path town() throws IOException {
        return Files.writeString(
                folder.resolve("town.csv"),
                "name,lat,lon,height_m,frequency_mhz,power_dbm\nTown,0.3365,6.727,30,900,40\n");
    }

    @Test
    void aRefusalIsAFailureWithNoOutput() {
        server.refusing = true;
        Path out = folder.resolve("map.tif");
        Run run = Run.in(
                folder,
                "coverage --at 0.3,6.68 --frequency 900 --download --service terrain=" + server.root()
                        + "/mirror --out",
                out);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("/mirror/Copernicus_DSM_COG_10_N00_00_E006_00_DEM/", "403");
        assertThat(out).doesNotExist();
        assertThat(Run.in(folder, LINK, "--download --service terrain=nonsense").exit())
                .isEqualTo(2);
    }

    /** At a tabulated point over sea, the loss is 139.3 − E + 20 log f, with E read from figure 12 of the file. */
    @Test
    void tablesOfP1546ComeFromTheOptionOrThePreferences() throws IOException {
        Path curves = Run.shared("reference/p1546/curves.csv");
        String row = Files.readAllLines(curves).stream()
                .filter(line -> line.matches("12,600,50,[^,]*,50,.*"))
                .findFirst()
                .orElseThrow();
        double expectedDb = 139.3 - Double.parseDouble(row.split(",")[9]) + 20 * Math.log10(600);
        String loss =
                "loss --model p1546 --frequency 600 --distance 50 --tx-height 150 --rx-height 10 --set sea_share=100 --set rx_by_sea=true --json";
        assertThat(Run.in(folder, loss).exit()).isNotZero();
        assertThat(Run.in(folder, loss, "--p1546-tables", curves)
                        .json()
                        .get("loss_db")
                        .asDouble())
                .isCloseTo(expectedDb, within(0.01));

        Path copy = Files.copy(curves, folder.resolve("curves.csv"));
        new UserModels(new Preferences(home)).setP1546Tables(copy.toString());
        assertThat(Run.in(folder, loss).json().get("loss_db").asDouble()).isCloseTo(expectedDb, within(0.01));
        Files.delete(copy);
        assertThat(Run.in(folder, "loss --frequency 600 --distance 5 --json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("curves.csv", "not used");
    }
}
