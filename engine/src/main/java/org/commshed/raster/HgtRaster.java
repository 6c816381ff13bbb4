package org.commshed.raster;

import java.awt.Dimension;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** An SRTM tile: big-endian 16-bit metres with no header, placed by its name alone. It may be zipped or gzipped. */
final class HgtRaster extends Raster {
    private static final Pattern NAME = Pattern.compile("([NS])(\\d\\d)_?([EW])(\\d\\d\\d)", Pattern.CASE_INSENSITIVE);
    private static final short VOID = -32768;
    private static final List<Dimension> SIZES =
            List.of(new Dimension(1201, 1201), new Dimension(3601, 3601), new Dimension(1801, 3601));

    private final @Nullable String entry;

    private HgtRaster(Path file, @Nullable String entry, Placement placement) {
        super(file, placement, placement.width(), placement.height());
        this.entry = entry;
    }

    static Raster open(Path file) throws IOException {
        return new HgtRaster(
                file,
                null,
                placement(String.valueOf(file.getFileName()), isGzipped(file) ? gzippedSize(file) : Files.size(file)));
    }

    /** Every tile in a zip archive. */
    static List<Raster> openZipped(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<Raster> tiles = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                if (name.toLowerCase(Locale.ROOT).endsWith(".hgt") && !name.startsWith(".")) {
                    tiles.add(new HgtRaster(file, entry.getName(), placement(name, entry.getSize())));
                }
            }
            if (tiles.isEmpty()) {
                throw new InvalidInputException("the archive holds no .hgt tile");
            }
            return tiles;
        } catch (ZipException e) {
            throw new IOException("the zip archive is damaged or cut short", e);
        }
    }

    @Override
    public String format() {
        return "SRTM .hgt";
    }

    @Override
    protected float[] decode(int blockColumn, int blockRow) throws IOException {
        if (entry == null) {
            try (InputStream in = Files.newInputStream(file())) {
                return read(isGzipped(file()) ? new GZIPInputStream(in, 1 << 16) : in, -1);
            }
        }
        try (ZipFile zip = new ZipFile(file().toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry tile = zip.getEntry(entry);
            if (tile == null) {
                throw new IOException("the archive no longer holds " + entry);
            }
            return read(zip.getInputStream(tile), tile.getCrc());
        }
    }

    private float[] read(InputStream in, long expectedCrc) throws IOException {
        float[] heights = new float[blockWidth() * blockHeight()];
        byte[] bytes = new byte[2 * heights.length];
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw new EOFException();
        }
        CRC32 crc = new CRC32();
        crc.update(bytes);
        if (in.read() >= 0 || (expectedCrc >= 0 && crc.getValue() != expectedCrc)) {
            throw new IOException("the tile is damaged");
        }
        for (int i = 0; i < heights.length; i++) {
            short height = (short) (bytes[2 * i] << 8 | (bytes[2 * i + 1] & 0xff));
            heights[i] = height == VOID ? Float.NaN : height;
        }
        return heights;
    }

    private static Placement placement(String name, long bytes) {
        Dimension size = SIZES.stream()
                .filter(known -> 2L * known.width * known.height == bytes)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("the tile is cut short or is not SRTM: it has " + bytes
                        + " bytes, where 3″ tiles have 2884802 and 1″ tiles 25934402"));
        Matcher corner = NAME.matcher(name);
        if (!corner.find()) {
            throw new InvalidInputException(
                    "an .hgt tile is placed by its name, such as N37W105.hgt, and '" + name + "' gives no place");
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
        return Placement.northUp(
                Projection.GEOGRAPHIC,
                size.width,
                size.height,
                new Point(west, south + 1),
                1.0 / (size.width - 1),
                1.0 / (size.height - 1));
    }

    private static boolean isGzipped(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    private static long gzippedSize(Path file) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            ByteBuffer trailer = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
            channel.position(Math.max(0, channel.size() - 4)).read(trailer);
            return Integer.toUnsignedLong(trailer.getInt(0));
        }
    }
}
