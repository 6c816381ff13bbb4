package org.commshed.raster;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;

/** A DTED cell of any level (MIL-PRF-89020B): columns from the west, each from the south, in sign-and-magnitude metres. */
final class DtedRaster extends Raster {
    private static final int HEADER_BYTES = 80 + 648 + 2700;
    private static final int COLUMNS_PER_BLOCK = 256;
    private static final int RECORD_START = 8;
    private static final int CHECKSUM_BYTES = 4;
    private static final int VOID = 0xffff;
    private static final Pattern HEADER = Pattern.compile(
            "(?s)(?:(?:VOL|HDR).{77})*(UHL1)(\\d{7}[EW])(\\d{7}[NS])(\\d{4})(\\d{4}).{19}(\\d{4})(\\d{4}).*");

    private final long dataStart;

    private DtedRaster(Path file, Placement placement, long dataStart) {
        super(file, placement, COLUMNS_PER_BLOCK, placement.height());
        this.dataStart = dataStart;
    }

    static boolean recognises(String start) {
        return HEADER.matcher(start).matches();
    }

    static Raster open(Path file, String start) throws IOException {
        Matcher header = HEADER.matcher(start);
        if (!header.matches()) {
            throw new IOException("the DTED header is damaged");
        }
        double stepX = Integer.parseInt(header.group(4)) / 36_000.0;
        double stepY = Integer.parseInt(header.group(5)) / 36_000.0;
        int width = Integer.parseInt(header.group(6));
        int height = Integer.parseInt(header.group(7));
        Point origin = new Point(degrees(header.group(2)), degrees(header.group(3)) + (height - 1) * stepY);
        DtedRaster raster = new DtedRaster(
                file,
                Placement.northUp(Projection.GEOGRAPHIC, width, height, origin, stepX, stepY),
                header.start(1) + (long) HEADER_BYTES);
        if (Files.size(file) < raster.dataStart + (long) width * raster.recordBytes()) {
            throw new EOFException();
        }
        return raster;
    }

    @Override
    public String format() {
        return "DTED";
    }

    @Override
    protected float[] decode(int blockColumn, int blockRow) throws IOException {
        int height = blockHeight();
        int first = blockColumn * COLUMNS_PER_BLOCK;
        float[] block = new float[COLUMNS_PER_BLOCK * height];
        ByteBuffer record = ByteBuffer.allocate(recordBytes());
        try (RandomAccessFile in = new RandomAccessFile(file().toFile(), "r")) {
            in.seek(dataStart + (long) first * recordBytes());
            for (int column = 0;
                    column < Math.min(COLUMNS_PER_BLOCK, placement().width() - first);
                    column++) {
                in.readFully(record.array());
                if (record.get(0) != (byte) 0xaa) {
                    throw new IOException("column " + (first + column + 1) + " of the DTED cell is damaged");
                }
                for (int i = 0; i < height; i++) {
                    block[(height - 1 - i) * COLUMNS_PER_BLOCK + column] = metres(record.getChar(RECORD_START + 2 * i));
                }
            }
        }
        return block;
    }

    private int recordBytes() {
        return RECORD_START + 2 * blockHeight() + CHECKSUM_BYTES;
    }

    /** Some writers use two's complement, which shows as a depth greater than any ocean's. */
    private static float metres(int stored) {
        if (stored == VOID) {
            return Float.NaN;
        }
        return stored < 0x8000 ? stored : stored < 0xc000 ? 0x8000 - stored : stored - 0x10000;
    }

    private static double degrees(String text) {
        int digits = Integer.parseInt(text.substring(0, 7));
        int seconds = digits / 10_000 * 3600 + digits / 100 % 100 * 60 + digits % 100;
        return (text.endsWith("W") || text.endsWith("S") ? -seconds : seconds) / 3600.0;
    }
}
