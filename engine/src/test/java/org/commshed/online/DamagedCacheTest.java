package org.commshed.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;
import org.commshed.testing.Damage;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An entry of the cache with seeded damage is refused with a message while offline, and fetched again when online. */
class DamagedCacheTest {
    private static final Bounds AREA = Bounds.around(new LatLon(0.02, 6.02), 200);

    @TempDir
    Path folder;

    private LoopbackServer server;

    @BeforeEach
    void serve() throws IOException {
        server = new LoopbackServer();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aTileOfTheBaseMap() throws IOException {
        BufferedImage picture = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(1, 0, 0x336699);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", png);
        server.files.put("3.png", png.toByteArray());

        assertRebuilt(
                20,
                online -> Arrays.toString(online.tile(4, 2, 3, Progress.NONE).orElseThrow()));
    }

    /** That a file is absent decides what is sea. */
    @Test
    void theAbsenceOfAFile() throws IOException {
        assertRebuilt(20, online -> online.tile(4, 2, 3, Progress.NONE));
    }

    @Test
    void buildings() throws IOException {
        String answer =
                "{'elements':[{'type':'way','id':1,'tags':{'building':'yes'},'geometry':[{'lon':6.1,'lat':0.1},{'lon':6.101,'lat':0.1},{'lon':6.101,'lat':0.101},{'lon':6.1,'lat':0.1}]}]}";
        server.files.put("interpreter", answer.replace("'", "\"").getBytes(StandardCharsets.UTF_8));

        assertRebuilt(10, online -> contentOf(online.buildings(AREA, folder, Progress.NONE)));
    }

    @Test
    void theDirectoriesAndBlocksOfTerrainAndLandCover() throws IOException {
        for (String name : List.of(
                "Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif", "ESA_WorldCover_10m_2021_v200_N00E006_Map.tif")) {
            server.files.put(name, Files.readAllBytes(TestData.shared("field/geodata/sao-tome/" + name)));
        }

        assertRebuilt(5, online -> contentOf(online.ground(AREA, folder, Progress.NONE)));
    }

    private void assertRebuilt(int count, Function<Online, Object> ask) throws IOException {
        Object sound = ask.apply(online(true));
        Runnable check = () -> {
            assertThatThrownBy(() -> ask.apply(online(false)))
                    .isInstanceOf(DownloadFailure.class)
                    .hasMessageContaining("not in the cache");
            server.seen.clear();
            assertThat(ask.apply(online(true))).isEqualTo(sound);
            assertThat(server.seen).hasSize(1);
        };
        List<Path> entries = filesIn(folder.resolve("cache"));
        assertThat(entries).isNotEmpty();
        for (Path entry : entries) {
            for (byte[] bytes : Damage.to(Files.readAllBytes(entry), count)) {
                Files.write(entry, bytes);
                check.run();
            }
            Damage.lengthen(entry);
            check.run();
        }
        assertThat(ask.apply(online(false))).isEqualTo(sound);
    }

    private Online online(boolean agreed) {
        return new Online(
                new OnlineSettings(agreed, server.addresses(), folder.resolve("cache"), 1 << 26),
                new Fetcher.Patience(Duration.ofMinutes(1), Duration.ZERO));
    }

    private static List<ByteBuffer> contentOf(Download download) {
        return download.layers().stream()
                .flatMap(layer -> filesIn(layer.path()).stream())
                .map(file -> ByteBuffer.wrap(FileProblem.naming(file, () -> Files.readAllBytes(file))))
                .toList();
    }

    private static List<Path> filesIn(Path path) {
        return DataFiles.in(path, Pattern.compile(".*"));
    }
}
