package org.commshed.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.geodata.Proposal;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.commshed.testing.Towns;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerPainterTest {
    private static final LatLon CENTRE = new LatLon(45.005, 9.005);
    private static final MapView VIEW = MapView.fitting(new Bounds(9, 45, 9.01, 45.01), 200, 200);

    @TempDir
    Path folder;

    private static int colourAt(LatLon position, Layer... layers) {
        Project project = Project.named("Test").withLayers(List.of(layers));
        MapImage image = new MapImage(VIEW, 0);
        new LayerPainter(Geodata.open(project.layers()), VIEW.bounds()).paint(image, project, false, Progress.NONE);
        Point pixel = VIEW.pixel(position);
        return image.toArgb()[((int) Math.round(pixel.y())) * VIEW.width() + (int) Math.round(pixel.x())] & 0xffffff;
    }

    /** A photo with a red northern half and a blue southern one, saved by GDAL. */
    private Layer photo(boolean palette, String options) throws IOException {
        BufferedImage image =
                new BufferedImage(600, 600, palette ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 600 * 600)
                .forEach(i -> image.setRGB(i % 600, i / 600, i < 300 * 600 ? 0xffcc3300 : 0xff0033cc));
        ImageIO.write(image, "png", folder.resolve("a.png").toFile());
        Path tiff = folder.resolve(palette ? "ortho.tif" : "a.tif");
        TestData.run(Stream.concat(
                        Stream.of(("gdal_translate -q -a_srs EPSG:4326 -a_ullr 9 45.01 9.01 45 " + options)
                                .split(" ", -1)),
                        Stream.of(folder.resolve("a.png"), tiff))
                .toArray());
        return Proposal.of(tiff, null).layer();
    }

    @ParameterizedTest
    @CsvSource({
        "false, -co COMPRESS=LZW -co PREDICTOR=2",
        "false, -co INTERLEAVE=BAND -co COMPRESS=LZW -co PREDICTOR=2",
        "false, -co COMPRESS=JPEG",
        "false, -co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR -co TILED=YES",
        "false, -of COG -co COMPRESS=JPEG -co BLOCKSIZE=128",
        "false, -b 1 -b 2 -b 3 -b mask -co ALPHA=YES",
        "false, -co COMPRESS=DEFLATE -co PREDICTOR=2 -co TILED=YES",
        "true, -co COMPRESS=DEFLATE"
    })
    void paintsPhotosInTheirColours(boolean palette, String options) throws IOException {
        Layer photo = photo(palette, options);
        Color north = new Color(colourAt(CENTRE.travel(0, 300), photo));
        Color south = new Color(colourAt(CENTRE.travel(180, 300), photo));
        assertThat(new double[] {north.getRed(), north.getGreen(), north.getBlue(), south.getRed(), south.getBlue()})
                .containsExactly(new double[] {0xcc, 0x33, 0, 0, 0xcc}, within(4.0));
    }

    @Test
    void theFirstVisibleLayerLiesOnTopWithItsOpacity() throws IOException {
        LatLon north = CENTRE.travel(0, 300);
        Layer photo = photo(false, "-q");
        Layer roofs = Layer.of(
                        Layer.Kind.BUILDING_FOOTPRINTS,
                        Files.writeString(folder.resolve("a.geojson"), Towns.block(north, -50, 50, 45)))
                .withOpacity(1);
        assertThat(colourAt(north, roofs, photo)).isEqualTo(ShapePainter.roofColour(45, false));
        assertThat(colourAt(north.travel(90, 100), roofs, photo)).isEqualTo(0xcc3300);
        assertThat(colourAt(north, photo, roofs)).isEqualTo(0xcc3300);
        assertThat(colourAt(north, roofs.withVisible(false), photo.withOpacity(0.5)))
                .isEqualTo(0x661900);
    }

    @Test
    void tilesOfABaseMapMeetWithoutAGapAndKeepTheirColourUnderTerrain() {
        MapView view = new MapView(0.5, 0.5, 256 * 4096 * 1.37, 100, 100);
        MapImage image = new MapImage(view, 0);
        for (int i = 0; i < 4; i++) {
            int[] tile = new int[256 * 256];
            Arrays.fill(tile, 0xff000010 + i);
            image.paintTile(12, 2047 + i % 2, 2047 + i / 2, tile, 1);
        }
        new Relief(Worlds.plain(new LatLon(0, 0)).terrain(), view.bounds()).paint(image, false, Progress.NONE);
        int[] argb = image.toArgb();
        assertThat(IntStream.range(0, argb.length)
                        .filter(i -> argb[i] != 0xff000010 + i % 100 / 50 + 2 * (i / 5000))
                        .count())
                .isZero();
    }

    @Test
    void aClickPastThe180thMeridianHasALongitudeInRange() {
        MapView view = MapView.fitting(new Bounds(179, 0, 180, 1), 100, 100).panned(-100, 0);
        assertThat(view.position(49.5, 50).lonDeg()).isCloseTo(-179.5, within(0.01));
    }
}
