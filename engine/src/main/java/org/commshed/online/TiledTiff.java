package org.commshed.online;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.zip.DeflaterOutputStream;
import org.commshed.geo.Bounds;

/** Writes a GeoTIFF from blocks that are already compressed. */
final class TiledTiff {
    private static final int BLOCK = 256;

    private TiledTiff() {}

    /** Writes the blocks, row by row, under a directory that lacks only their offsets and lengths. */
    static void write(Path file, Map<Integer, TiffField> directory, int count, IntFunction<byte[]> blocks)
            throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(new byte[] {'I', 'I', 42, 0, 0, 0, 0, 0});
            int[] offsets = new int[count];
            int[] lengths = new int[count];
            for (int i = 0; i < count; i++) {
                byte[] block = blocks.apply(i);
                offsets[i] = append(out, block);
                lengths[i] = block.length;
            }
            SortedMap<Integer, TiffField> fields = new TreeMap<>(directory);
            fields.put(TiffField.OFFSETS, TiffField.longs(offsets));
            fields.put(TiffField.LENGTHS, TiffField.longs(lengths));
            ByteBuffer entries =
                    TiffField.buffer(new byte[2 + 12 * fields.size() + 4]).putShort((short) fields.size());
            for (Map.Entry<Integer, TiffField> entry : fields.entrySet()) {
                TiffField field = entry.getValue();
                entries.putShort(entry.getKey().shortValue())
                        .putShort((short) field.type())
                        .putInt(field.count());
                entries.put(
                        field.data().length <= 4
                                ? Arrays.copyOf(field.data(), 4)
                                : TiffField.longs(append(out, field.data())).data());
            }
            int start = append(out, entries.array());
            out.seek(4);
            out.write(TiffField.longs(start).data());
        }
    }

    /** Writes a raster of one value over exactly a box, with pixels of about a size. */
    static void writeConstant(Path file, Bounds box, double pixelDeg, int value) throws IOException {
        double across = box.eastDeg() - box.westDeg();
        double down = box.northDeg() - box.southDeg();
        int width = (int) Math.max(1, Math.round(across / pixelDeg));
        int height = (int) Math.max(1, Math.round(down / pixelDeg));
        byte[] pixels = new byte[BLOCK * BLOCK];
        Arrays.fill(pixels, (byte) value);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(pixels);
        }
        Map<Integer, TiffField> directory = Map.of(
                TiffField.WIDTH, TiffField.longs(width),
                TiffField.HEIGHT, TiffField.longs(height),
                TiffField.BITS, TiffField.shorts(8),
                TiffField.COMPRESSION, TiffField.shorts(TiffField.DEFLATE),
                TiffField.PHOTOMETRIC, TiffField.shorts(1),
                TiffField.BLOCK_WIDTH, TiffField.shorts(BLOCK),
                TiffField.BLOCK_HEIGHT, TiffField.shorts(BLOCK),
                TiffField.PIXEL_SIZE, TiffField.doubles(across / width, down / height, 0),
                TiffField.TIE_POINT, TiffField.doubles(0, 0, 0, box.westDeg(), box.northDeg(), 0),
                // Three keys: a geographic system, pixel-is-area, and WGS 84.
                TiffField.GEO_KEYS, TiffField.shorts(1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326));
        write(
                file,
                directory,
                ((width + BLOCK - 1) / BLOCK) * ((height + BLOCK - 1) / BLOCK),
                index -> packed.toByteArray());
    }

    private static int append(RandomAccessFile out, byte[] bytes) throws IOException {
        long offset = (out.length() + 1) & ~1L;
        out.seek(offset);
        out.write(bytes);
        return Math.toIntExact(offset);
    }
}
