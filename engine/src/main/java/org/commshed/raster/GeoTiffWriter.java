package org.commshed.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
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
    public static final float NO_DATA = -9999;

    private static final int TILE = 256;
    private static final int TILES_PER_BATCH = 64;
    private static final int LARGEST_WITHOUT_OVERVIEW = 4096;
    private static final short ASCII = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short DOUBLE = 12;

    private final Pixels grid;
    private final String credit;
    private final FileChannel out;
    private long nextDirectoryLink = 4;

    private GeoTiffWriter(Pixels grid, String credit, FileChannel out) {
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
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            GeoTiffWriter writer = new GeoTiffWriter(grid, credit, out);
            writer.append(new byte[] {'I', 'I', 42, 0, 0, 0, 0, 0});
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
        int[] offsets = new int[count];
        int[] lengths = new int[count];
        for (int first = 0; first < count; first += TILES_PER_BATCH) {
            List<byte[]> batch = IntStream.range(first, Math.min(count, first + TILES_PER_BATCH))
                    .parallel()
                    .mapToObj(tile -> compress(tile % across * TILE, tile / across * TILE, factor))
                    .toList();
            for (int i = 0; i < batch.size(); i++) {
                offsets[first + i] = append(batch.get(i));
                lengths[first + i] = batch.get(i).length;
            }
        }
        ByteBuffer directory = buffer(2 + 20 * 12 + 4).position(2);
        integers(directory, 254, LONG, factor == 1 ? 0 : 1); // overview or not
        integers(directory, 256, LONG, width);
        integers(directory, 257, LONG, height);
        integers(directory, 258, SHORT, 32); // bits per sample
        integers(directory, 259, SHORT, 8); // Deflate
        integers(directory, 262, SHORT, 1); // black is zero
        integers(directory, 277, SHORT, 1); // one band
        integers(directory, 284, SHORT, 1); // not planar
        integers(directory, 322, SHORT, TILE);
        integers(directory, 323, SHORT, TILE);
        integers(directory, 324, LONG, offsets);
        integers(directory, 325, LONG, lengths);
        integers(directory, 339, SHORT, 3); // floating point
        if (factor == 1 && !credit.isEmpty()) {
            byte[] text = (credit + "\0").getBytes(StandardCharsets.UTF_8);
            entry(directory, 33432, ASCII, text.length, text);
        }
        if (factor == 1) {
            georeference(directory);
        }
        byte[] noData = (Numbers.plain(NO_DATA) + "\0").getBytes(StandardCharsets.US_ASCII);
        entry(directory, 42113, ASCII, noData.length, noData);
        directory.putShort(0, (short) (directory.position() / 12));
        int start = append(Arrays.copyOf(directory.array(), directory.position() + 4));
        out.write(buffer(4).putInt(0, start), nextDirectoryLink);
        nextDirectoryLink = Integer.toUnsignedLong(start) + directory.position();
    }

    private void georeference(ByteBuffer directory) throws IOException {
        Extent extent = grid.extent();
        double size = extent.lattice().resolutionM();
        doubles(directory, 33550, size, size, 0);
        doubles(directory, 33922, 0, 0, 0, extent.column() * size, -extent.row() * size, 0);
        int epsg = extent.lattice().projection().epsg().orElseThrow();
        // Version 1.1.0 with three keys: a projected system, pixel-is-area, and the EPSG code.
        integers(directory, 34735, SHORT, 1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, epsg);
    }

    private byte[] compress(int left, int top, int factor) {
        ByteBuffer pixels = buffer(TILE * TILE * Float.BYTES);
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

    private void integers(ByteBuffer directory, int tag, short type, int... values) throws IOException {
        ByteBuffer data = buffer(values.length * (type == SHORT ? 2 : 4));
        for (int value : values) {
            if (type == SHORT) {
                data.putShort((short) value);
            } else {
                data.putInt(value);
            }
        }
        entry(directory, tag, type, values.length, data.array());
    }

    private void doubles(ByteBuffer directory, int tag, double... values) throws IOException {
        ByteBuffer data = buffer(values.length * Double.BYTES);
        data.asDoubleBuffer().put(values);
        entry(directory, tag, DOUBLE, values.length, data.array());
    }

    private void entry(ByteBuffer directory, int tag, short type, int count, byte[] data) throws IOException {
        directory.putShort((short) tag).putShort(type).putInt(count);
        if (data.length <= 4) {
            directory.put(Arrays.copyOf(data, 4));
        } else {
            directory.putInt(append(data));
        }
    }

    /** Writes bytes at the next even offset, and returns that offset, unsigned. */
    private int append(byte[] bytes) throws IOException {
        long offset = (out.size() + 1) & ~1L;
        if (offset + bytes.length >= 1L << 32) {
            throw new IOException("the result is past the 4 GiB limit of a TIFF. Use a coarser resolution");
        }
        ByteBuffer data = ByteBuffer.wrap(bytes);
        while (data.hasRemaining()) {
            out.write(data, offset + data.position());
        }
        return (int) offset;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
