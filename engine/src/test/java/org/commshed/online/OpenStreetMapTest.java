package org.commshed.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.commshed.building.Footprints;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.online.LoopbackServer.Fault;
import org.commshed.task.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Buildings, place names and tiles, from simulated answers. */
class OpenStreetMapTest {
    private static final Bounds BLOCK = new Bounds(6.72, 0.33, 6.73, 0.34);

    @TempDir
    Path folder;

    private LoopbackServer server;
    private Online online;

    @BeforeEach
    void serve() throws IOException {
        server = new LoopbackServer();
        online = new Online(
                new OnlineSettings(true, server.addresses(), folder.resolve("cache"), 1 << 20),
                new Fetcher.Patience(Duration.ofMinutes(1), Duration.ofMillis(2)));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void waysAndRelationsBecomeFootprints() {
        serve(
                "interpreter",
                "{'elements':[{'type':'way','id':1,'tags':{'building':'yes','height':'12,5'},'geometry':"
                        + line(0, 0, 1, 0, 1, 1, 0, 1, 0, 0) + "},"
                        + "{'type':'way','id':2,'tags':{'building':'yes'},'geometry':" + line(8, 8, 9, 9) + "},"
                        + "{'type':'relation','id':3,'tags':{'building':'yes','building:levels':'5'},'members':[{'role':'outer','geometry':"
                        + line(2, 2, 5, 2, 5, 5) + "},"
                        + "{'role':'outer','geometry':" + line(2, 2, 2, 5, 5, 5) + "},{'role':'inner','geometry':"
                        + line(3, 3, 4, 3, 4, 4, 3, 4, 3, 3) + "}]}]}");
        Download download = online.buildings(BLOCK, folder, Progress.NONE);

        Layer layer = download.layers().get(0);
        Footprints footprints = Objects.requireNonNull(
                Geodata.open(download.layers()).dataOf(layer).orElseThrow().footprints());
        assertThat(footprints.features().all()).hasSize(2);
        assertThat(new double[] {footprints.heightM(0), footprints.heightM(1)}).containsExactly(12.5, 15);
        assertThat(footprints.features().all().get(1).geometry().getArea()).isCloseTo(8e-8, within(1e-11));
        assertThat(layer.attribution()).contains("OpenStreetMap");
        assertThat(download.notes().toString()).contains("storeys");
        assertThat(server.seen.get(0).body()).contains("(0.33000,6.72000,0.34000,6.73000)", "out geom");
    }

    @Test
    void aRemarkOfAnErrorIsAFailureAndIsNotKept() {
        serve("interpreter", "{'elements':[],'remark':'runtime error: Query timed out'}");
        assertThatThrownBy(() -> online.buildings(BLOCK, folder, Progress.NONE))
                .isInstanceOf(DownloadFailure.class)
                .hasMessageContaining("timed out");
        serve("interpreter", "{'elements':[]}");
        assertThat(online.buildings(BLOCK, folder, Progress.NONE).notes())
                .containsExactly("OpenStreetMap has no buildings in this area");
        assertThatThrownBy(() -> online.buildings(BLOCK.grown(3), folder, Progress.NONE))
                .hasMessageContaining("30 km²");
        assertThat(server.seen).hasSize(2);
    }

    @Test
    void aNameStaysTextAndIsAskedForOnce() {
        serve(
                "search",
                "[{'display_name':'São Tomé','lat':'0.3389','lon':'6.7313','boundingbox':['0.29','0.38','6.69','6.76']}]");
        for (int i = 0; i < 2; i++) {
            assertThat(online.search("São & limit=1#", Progress.NONE))
                    .containsExactly(
                            new Place("São Tomé", new LatLon(0.3389, 6.7313), new Bounds(6.69, 0.29, 6.76, 0.38)));
        }
        assertThat(server.seen)
                .singleElement()
                .satisfies(request -> assertThat(request.uri().getRawQuery()).endsWith("&q=S%C3%A3o+%26+limit%3D1%23"));
    }

    @Test
    void aRefusedSearchIsNotTriedAgain() {
        server.faults = request -> Fault.TOO_MANY;
        assertThatThrownBy(() -> online.search("Neves", Progress.NONE)).hasMessageContaining("429");
        assertThat(server.seen).hasSize(1);
    }

    @Test
    void tilesAreDecodedAndKept() throws IOException {
        BufferedImage picture = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(1, 0, 0x336699);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", png);
        server.files.put("3.png", png.toByteArray());
        server.files.put("5.png", Arrays.copyOf(png.toByteArray(), 60));
        for (int i = 0; i < 2; i++) {
            assertThat(online.tile(4, 2, 3, Progress.NONE).orElseThrow()[1]).isEqualTo(0xff336699);
        }
        assertThat(server.seen)
                .singleElement()
                .satisfies(request -> assertThat(request.uri()).hasPath("/4/2/3.png"));
        assertThat(online.tile(4, 2, 4, Progress.NONE)).isEmpty();
        assertThatThrownBy(() -> online.tile(4, 2, 5, Progress.NONE))
                .hasMessageContaining("5.png: the tile is damaged");
    }

    @Test
    void aTileOfOver1024PixelsIsRefused() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1025, 1025, BufferedImage.TYPE_BYTE_BINARY), "png", png);
        server.files.put("3.png", png.toByteArray());

        assertThatThrownBy(() -> online.tile(4, 2, 3, Progress.NONE)).hasMessageContaining("at most 1024 pixels");
    }

    @Test
    void anAnswerOneByteOverItsLimitIsRefusedAndNotKept() {
        server.files.put("3.png", new byte[(4 << 20) + 1]);
        server.files.put("search", new byte[(4 << 20) + 1]);
        server.files.put("interpreter", new byte[(96 << 20) + 1]);

        assertThatThrownBy(() -> online.tile(4, 2, 3, Progress.NONE)).hasMessageContaining("limit of 4 MiB");
        assertThatThrownBy(() -> online.search("Neves", Progress.NONE)).hasMessageContaining("limit of 4 MiB");
        assertThatThrownBy(() -> online.buildings(BLOCK, folder, Progress.NONE))
                .hasMessageContaining("limit of 96 MiB");
        assertThat(server.seen).hasSize(3);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void addressesAreCheckedWithNoRequest() {
        assertThat(Service.TERRAIN.checked(" http://127.0.0.1:1/dem/ "))
                .isEqualTo("http://127.0.0.1:1/dem/{name}/{name}.tif");
        assertThatThrownBy(() -> Service.BASE_MAP.checked("http://127.0.0.1/{z}/{x}.png"))
                .hasMessageContaining("{z} {x} {y}");
        assertThatThrownBy(() -> Service.PLACES.checked("my server")).hasMessageContaining("not a web address");
    }

    private void serve(String name, String json) {
        server.files.put(name, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    /** Points in steps of 0.0001° from the corner of the block. */
    private static String line(int... steps) {
        return IntStream.range(0, steps.length / 2)
                .mapToObj(i -> "{'lon':6.720" + steps[2 * i] + ",'lat':0.330" + steps[2 * i + 1] + "}")
                .collect(Collectors.joining(",", "[", "]"));
    }
}
