package org.commshed.vector;

import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geo.PrjFile;
import org.commshed.geo.Projection;
import org.commshed.storage.Sidecars;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads a Shapefile (ESRI Shapefile Technical Description, 1998) from start to end, so it needs no .shx. */
final class ShapefileReader {
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int LONGEST_POINT_BYTES = 4 * Double.BYTES;
    private static final int LONGEST_TEXT = 1 << 16;

    /** Opens the part with an extension, or gives null if there is none. */
    @FunctionalInterface
    interface Parts {
        @Nullable
        InputStream open(String extension) throws IOException;
    }

    private ShapefileReader() {}

    static void read(Path file, Parts parts, @Nullable Integer assumedEpsg, FeatureCollector into) throws IOException {
        Projection system = PrjFile.read(text(parts, "prj"), file, assumedEpsg);
        Charset charset = charset(text(parts, "cpg"));
        try (DataInputStream shapes =
                        new DataInputStream(new BufferedInputStream(Objects.requireNonNull(parts.open("shp"))));
                InputStream dbf = parts.open("dbf");
                DBFReader table = dbf == null ? null : new DBFReader(new BufferedInputStream(dbf), charset, true)) {
            if (table == null) {
                into.warn("The Shapefile has no .dbf, so its features have no attributes");
            }
            long remaining = 2L * bytes(shapes, HEADER_BYTES).getInt(24) - HEADER_BYTES;
            while (remaining > 0) {
                long length = 2L * bytes(shapes, 8).getInt(4);
                remaining -= 8 + length;
                if (length < 4 || remaining < 0 || length > VectorFiles.MAX_BYTES) {
                    throw new IOException("the .shp is damaged");
                }
                // A record is held whole before its points can be counted.
                into.requireRoomFor(length / LONGEST_POINT_BYTES);
                Geometry shape = shape(bytes(shapes, (int) length).order(ByteOrder.LITTLE_ENDIAN), into);
                Map<String, String> attributes = table == null ? Map.of() : row(table);
                if (attributes != null) {
                    into.add(shape, attributes);
                }
            }
        } catch (DBFException e) {
            throw new IOException("the .dbf is damaged or cut short", e);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new IOException("the Shapefile is damaged", e);
        }
        into.place("Shapefile", system);
    }

    /** The next row, or null if it is marked as deleted. */
    private static @Nullable Map<String, String> row(DBFReader table) throws IOException {
        Object[] values = table.nextRecord();
        if (values == null) {
            throw new IOException("the .dbf is cut short: it has fewer rows than there are shapes");
        }
        // Asked to show deleted rows, the reader puts a field of its own first.
        Map<String, String> row = new HashMap<>();
        for (int i = 1; i < values.length; i++) {
            if (values[i] != null) {
                row.put(
                        table.getField(i).getName(),
                        values[i] instanceof BigDecimal number
                                ? number.stripTrailingZeros().toPlainString()
                                : values[i].toString());
            }
        }
        return Boolean.TRUE.equals(values[0]) ? null : row;
    }

    /** Types with heights or measures are 10 or 20 higher, and keep those after the part that is read here. */
    private static Geometry shape(ByteBuffer record, FeatureCollector into) throws IOException {
        int type = record.getInt();
        int plain = type > 30 ? 0 : type % 10;
        if (plain == 1) {
            return FeatureCollector.SHAPES.createPoint(new Coordinate(record.getDouble(), record.getDouble()));
        }
        if (plain != 3 && plain != 5 && plain != 8) {
            return FeatureCollector.SHAPES.createGeometryCollection();
        }
        record.get(new byte[BOX_BYTES]);
        int partCount = plain == 8 ? 0 : record.getInt();
        int pointCount = record.getInt();
        if (partCount < 0 || pointCount < 0 || 4L * partCount + 16L * pointCount > record.remaining()) {
            throw new IOException("the .shp is damaged");
        }
        into.reserve(pointCount);
        int[] starts = new int[partCount + 1];
        Arrays.setAll(starts, i -> i < partCount ? record.getInt() : pointCount);
        Coordinate[] points = new Coordinate[pointCount];
        Arrays.setAll(points, i -> new Coordinate(record.getDouble(), record.getDouble()));
        if (plain == 8) {
            into.requireRoomFor((long) FeatureCollector.POINTS_PER_PART * pointCount);
            return FeatureCollector.SHAPES.createMultiPointFromCoords(points);
        }
        List<Coordinate[]> runs = IntStream.range(0, partCount)
                .mapToObj(i -> Arrays.asList(points)
                        .subList(Math.min(starts[i], starts[i + 1]), starts[i + 1])
                        .toArray(Coordinate[]::new))
                .toList();
        return plain == 3
                ? FeatureCollector.together(
                        runs.stream().map(FeatureCollector::line).toList())
                : polygons(runs, into);
    }

    /** Outer rings run clockwise. A ring that runs the other way, but lies in none, is taken as an outer one too. */
    private static Geometry polygons(List<Coordinate[]> runs, FeatureCollector into) {
        Map<Boolean, List<Coordinate[]>> byHole = runs.stream()
                .map(into::ring)
                .filter(Objects::nonNull)
                .map(LinearRing::getCoordinates)
                .collect(Collectors.partitioningBy(Orientation::isCCWArea));
        List<List<Coordinate[]>> polygons = new ArrayList<>();
        byHole.getOrDefault(false, List.of()).stream()
                .sorted(Comparator.comparingDouble(Area::ofRing))
                .forEach(shell -> polygons.add(new ArrayList<>(Collections.singletonList(shell))));
        for (Coordinate[] hole : byHole.getOrDefault(true, List.of())) {
            polygons.stream()
                    .filter(rings -> PointLocation.isInRing(hole[0], rings.get(0))
                            && PointLocation.isInRing(hole[hole.length / 2], rings.get(0)))
                    .findFirst()
                    .ifPresentOrElse(
                            rings -> rings.add(hole),
                            () -> polygons.add(new ArrayList<>(Collections.singletonList(hole))));
        }
        return FeatureCollector.together(polygons.stream().map(into::polygon).toList());
    }

    /** The encoding that a .cpg names, or null to take it from the header of the .dbf. */
    private static @Nullable Charset charset(String cpg) {
        String name = cpg.replaceFirst("(?i)^(ANSI|OEM) ", "");
        return Stream.of(
                        name.equals("65001") ? "UTF-8" : name.replaceFirst("^8859-?", "ISO-8859-"),
                        "windows-" + name,
                        "cp" + name)
                .filter(candidate -> candidate.matches("[A-Za-z][\\w-]*") && Charset.isSupported(candidate))
                .map(Charset::forName)
                .findFirst()
                .orElse(null);
    }

    private static String text(Parts parts, String extension) throws IOException {
        try (InputStream in = parts.open(extension)) {
            return in == null ? "" : Sidecars.text(in.readNBytes(LONGEST_TEXT));
        }
    }

    private static ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes);
    }
}
