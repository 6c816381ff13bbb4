package org.commshed.celllist;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Angles;
import org.commshed.quantity.CoordinateFormat;
import org.commshed.quantity.Decimals;
import org.commshed.quantity.Measure;
import org.commshed.table.Column;
import org.commshed.table.Row;
import org.commshed.table.Sheet;
import org.jspecify.annotations.Nullable;

/** Finds and reads the positions of a list, however they are spelt. */
final class Positions {
    private static final Pattern EXPONENT = Pattern.compile("[-+]?\\d([.,]\\d+)?[eE][-+]\\d{1,2}");

    private final ColumnMapping mapping;
    private final CoordinateFormat format;
    private final @Nullable Projection system;

    Positions(ColumnMapping mapping) {
        this.mapping = mapping;
        Integer epsg = mapping.epsg();
        format = epsg == null ? CoordinateFormat.DECIMAL_DEGREES : CoordinateFormat.ofEpsg(epsg);
        system = epsg == null ? null : Projection.ofEpsg(epsg);
    }

    /** Corrects a guess from the headings by the values. */
    static void correct(Map<CellColumn, Integer> indexes, List<String> headings, List<Row> sample) {
        Integer lat = indexes.get(CellColumn.LATITUDE);
        Integer lon = indexes.get(CellColumn.LONGITUDE);
        if (lat != null && lon != null) {
            indexes.remove(CellColumn.POSITION);
            // Small, round X and Y are offsets on a roof more often than they are degrees.
            if (Column.key(headings.get(lat)).equals("y")
                    && sample.stream().allMatch(row -> isSmallAndRound(row, lat) && isSmallAndRound(row, lon))) {
                indexes.remove(CellColumn.LATITUDE);
                indexes.remove(CellColumn.LONGITUDE);
            }
            return;
        }
        for (int i = 0; i < headings.size() && !sample.isEmpty(); i++) {
            int first = i;
            for (CellColumn column : List.of(CellColumn.LATITUDE, CellColumn.LONGITUDE)) {
                if (!indexes.containsValue(i) && sample.stream().allMatch(row -> isSpread(row, first, column))) {
                    indexes.putIfAbsent(column, i);
                }
            }
        }
    }

    static boolean areProjected(ColumnMapping mapping, List<Row> sample) {
        Integer lat = mapping.indexes().get(CellColumn.LATITUDE);
        Integer lon = mapping.indexes().get(CellColumn.LONGITUDE);
        return lat != null
                && lon != null
                && 2
                                * sample.stream()
                                        .filter(row -> isLarge(row, lat) && isLarge(row, lon))
                                        .count()
                        > sample.size();
    }

    LatLon of(Row row) {
        Integer lat = mapping.indexes().get(CellColumn.LATITUDE);
        Integer lon = mapping.indexes().get(CellColumn.LONGITUDE);
        LatLon position;
        if (lat == null || lon == null) {
            position = format.parse(
                    row.text(Objects.requireNonNull(mapping.indexes().get(CellColumn.POSITION))));
        } else if (system == null || system.isGeographic()) {
            LatLon own = new LatLon(
                    Angles.latitude(angle(row, lat, CellColumn.LATITUDE)),
                    Angles.longitude(angle(row, lon, CellColumn.LONGITUDE)));
            position = system == null ? own : system.unproject(own.lonDeg(), own.latDeg());
        } else {
            position = system.unproject(
                    Measure.RATIO.read("The easting", row.text(lon), "", row.decimalMark()),
                    Measure.RATIO.read("The northing", row.text(lat), "", row.decimalMark()));
        }
        if (position.latDeg() == 0 && position.lonDeg() == 0) {
            throw new InvalidInputException("the position 0, 0 stands for an unknown one");
        }
        return position;
    }

    private static String angle(Row row, int index, CellColumn column) {
        if (EXPONENT.matcher(row.text(index)).matches()) {
            return Sheet.Value.of(Decimals.parse(row.text(index), row.decimalMark()))
                    .text();
        }
        return isSpread(row, index, column)
                ? IntStream.range(index, index + 4).mapToObj(row::text).collect(Collectors.joining(" "))
                : row.text(index);
    }

    /** Whether degrees, minutes, seconds and the hemisphere lie in four columns from an index on. */
    private static boolean isSpread(Row row, int index, CellColumn column) {
        return row.text(index + 3).length() == 1
                && row.text(index + 3).matches(column == CellColumn.LATITUDE ? "[NS]" : "[EW]")
                && row.text(index).matches("\\d{1,3}")
                && row.text(index + 1).matches("\\d{1,2}")
                && row.text(index + 2).matches("\\d{1,2}([.,]\\d+)?");
    }

    private static boolean isLarge(Row row, int index) {
        return !Decimals.isAmbiguous(row.text(index))
                && Math.abs(Decimals.parse(row.text(index), row.decimalMark())) > 360;
    }

    private static boolean isSmallAndRound(Row row, int index) {
        return row.text(index).matches("-?\\d{1,3}([.,]\\d0*)?");
    }
}
