package org.commshed.diffraction;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.stream.ImageInputStream;
import org.commshed.profile.Earth;

/** The sample project's terrain, on a plane in metres from its north-west cell, interpolated bilinearly. */
public final class SampleTerrain {
    private final int columns;
    private final int rows;
    private final short[] heights;
    private final double cellWidthM;
    private final double cellHeightM;

    /** ImageIO reads the file's tags, but not 16-bit samples with a predictor, so the strips are inflated here. */
    public SampleTerrain(Path root) throws IOException {
        Path file = root.resolve("sample-projects/jacksboro/terrain.tif");
        TIFFDirectory tags = tags(file);
        columns = tags.getTIFFField(BaselineTIFFTagSet.TAG_IMAGE_WIDTH).getAsInt(0);
        rows = tags.getTIFFField(BaselineTIFFTagSet.TAG_IMAGE_LENGTH).getAsInt(0);
        double cellDeg = tags.getTIFFField(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE).getAsDouble(1);
        double northDeg = tags.getTIFFField(GeoTIFFTagSet.TAG_MODEL_TIE_POINT).getAsDouble(4);
        cellHeightM = Math.toRadians(cellDeg) * Earth.RADIUS_M;
        cellWidthM = cellHeightM * Math.cos(Math.toRadians(northDeg - cellDeg * rows / 2));
        byte[] bytes = Files.readAllBytes(file);
        TIFFField offsets = tags.getTIFFField(BaselineTIFFTagSet.TAG_STRIP_OFFSETS);
        ByteBuffer cells = ByteBuffer.allocate(2 * columns * rows).order(ByteOrder.LITTLE_ENDIAN);
        for (int strip = 0; strip < offsets.getCount(); strip++) {
            int offset = offsets.getAsInt(strip);
            try (InputStream in =
                    new InflaterInputStream(new ByteArrayInputStream(bytes, offset, bytes.length - offset))) {
                cells.put(in.readAllBytes());
            }
        }
        heights = new short[columns * rows];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (short) (cells.getShort(2 * i) + (i % columns == 0 ? 0 : heights[i - 1]));
        }
    }

    public double widthM() {
        return (columns - 1) * cellWidthM;
    }

    public double depthM() {
        return (rows - 1) * cellHeightM;
    }

    IntSummaryStatistics heightsM() {
        return IntStream.range(0, heights.length).map(i -> heights[i]).summaryStatistics();
    }

    public double heightM(double eastM, double southM) {
        int column = (int) (eastM / cellWidthM);
        int row = (int) (southM / cellHeightM);
        double across = eastM / cellWidthM - column;
        double down = southM / cellHeightM - row;
        int i = row * columns + column;
        return (1 - down) * ((1 - across) * heights[i] + across * heights[i + 1])
                + down * ((1 - across) * heights[i + columns] + across * heights[i + columns + 1]);
    }

    private static TIFFDirectory tags(Path file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            return TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
        } finally {
            reader.dispose();
        }
    }
}
