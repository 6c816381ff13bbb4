package org.commshed.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.Cover;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.online.LoopbackServer.Fault;
import org.commshed.storage.DataFiles;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Downloads of the real tiles of São Tomé. The 30 m tile also stands in for the 90 m one. */
class GroundDownloadTest {
    private static final String FINE = "Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif";
    private static final String COARSE = "Copernicus_DSM_COG_30_N00_00_E006_00_DEM.tif";
    private static final String COVER = "ESA_WorldCover_10m_2021_v200_N00E006_Map.tif";
    /** The highest sample of the tile, as GDAL finds it: 1976.36 m. */
    private static final LatLon PEAK = new LatLon(0.269166667, 6.54166667);

    private static final Bounds AROUND_PEAK = Bounds.around(PEAK, 2000);

    @TempDir
    Path folder;

    private LoopbackServer server;

    @BeforeEach
    void serve() throws IOException {
        server = new LoopbackServer();
        server.files.putAll(Map.of(
                FINE,
                Files.readAllBytes(original(FINE)),
                COARSE,
                Files.readAllBytes(original(FINE)),
                COVER,
                Files.readAllBytes(original(COVER))));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void fetchesOnlyTheBlocksNeededAndKeepsTheirValues() {
        Download download = download(AROUND_PEAK);
        Geodata got = Geodata.open(download.layers());
        Geodata whole = Geodata.open(
                List.of(Layer.of(Layer.Kind.TERRAIN, original(FINE)), Layer.of(Layer.Kind.CLUTTER, original(COVER))));

        assertThat(got.terrain().elevationM(PEAK)).isCloseTo(1976.36, within(0.01));
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            LatLon at = PEAK.travel(360 * random.nextDouble(), 2000 * random.nextDouble());
            assertThat(got.terrain().elevationM(at)).isCloseTo(whole.terrain().elevationM(at), within(0.001));
            assertThat(got.classifier(Clutter.DEFAULT).at(at))
                    .isPresent()
                    .isEqualTo(whole.classifier(Clutter.DEFAULT).at(at));
        }
        assertThat(got.terrain().hasSurfaceModel()).isTrue();
        assertThat(String.join(" ", got.attribution(download.layers()))).contains("WorldDEM-30", "ESA WorldCover");
        assertThat(download.notes()).isEmpty();
        // Columns 1870 to 2030 and rows 2550 to 2710 are in one block of 1024: the directory, and that block.
        assertThat(server.seen.stream()
                        .filter(request -> request.uri().getPath().endsWith(FINE)))
                .hasSize(2);
        assertThat(server.seen)
                .allMatch(request -> request.firstByte() >= 0 && request.agent().startsWith("Commshed/"));
        assertThat(server.bytesSent.get())
                .isLessThan((server.files.get(FINE).length + server.files.get(COVER).length) / 4);
    }

    @Test
    void gdalReadsThePartsAsItReadsTheWhole() {
        List<Layer> layers =
                download(Bounds.around(new LatLon(0.3, 6.68), 9000)).layers();
        for (Path part : List.of(
                layers.get(0).path().resolve(COVER), layers.get(1).path().resolve(FINE))) {
            for (String[] at : List.of(new String[] {"6.7291", "0.3371"}, new String[] {"6.6112", "0.2412"})) {
                assertThat(TestData.run("gdallocationinfo", "-valonly", "-wgs84", part, at[0], at[1]))
                        .isNotBlank()
                        .isEqualTo(TestData.run(
                                "gdallocationinfo",
                                "-valonly",
                                "-wgs84",
                                original(String.valueOf(part.getFileName())),
                                at[0],
                                at[1]));
            }
        }
    }

    @Test
    void nothingIsAskedUntilTheUserAgrees() {
        assertThatThrownBy(() -> online(false, 1 << 26).ground(AROUND_PEAK, out(), Progress.NONE))
                .isInstanceOf(DownloadFailure.class)
                .hasMessageContaining("offline");
        assertThat(server.seen).isEmpty();
    }

    @Test
    void theCacheWorksOfflineAndRebuildsWhatIsDamaged() throws IOException {
        download(AROUND_PEAK);
        int first = server.seen.size();
        assertPeak(online(false, 1 << 26).ground(AROUND_PEAK, out(), Progress.NONE));
        assertThat(server.seen).hasSize(first);

        List<Path> entries = DataFiles.in(folder.resolve("cache"), Pattern.compile(".*"));
        Files.write(entries.get(0), new byte[3]);
        byte[] flipped = Files.readAllBytes(entries.get(1));
        flipped[flipped.length - 9] ^= 1;
        Files.write(entries.get(1), flipped);
        assertPeak(download(AROUND_PEAK));
        assertThat(server.seen).hasSize(first + 2);
    }

    @Test
    void theCacheIsBoundedAndLayersOutliveIt() {
        Online online = online(true, 100_000);
        Download download = online.ground(AROUND_PEAK, out(), Progress.NONE);
        assertThat(server.bytesSent.get()).isGreaterThan(100_000);
        assertThat(online.cacheSizeBytes()).isLessThanOrEqualTo(100_000);
        online.shrinkCache(0);
        assertThat(online.cacheSizeBytes()).isZero();
        assertPeak(download);
    }

    @ParameterizedTest
    @EnumSource(names = {"TOO_MANY", "BROKEN", "STALL", "CUT"})
    void aPassingFaultIsTriedAgain(Fault fault) {
        AtomicInteger left = new AtomicInteger(2);
        server.faults = request -> request.firstByte() > 100_000 && left.getAndDecrement() > 0 ? fault : Fault.NONE;
        assertPeak(online(true, 1 << 26, fault == Fault.STALL).ground(AROUND_PEAK, out(), Progress.NONE));
        assertThat(left.get()).isNegative();
    }

    @ParameterizedTest
    @CsvSource({
        "TOO_MANY,HTTP 429,4",
        "BROKEN,HTTP 500,4",
        "STALL,stopped answering,4",
        "CUT,was cut,4",
        "COME_BACK_TOMORROW,HTTP 429,1",
        "FORBIDDEN,HTTP 403,1",
        "NOT_FOUND,HTTP 404,1",
        "WEB_PAGE,web page,1",
        "GARBLED,damaged,1",
        "IGNORES_RANGE,ranges,1"
    })
    void aLastingFaultLeavesNoGroundAndIsNotKept(Fault fault, String cause, int tries) {
        server.faults = request -> request.firstByte() > 0 ? fault : Fault.NONE;
        assertThatThrownBy(() -> online(true, 1 << 26, fault == Fault.STALL).ground(AROUND_PEAK, out(), Progress.NONE))
                .isInstanceOf(DownloadFailure.class)
                .hasMessageContaining(FINE)
                .hasMessageContaining(cause);
        assertThat(server.seen.stream().filter(request -> request.firstByte() > 0))
                .hasSize(tries);
        assertThat(out()).doesNotExist();

        server.faults = request -> Fault.NONE;
        assertPeak(download(AROUND_PEAK));
    }

    @Test
    void aFailureOfLandCoverLeavesNoTerrainBehind() {
        server.faults = request -> request.uri().getPath().endsWith(COVER) ? Fault.BROKEN : Fault.NONE;
        assertThatThrownBy(() -> download(AROUND_PEAK)).hasMessageContaining(COVER);
        assertThat(out()).doesNotExist();
    }

    @Test
    void aCancelEndsAStalledDownload() {
        AtomicBoolean cancelled = new AtomicBoolean();
        server.faults = request -> {
            cancelled.set(request.firstByte() > 0);
            return cancelled.get() ? Fault.STALL : Fault.NONE;
        };
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
        assertThatThrownBy(() -> online(true, 1 << 26).ground(AROUND_PEAK, out(), progress))
                .isInstanceOf(CancellationException.class);
        assertThat(out()).doesNotExist();
    }

    @Test
    void withheldLandComesFromTheCoarseSet() {
        server.files.remove(FINE);
        Download download = download(AROUND_PEAK);
        assertPeak(download);
        assertThat(download.notes()).singleElement().asString().contains("N00E006", "90 m");
        assertThat(String.join(" ", Geodata.open(download.layers()).attribution(download.layers())))
                .contains("WorldDEM-90");
    }

    @Test
    void openSeaIsStatedAndJoinsTheLandTileWithNoGap() {
        Download download = download(Bounds.around(new LatLon(0, 7), 3000));
        assertThat(String.join("; ", download.notes())).contains("S01E006, S01E007, N00E007", "open sea", "S03E006");
        Geodata got = Geodata.open(download.layers());
        for (int i = -40; i <= 40; i++) {
            for (LatLon at : List.of(
                    new LatLon(0.01, 7 + i * 5e-5), new LatLon(i * 5e-5, 6.99), new LatLon(i * 5e-5, 7 + i * 5e-5))) {
                assertThat(got.terrain().elevationM(at)).as("%s", at).isZero();
                assertThat(got.classifier(Clutter.DEFAULT).at(at).map(ClutterClass::cover))
                        .as("%s", at)
                        .contains(Cover.WATER);
            }
        }
    }

    @Test
    void tilesAreNamedOnBothSidesOfTheDateLine() {
        Geodata got = Geodata.open(
                download(Bounds.around(new LatLon(-30.5, 180), 3000)).layers());
        assertThat(server.seen.toString())
                .contains("COG_10_S31_00_E179_00_DEM", "COG_10_S31_00_W180_00_DEM", "S33E177_Map", "S33W180_Map");
        assertThat(got.terrain().elevationsM(List.of(new LatLon(-30.5, 179.99), new LatLon(-30.5, -179.99))))
                .containsExactly(0, 0);
    }

    @Test
    void aWrongAddressDoesNotTurnLandIntoSea() {
        server.files.clear();
        assertThatThrownBy(() -> download(Bounds.around(new LatLon(46.5, 8), 3000)))
                .isInstanceOf(DownloadFailure.class)
                .hasMessageContaining("Check the address");
        assertThat(out()).doesNotExist();
    }

    @Test
    void tooLargeAnAreaIsRefusedBeforeAnyRequest() {
        assertThatThrownBy(() -> download(Bounds.around(PEAK, 300_000))).hasMessageContaining("limit is 500 km");
        assertThat(server.seen).isEmpty();
    }

    private static void assertPeak(Download download) {
        assertThat(Geodata.open(download.layers()).terrain().elevationM(PEAK)).isCloseTo(1976.36, within(0.01));
    }

    private Download download(Bounds area) {
        return online(true, 1 << 26).ground(area, out(), Progress.NONE);
    }

    private Online online(boolean agreed, long cacheBytes) {
        return online(agreed, cacheBytes, false);
    }

    private Online online(boolean agreed, long cacheBytes, boolean impatient) {
        return new Online(
                new OnlineSettings(agreed, server.addresses(), folder.resolve("cache"), cacheBytes),
                new Fetcher.Patience(Duration.ofMillis(impatient ? 500 : 60_000), Duration.ofMillis(2)));
    }

    private Path out() {
        return folder.resolve("out");
    }

    private static Path original(String name) {
        return TestData.shared("field/geodata/sao-tome/" + name);
    }
}
