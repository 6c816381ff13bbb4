package org.commshed.celllist;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geo.LatLon;
import org.commshed.geo.MissingCoordinateSystem;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;
import org.commshed.table.Column;
import org.commshed.table.Row;
import org.commshed.table.Sheet;
import org.commshed.table.Table;
import org.commshed.vector.Features;
import org.commshed.vector.VectorFiles;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A list of sites or cells that has been opened, and can be looked at before it is read: CSV or other delimited text,
 * XLSX, the points of a vector file such as KML or GeoJSON, or SPLAT's .qth files, one or a folder.
 */
public final class CellList {
    private static final int SAMPLE_ROWS = 100;
    private static final long LARGEST_GUESSED_BYTES = 32L << 20;
    private static final List<Column> EXPECTED =
            Stream.of(CellColumn.values()).map(CellColumn::column).toList();
    private static final Column MEASURED =
            Column.of(Measure.POWER_DBM, "rsrp", "rssi", "level", "rx level", "rx rssi", "signal", "rss");

    private final Table table;
    private final List<String> warnings;
    private final List<Row> sample;

    private CellList(Table table, List<String> warnings) {
        this.table = table;
        this.warnings = warnings;
        sample = table.firstRows(SAMPLE_ROWS);
    }

    /**
     * Opens a list.
     *
     * @param assumedEpsg the system of a vector file that names none
     * @throws FileProblem if it cannot be read
     */
    public static CellList open(Path file, @Nullable Integer assumedEpsg) {
        if (QthFiles.recognises(file)) {
            return new CellList(QthFiles.read(file), List.of());
        }
        if (VectorFiles.recognises(file)) {
            Features features = VectorFiles.open(file, assumedEpsg);
            return new CellList(pointsOf(file, features), features.warnings());
        }
        return new CellList(Table.open(file, EXPECTED), List.of());
    }

    /** Whether a file looks more like a list of sites than like a log of measurements, an overlay or anything else. */
    public static boolean recognises(Path file) {
        try {
            if (QthFiles.recognises(file)) {
                return true;
            }
            FileProblem.requireFile(file, LARGEST_GUESSED_BYTES);
            CellList list = open(file, null);
            ColumnMapping guess = list.guess();
            return list.table.find(MEASURED).isEmpty()
                    && (VectorFiles.recognises(file)
                            ? list.sample.stream().noneMatch(row -> row.text(0).isEmpty())
                            : guess.has(CellColumn.LATITUDE)
                                    || guess.has(CellColumn.POSITION)
                                    || guess.indexes().size() >= 3);
        } catch (FileProblem e) {
            return false;
        }
    }

    /** The file's headings; "Column 1" and so on where it has none. */
    public List<String> headings() {
        List<String> own = table.headings();
        int width = Math.max(
                own.size(),
                sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        return IntStream.range(0, width)
                .mapToObj(i -> i < own.size() && !own.get(i).isEmpty() ? own.get(i) : "Column " + (i + 1))
                .toList();
    }

    /** Up to a hundred rows, each as wide as the headings. */
    public List<List<String>> firstRows() {
        int width = headings().size();
        return sample.stream()
                .map(row -> IntStream.range(0, width).mapToObj(row::verbatim).toList())
                .toList();
    }

    /** A short key that is the same for files with the same headings: the one to remember a mapping under. */
    public String signature() {
        String keys = headings().stream().map(Column::key).collect(Collectors.joining("|"));
        return UUID.nameUUIDFromBytes(keys.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** The mapping that the headings suggest or, for positions, the values. */
    public ColumnMapping guess() {
        Map<CellColumn, Integer> indexes = new EnumMap<>(CellColumn.class);
        for (CellColumn column : CellColumn.values()) {
            column.column().findAllIn(table.headings()).stream()
                    .map(Column.Found::index)
                    .filter(index -> !indexes.containsValue(index))
                    .findFirst()
                    .ifPresent(index -> indexes.put(column, index));
        }
        Positions.correct(indexes, headings(), sample);
        return new ColumnMapping(indexes, null);
    }

    /** Whether the coordinates are too large for degrees, so that the mapping needs an EPSG code. */
    public boolean needsCoordinateSystem(ColumnMapping mapping) {
        return mapping.epsg() == null && Positions.areProjected(mapping, sample);
    }

    /**
     * Reads the list. Rows at one position form one site.
     *
     * @param project the one whose patterns the list may name
     * @throws MissingCoordinateSystem if it {@link #needsCoordinateSystem}
     * @throws FileProblem naming the columns, if any are {@linkplain ColumnMapping#missing missing}; or if no row is good
     */
    public ImportedCells read(ColumnMapping mapping, ListDefaults defaults, Project project) {
        List<CellColumn> missing = mapping.missing(defaults);
        String lacks = missing.stream().map(CellColumn::key).collect(Collectors.joining(", "));
        if (needsCoordinateSystem(mapping)) {
            throw new MissingCoordinateSystem(
                    table.path(),
                    "the coordinates are not degrees"
                            + (lacks.isEmpty() ? "" : " (and the list lacks the columns " + lacks + ")")
                            + ", so their coordinate system must be named");
        }
        if (!missing.isEmpty()) {
            List<String> own = table.headings();
            throw new FileProblem(
                    table.path(),
                    "the list lacks the column" + (missing.size() > 1 ? "s " : " ") + lacks + "; it has "
                            + (own.isEmpty()
                                    ? "no header row"
                                    : String.join(", ", own.subList(0, Math.min(15, own.size())))
                                            + (own.size() > 15 ? ", …" : "")));
        }
        return new ListReader(table, headings(), mapping, defaults, project).read(warnings);
    }

    /** The points of a vector file, with their attributes. Any other shape becomes a row with no position. */
    private static Table pointsOf(Path file, Features features) {
        List<String> attributes = features.attributeNames();
        List<List<String>> rows = features.all().stream()
                .map(feature -> {
                    Geometry shape = feature.geometry();
                    Stream<String> position = shape.getNumPoints() == 1
                            ? DoubleStream.of(shape.getCoordinate().y, LatLon.wrap(shape.getCoordinate().x))
                                    .mapToObj(value -> Sheet.Value.of(value).text())
                            : Stream.of("", "");
                    return Stream.concat(
                                    position,
                                    attributes.stream()
                                            .map(name -> feature.attributes().getOrDefault(name, "")))
                            .toList();
                })
                .toList();
        return Table.of(
                file,
                "The points of a " + features.format() + " file, in " + features.systemName(),
                Stream.concat(Stream.of("lat", "lon"), attributes.stream()).toList(),
                rows);
    }
}
