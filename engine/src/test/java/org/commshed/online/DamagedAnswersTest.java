package org.commshed.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the services send, with seeded bytes changed, is read or is refused with a message. */
class DamagedAnswersTest {
    private static final int DEPTH = Integer.getInteger("commshed.fuzz", 1);

    @Test
    void places() {
        assertSurvives(
                json("[{'display_name':'A','lat':'0.33','lon':'6.73','boundingbox':['0.29','0.38','6.69','6.76']}]"),
                500,
                Answers::places);
    }

    @Test
    void buildings() {
        String ring = "[{'lon':6.1,'lat':0.1},{'lon':6.2,'lat':0.1},{'lon':6.2,'lat':0.2},{'lon':6.1,'lat':0.1}]";
        assertSurvives(
                json("{'elements':[{'type':'way','tags':{'building':'yes','height':'12'},'geometry':" + ring
                        + "},{'type':'relation','tags':{'building':'yes'},'members':[{'role':'outer','geometry':" + ring
                        + "}]}]}"),
                500,
                answer -> {
                    Overpass.check(answer);
                    assertThatCode(() -> Overpass.writeGeoJson(answer, OutputStream.nullOutputStream()))
                            .doesNotThrowAnyException();
                });
    }

    @Test
    void theDirectoryOfARemoteTile(@TempDir Path folder) throws IOException {
        String terrain = "Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif";
        String cover = "ESA_WorldCover_10m_2021_v200_N00E006_Map.tif";
        Path tiles = TestData.shared("field/geodata/sao-tome");
        byte[] coverBytes = Files.readAllBytes(tiles.resolve(cover));
        AtomicInteger runs = new AtomicInteger();
        try (LoopbackServer server = new LoopbackServer()) {
            assertSurvives(Files.readAllBytes(tiles.resolve(terrain)), 8, bytes -> {
                server.files.putAll(Map.of(terrain, bytes, cover, coverBytes));
                Path own = folder.resolve("run-" + runs.incrementAndGet());
                new Online(
                                new OnlineSettings(true, server.addresses(), own.resolve("cache"), 0),
                                new Fetcher.Patience(Duration.ofMinutes(1), Duration.ZERO))
                        .ground(Bounds.around(new LatLon(0.02, 6.02), 200), own, Progress.NONE);
            });
        }
    }

    private static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    private static void assertSurvives(byte[] whole, int count, Consumer<byte[]> reader) {
        reader.accept(whole);
        Random random = new Random(1);
        for (int i = 0; i < count * DEPTH; i++) {
            byte[] bytes = whole.clone();
            int at = random.nextInt(Math.min(bytes.length, 450));
            bytes[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : "09e-,x".charAt(random.nextInt(6)));
            Throwable refusal = catchThrowable(() -> reader.accept(bytes));
            if (refusal != null) {
                assertThat(refusal).as("byte %d as %d", at, bytes[at]).isInstanceOf(InvalidInputException.class);
            }
        }
    }
}
