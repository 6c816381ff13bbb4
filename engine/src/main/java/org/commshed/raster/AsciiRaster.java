package org.commshed.raster;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commshed.geo.Point;
import org.commshed.geo.PrjFile;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.quantity.Decimals;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;
import org.jspecify.annotations.Nullable;

/** An ESRI ASCII grid. One pass checks every value and notes where each strip starts; strips are then read on demand. */
final class AsciiRaster extends Raster {
    private static final int STRIP_CELLS = 1 << 18;
    private static final long MAX_BYTES = 4L << 30;
    private static final int MAX_SIDE = 1_000_000;
    private static final String KEYS = "ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize|dx|dy|nodata_value";

    private final float noData;
    private final long dataStart;
    private final long firstLine;
    private final List<Long> stripStarts = new ArrayList<>();

    private AsciiRaster(Path file, Placement placement, float noData, Words first) {
        super(
                file,
                placement,
                placement.width(),
                Math.max(1, Math.min(placement.height(), STRIP_CELLS / placement.width())));
        this.noData = noData;
        dataStart = first.wordStart;
        firstLine = first.wordLine;
    }

    static boolean recognises(String start) {
        return DataFiles.asText(start).matches("(?is)(" + KEYS + ")[\\s;].*");
    }

    /** Reads the header and, if asked to, checks the values now instead of when they are first needed. */
    static Raster open(Path file, @Nullable Integer assumedEpsg, boolean check) throws IOException {
        FileProblem.requireFile(file, MAX_BYTES);
        try (Words words = new Words(file, 0, 1)) {
            Map<String, Double> header = new HashMap<>();
            for (String key = words.next().toLowerCase(Locale.ROOT);
                    key.matches(KEYS);
                    key = words.next().toLowerCase(Locale.ROOT)) {
                header.put(key, words.number());
            }
            int width = side(header, "ncols");
            int height = side(header, "nrows");
            double stepX = value(header, header.containsKey("dx") ? "dx" : "cellsize");
            double stepY = value(header, header.containsKey("dy") ? "dy" : "cellsize");
            if (stepX <= 0 || stepY <= 0) {
                throw new InvalidInputException("the cell size must be more than 0");
            }
            Point origin = new Point(centre(header, "x", stepX), centre(header, "y", stepY) + (height - 1) * stepY);
            Placement placement =
                    Placement.northUp(PrjFile.beside(file, assumedEpsg), width, height, origin, stepX, stepY);
            AsciiRaster raster = new AsciiRaster(
                    file,
                    placement,
                    header.getOrDefault("nodata_value", -9999.0).floatValue(),
                    words);
            if (check) {
                raster.index();
            }
            return raster;
        }
    }

    @Override
    public String format() {
        return "ESRI ASCII grid";
    }

    @Override
    protected float[] decode(int blockColumn, int blockRow) throws IOException {
        if (stripStarts.isEmpty()) {
            index();
        }
        float[] block = new float[blockWidth() * blockHeight()];
        int rows = Math.min(blockHeight(), placement().height() - blockRow * blockHeight());
        try (Words words = new Words(file(), stripStarts.get(blockRow), 1)) {
            for (int i = 0; i < rows * blockWidth(); i++) {
                float value = (float) words.number();
                block[i] = value == noData || !(Math.abs(value) < 1e30f) ? Float.NaN : value;
            }
        }
        return block;
    }

    private void index() throws IOException {
        List<Long> starts = new ArrayList<>();
        long cells = (long) placement().width() * placement().height();
        try (Words words = new Words(file(), dataStart, firstLine)) {
            for (long i = 0; i < cells; i++) {
                words.number();
                if (i % ((long) blockWidth() * blockHeight()) == 0) {
                    starts.add(words.wordStart);
                }
            }
            if (!words.next().isEmpty()) {
                throw FileProblem.atLine(
                        file(),
                        words.wordLine,
                        "there are more values than the " + cells + " that the header announces");
            }
        }
        stripStarts.addAll(starts);
    }

    private static double centre(Map<String, Double> header, String axis, double step) {
        return header.containsKey(axis + "llcenter")
                ? value(header, axis + "llcenter")
                : value(header, axis + "llcorner") + step / 2;
    }

    private static int side(Map<String, Double> header, String key) {
        return (int) Numbers.requireWithin(key, value(header, key), 1, MAX_SIDE, "");
    }

    private static double value(Map<String, Double> header, String key) {
        Double value = header.get(key);
        if (value == null) {
            throw new InvalidInputException("the header has no " + key);
        }
        return value;
    }

    /** The words of an ASCII text from a byte on. Zeros and byte-order marks are passed over, so UTF-16 reads alike. */
    private static final class Words implements Closeable {
        private static final int LONGEST_WORD = 80;

        private final Path file;
        private final InputStream in;
        private final byte[] buffer = new byte[1 << 16];
        private final StringBuilder word = new StringBuilder();
        private int filled;
        private int next;
        private long position;
        private long line;
        private long wordStart;
        private long wordLine;

        Words(Path file, long start, long line) throws IOException {
            this.file = file;
            this.line = line;
            in = Files.newInputStream(file);
            in.skipNBytes(start);
            position = start;
        }

        /** The next word; empty at the end of the file. */
        String next() throws IOException {
            word.setLength(0);
            for (int c = read(); c >= 0 && word.length() < LONGEST_WORD; c = read()) {
                line += c == '\n' ? 1 : 0;
                if (c == 0 || c == 0xef || c == 0xbb || c == 0xbf || c >= 0xfe) {
                    continue;
                }
                if (c > ' ' && c != ';') {
                    if (word.isEmpty()) {
                        wordStart = position - 1;
                        wordLine = line;
                    }
                    word.append(c == ',' ? '.' : (char) c);
                } else if (!word.isEmpty()) {
                    break;
                }
            }
            return word.toString();
        }

        double number() throws IOException {
            String text = next();
            if (text.isEmpty()) {
                throw new EOFException();
            }
            double value = Decimals.parse(text, '.');
            if (Double.isNaN(value) && !text.matches("(?i)-?nan|null")) {
                throw FileProblem.atLine(file, wordLine, "'" + text + "' is not a number");
            }
            return value;
        }

        private int read() throws IOException {
            if (next == filled) {
                next = 0;
                filled = Math.max(0, in.read(buffer));
                if (filled == 0) {
                    return -1;
                }
            }
            position++;
            return buffer[next++] & 0xff;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
