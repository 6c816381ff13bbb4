package org.commshed.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.commshed.geo.Bounds;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every pixel must come back from the ways in which GDAL packs a GeoTIFF. */
class GeoTiffEncodingsTest {
    private static final int WIDTH = 700;
    private static final int HEIGHT = 540;

    @TempDir
    Path folder;

    private static int value(int index) {
        return (index % WIDTH / 3 * 7 + index / WIDTH * 13) % 251;
    }

    private Path translated(String options) throws IOException {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster()
                .setSamples(
                        0,
                        0,
                        WIDTH,
                        HEIGHT,
                        0,
                        IntStream.range(0, WIDTH * HEIGHT)
                                .map(GeoTiffEncodingsTest::value)
                                .toArray());
        ImageIO.write(image, "png", folder.resolve("a.png").toFile());
        Path tiff = folder.resolve("b.tif");
        TestData.run(Stream.concat(
                        Stream.of(("gdal_translate -q -a_srs EPSG:4326 -a_ullr 9 46 10 45 " + options).split(" ", -1)),
                        Stream.of(folder.resolve("a.png"), tiff))
                .toArray());
        return tiff;
    }

    @ParameterizedTest
    @CsvSource({
        "Byte, LZW, 2, NO", "Byte, LZW, 2, YES", "Byte, DEFLATE, 2, NO", "Byte, DEFLATE, 2, YES", "Byte, ZSTD, 2, YES",
                "Byte, PACKBITS, 1, YES",
        "Int16, LZW, 2, YES", "Int16, DEFLATE, 2, YES", "Float32, DEFLATE, 3, YES", "Float32, ZSTD, 3, NO",
                "Float32, LZW, 3, YES", "Int32, NONE, 1, YES"
    })
    void readsEveryPixel(String type, String compression, int predictor, String tiled) throws IOException {
        Sampler sampler = new Sampler(RasterFiles.open(translated("-ot " + type + " -co COMPRESS=" + compression
                        + " -co PREDICTOR=" + predictor + " -co TILED=" + tiled))
                .get(0));
        assertThat(IntStream.range(0, WIDTH * HEIGHT)
                        .filter(i -> sampler.at(i % WIDTH, i / WIDTH) != value(i))
                        .count())
                .isZero();
    }

    @Test
    void aWorldFilePlacesAPlainTiff() throws IOException {
        Bounds box = RasterFiles.open(translated("-co PROFILE=BASELINE -co TFW=YES"), 4326)
                .get(0)
                .bounds();
        assertThat(new double[] {box.westDeg(), box.southDeg(), box.eastDeg(), box.northDeg()})
                .containsExactly(new double[] {9, 45, 10, 46}, within(1e-6));
    }

    @Test
    void aDistantViewOfALargeRasterTakesEveryNthPixel() {
        Placement placement = Placement.northUp(Projection.ofEpsg(32632), 4096, 4096, new Point(500_000, 5e6), 1, 1);
        Raster large = new Raster(Path.of("made-up"), placement, 256, 256) {
            @Override
            protected float[] decode(int blockColumn, int blockRow) {
                float[] block = new float[256 * 256];
                Arrays.fill(block, 16f * blockRow + blockColumn);
                return block;
            }
        };
        Raster thinned = large.forDisplay(9);
        assertThat(thinned.placement().width()).isEqualTo(512);
        assertThat(new Sampler(thinned).at(300, 70)).isEqualTo(16 * 2 + 9);
    }
}
