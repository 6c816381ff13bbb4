package org.commshed.celllist;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a file holds what.
 *
 * @param indexes the place of each column in the file, from 0
 * @param epsg the system of the coordinates, or null for WGS 84 degrees. In a projected one, the longitude's column is the
 *     easting and the latitude's the northing.
 */
public record ColumnMapping(
        Map<CellColumn, Integer> indexes, @Nullable Integer epsg) {
    public ColumnMapping {
        indexes = Collections.unmodifiableMap(new TreeMap<>(indexes));
        indexes.values().forEach(index -> Numbers.requireWithin("The place of a column", index, 0, 99_999, ""));
    }

    /** Reads what {@link #toText} wrote. Parts that make no sense are left out. */
    public static ColumnMapping fromText(String text) {
        Map<String, Integer> parts = Stream.of(text.split(" ", 0))
                .filter(part -> part.matches("\\w+=\\d{1,5}|epsg=\\d{6}"))
                .map(part -> part.split("=", 2))
                .collect(Collectors.toMap(part -> part[0], part -> Integer.valueOf(part[1]), (first, second) -> first));
        Map<CellColumn, Integer> indexes = new EnumMap<>(CellColumn.class);
        for (CellColumn column : CellColumn.values()) {
            Optional.ofNullable(parts.get(column.key())).ifPresent(index -> indexes.put(column, index));
        }
        return new ColumnMapping(indexes, parts.get("epsg"));
    }

    /** One line, such as "name=0 lat=2 lon=1 epsg=3945", to remember it by. */
    public String toText() {
        return indexes.entrySet().stream()
                        .map(entry -> entry.getKey().key() + "=" + entry.getValue())
                        .collect(Collectors.joining(" "))
                + (epsg == null ? "" : " epsg=" + epsg);
    }

    public boolean has(CellColumn column) {
        return indexes.containsKey(column);
    }

    /** What the file's column at a place is read as, if anything. */
    public Optional<CellColumn> columnAt(int index) {
        return indexes.entrySet().stream()
                .filter(entry -> entry.getValue() == index)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Reads the file's column at a place as something else, or, for null, not at all. */
    public ColumnMapping with(int index, @Nullable CellColumn column) {
        Map<CellColumn, Integer> changed = new HashMap<>(indexes);
        changed.values().removeIf(place -> place == index);
        if (column != null) {
            changed.put(column, index);
        }
        return new ColumnMapping(changed, epsg);
    }

    public ColumnMapping withEpsg(@Nullable Integer value) {
        return new ColumnMapping(indexes, value);
    }

    /** The columns that a list must have, and that neither this nor the defaults give. */
    public List<CellColumn> missing(ListDefaults defaults) {
        return Stream.of(CellColumn.LATITUDE, CellColumn.LONGITUDE, CellColumn.HEIGHT, CellColumn.FREQUENCY)
                .filter(column -> !has(column)
                        && (column.isOfSite() ? !has(CellColumn.POSITION) : defaults.valueOf(column) == null))
                .toList();
    }
}
