package org.commshed.online;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.commshed.geo.Bounds;
import org.commshed.raster.TiffField;
import org.commshed.raster.TiffOutput;

/** A GeoTIFF of one value, which stands for the open sea that a data set leaves out. */
final class ConstantTiff {
    private static final int BLOCK = 256;

    private ConstantTiff() {}

    /** Writes it over exactly a box, with pixels of about a size. */
    static void write(Path file, Bounds box, double pixelDeg, int value) throws IOException {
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
        int blocks = ((width + BLOCK - 1) / BLOCK) * ((height + BLOCK - 1) / BLOCK);
        try (TiffOutput out = new TiffOutput(file)) {
            for (int i = 0; i < blocks; i++) {
                out.addBlock(packed.toByteArray());
            }
            out.endImage(directory);
        }
    }
}
