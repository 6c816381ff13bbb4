package org.commshed.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.commshed.geo.Extent;
import org.commshed.model.Numbers;

/**
 * Writes a grid as a tiled, compressed GeoTIFF of one Float32 band, with overviews if it is large. The platform's writer
 * is not used because it needs the whole image in one array and compresses on one core.
 */
public final class GeoTiffWriter {
    /** What stands in the file for a pixel without a value. */
    static final float NO_DATA = -9999;

    private static final int TILE = 256;
    private static final int TILES_PER_BATCH = 64;
    private static final int LARGEST_WITHOUT_OVERVIEW = 4096;

    private final Pixels grid;
    private final String credit;
    private final TiffOutput out;

    private GeoTiffWriter(Pixels grid, String credit, TiffOutput out) {
        this.credit = credit;
        this.grid = grid;
        this.out = out;
    }

    /** Writes straight to a file; {@code AtomicFiles} makes that safe. */
    public static void write(Pixels grid, Path file) throws IOException {
        write(grid, "", file);
    }

    /** Like {@link #write(Pixels, Path)}, with a credit for the data in the file's copyright tag. */
    public static void write(Pixels grid, String credit, Path file) throws IOException {
        try (TiffOutput out = new TiffOutput(file)) {
            GeoTiffWriter writer = new GeoTiffWriter(grid, credit, out);

            writer.writeImage(1);
            int side = Math.max(grid.extent().width(), grid.extent().height());
            for (int factor = 4; writer.isLarge() && side / factor > TILE; factor *= 2) {
                writer.writeImage(factor);
            }
        }
    }

    private boolean isLarge() {
        return Math.max(grid.extent().width(), grid.extent().height()) > LARGEST_WITHOUT_OVERVIEW;
    }

    /** Writes the image reduced by a factor. Overviews take the nearest pixel, since values may be classes. */
    private void writeImage(int factor) throws IOException {
        int width = (grid.extent().width() + factor - 1) / factor;
        int height = (grid.extent().height() + factor - 1) / factor;
        int across = (width + TILE - 1) / TILE;
        int count = across * ((height + TILE - 1) / TILE);

        for (int first = 0; first < count; first += TILES_PER_BATCH) {
            List<byte[]> batch = IntStream.range(first, Math.min(count, first + TILES_PER_BATCH))
                    .parallel()
                    .mapToObj(tile -> compress(tile % across * TILE, tile / across * TILE, factor))
                    .toList();
            for (byte[] block : batch) {
                out.addBlock(block);
            }
        }
        Map<Integer, TiffField> directory = new HashMap<>();
        directory.put(TiffField.SUBFILE_TYPE, TiffField.longs(factor == 1 ? 0 : 1)); // overview or not
        directory.put(TiffField.WIDTH, TiffField.longs(width));
        directory.put(TiffField.HEIGHT, TiffField.longs(height));
        directory.put(TiffField.BITS, TiffField.shorts(Float.SIZE));
        directory.put(TiffField.COMPRESSION, TiffField.shorts(TiffField.DEFLATE));
        directory.put(TiffField.PHOTOMETRIC, TiffField.shorts(1)); // black is zero
        directory.put(TiffField.BANDS, TiffField.shorts(1));
        directory.put(TiffField.PLANAR, TiffField.shorts(1)); // not planar
        directory.put(TiffField.BLOCK_WIDTH, TiffField.shorts(TILE));
        directory.put(TiffField.BLOCK_HEIGHT, TiffField.shorts(TILE));
        directory.put(TiffField.SAMPLE_FORMAT, TiffField.shorts(3)); // floating point
        directory.put(TiffField.GDAL_NO_DATA, TiffField.text(Numbers.plain(NO_DATA)));
        if (factor == 1) {
            describe(directory);
        }
        out.endImage(directory);
    }

    /** Adds what only the full image has: its place on the earth, and the credit. */
    private void describe(Map<Integer, TiffField> directory) {
        Extent extent = grid.extent();
        double sizeM = extent.lattice().resolutionM();
        directory.put(TiffField.PIXEL_SIZE, TiffField.doubles(sizeM, sizeM, 0));
        directory.put(
                TiffField.TIE_POINT, TiffField.doubles(0, 0, 0, extent.column() * sizeM, -extent.row() * sizeM, 0));
        int epsg = extent.lattice().projection().epsg().orElseThrow();
        // Version 1.1.0 with three keys: a projected system, pixel-is-area, and the EPSG code.
        directory.put(TiffField.GEO_KEYS, TiffField.shorts(1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, epsg));
        if (!credit.isEmpty()) {
            directory.put(TiffField.COPYRIGHT, TiffField.text(credit));
        }
    }

    private byte[] compress(int left, int top, int factor) {
        ByteBuffer pixels = TiffField.buffer(new byte[TILE * TILE * Float.BYTES]);
        FloatBuffer floats = pixels.asFloatBuffer();
        float[] row = new float[TILE];
        int repeats = 0;
        for (int y = top; y < top + TILE; y++) {
            if (factor == 1) {
                grid.readRow(left, y, row);
            } else {
                for (int x = 0; x < TILE; x++) {
                    row[x] = grid.at((left + x) * factor + factor / 2, y * factor + factor / 2);
                }
            }
            repeats += markGaps(row);
            floats.put(row);
        }
        // Levels hardly ever repeat. Coding their bytes saves a fifth, which is worth its time only in a large file.
        boolean noisy = repeats < TILE * TILE / 4;
        Deflater deflater = new Deflater(noisy && !isLarge() ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
        deflater.setStrategy(noisy ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
        deflater.setInput(pixels.array());
        deflater.finish();
        byte[] packed = new byte[pixels.capacity() + 1024];
        int length = 0;
        while (!deflater.finished()) {
            length += deflater.deflate(packed, length, packed.length - length);
        }
        deflater.end();
        return Arrays.copyOf(packed, length);
    }

    /** Puts {@link #NO_DATA} where there is no value, and returns how many pixels equal the one before. */
    private static int markGaps(float[] row) {
        int repeats = 0;
        for (int x = 0; x < row.length; x++) {
            if (!Float.isFinite(row[x])) {
                row[x] = NO_DATA;
            }
            repeats += x > 0 && row[x] == row[x - 1] ? 1 : 0;
        }
        return repeats;
    }
}
