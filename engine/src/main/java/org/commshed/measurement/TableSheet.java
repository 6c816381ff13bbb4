package org.commshed.measurement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.table.Column;
import org.commshed.table.Row;
import org.commshed.table.Table;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** A log that is a table, with the quirks of the programs that write them taken out. */
final class TableSheet implements Sheet {
    static final int FIRST_ROWS = 2000;

    private static final Pattern TEMS_DEVICE =
            Pattern.compile("^(?:All|MS\\d+|EQ\\d+|DC\\d+)-", Pattern.CASE_INSENSITIVE);
    private static final Pattern TEMS_INDEX = Pattern.compile("(.*?)\\s*\\[(\\d{1,6})]");
    private static final Pattern TECHNOLOGY = Pattern.compile("(?i)LTE.*|NR|UMTS|GSM|CDMA|WCDMA|HSPA.*");
    private static final List<Column> EXPECTED = Stream.concat(
                    Stream.of(Role.values()).map(Role::column),
                    Stream.of(Column.text("all latitude"), Column.text("all longitude")))
            .toList();

    private final Table table;
    private final List<Row> firstRaw;
    private final LogFormat format;
    private final List<String> headings;
    /** For a TEMS export, which has a set of columns for each cell heard: the place of each heading in each set. */
    private final List<int[]> sets = new ArrayList<>();

    TableSheet(Path path) {
        table = Table.open(path, EXPECTED);
        firstRaw = table.firstRows(FIRST_ROWS);
        List<String> written = table.headings();
        if (written.stream()
                        .filter(heading -> TEMS_DEVICE.matcher(heading).find())
                        .count()
                > 2) {
            format = LogFormat.TEMS;
            headings = gatherSets(written);
        } else if (written.isEmpty()) {
            int width =
                    firstRaw.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            headings = distinct(Collections.nCopies(width, ""));
            format = width >= 9 && TECHNOLOGY.matcher(firstRaw.get(0).text(8)).matches()
                    ? LogFormat.CELLMAPPER
                    : LogFormat.TABLE;
        } else {
            headings = distinct(written);
            format = LogFormat.withHeadings(written);
        }
    }

    @Override
    public LogFormat format() {
        return format;
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public List<String> assumptions() {
        return table.assumptions();
    }

    @Override
    public List<Row> firstRows() {
        List<Row> rows = new ArrayList<>();
        Consumer<Row> tidied = tidying(rows::add);
        firstRaw.stream().takeWhile(row -> rows.size() < FIRST_ROWS).forEach(tidied);
        return rows;
    }

    @Override
    public void forEachRow(String value, Progress progress, Consumer<Row> visitor) {
        double rowBytes = firstRaw.stream()
                .mapToInt(row ->
                        row.cells().stream().mapToInt(cell -> cell.length() + 1).sum())
                .average()
                .orElse(1);
        double expectedRows = table.path().toFile().length() / rowBytes;
        Consumer<Row> tidied = tidying(visitor);
        int[] count = {0};
        table.forEachRow(row -> {
            if (count[0]++ % 4096 == 0) {
                progress.checkCancelled();
                progress.report(Math.min(1, count[0] / expectedRows));
            }
            tidied.accept(row);
        });
    }

    private Consumer<Row> tidying(Consumer<Row> visitor) {
        return switch (format) {
            case TEMS -> row -> unfold(row, visitor);
            case TTN_MAPPER ->
                row -> {
                    if (!row.text(0).startsWith("Number of rows")) {
                        visitor.accept(row);
                    }
                };
            case MESHTASTIC ->
                level().equals(Optional.of(headings.get(headings.size() - 1))) ? new LateLevels(visitor) : visitor;
            default -> visitor;
        };
    }

    private List<String> gatherSets(List<String> written) {
        Map<String, Map<Integer, Integer>> places = new LinkedHashMap<>();
        for (int i = 0; i < written.size(); i++) {
            String plain = TEMS_DEVICE.matcher(written.get(i)).replaceFirst("");
            Matcher indexed = TEMS_INDEX.matcher(plain);
            boolean repeats = indexed.matches();
            places.computeIfAbsent(repeats ? indexed.group(1) : plain, name -> new TreeMap<>())
                    .putIfAbsent(repeats ? Integer.parseInt(indexed.group(2)) : -1, i);
        }
        Optional<String> level = LogFormat.TEMS.levelAmong(List.copyOf(places.keySet()));
        for (int set : level.map(places::get).map(Map::keySet).orElse(Set.of(1))) {
            sets.add(places.values().stream()
                    .mapToInt(place -> place.getOrDefault(set, place.getOrDefault(-1, Integer.MAX_VALUE)))
                    .toArray());
        }
        return distinct(List.copyOf(places.keySet()));
    }

    private void unfold(Row row, Consumer<Row> visitor) {
        int[] first = sets.get(0);
        for (int set = 0; set < sets.size(); set++) {
            int[] places = sets.get(set);
            if (set == 0
                    || IntStream.range(0, places.length)
                            .anyMatch(i -> places[i] != first[i]
                                    && !row.text(places[i]).isEmpty())) {
                visitor.accept(new Row(
                        row.line(), Arrays.stream(places).mapToObj(row::text).toList(), row.decimalMark()));
            }
        }
    }

    private static List<String> distinct(List<String> written) {
        Set<String> names = new LinkedHashSet<>();
        for (String heading : written) {
            String name = heading.isEmpty() ? "column " + (names.size() + 1) : heading;
            while (!names.add(name)) {
                name += " (2)";
            }
        }
        return List.copyOf(names);
    }

    /** Some Meshtastic firmware writes each level after the line's end, so that it opens the next row. */
    private final class LateLevels implements Consumer<Row> {
        private final Consumer<Row> visitor;
        private @Nullable Row waiting;

        LateLevels(Consumer<Row> visitor) {
            this.visitor = visitor;
        }

        @Override
        public void accept(Row row) {
            int last = headings.size() - 1;
            boolean late = row.text(0).matches("-\\d{1,3}|0");
            if (waiting != null) {
                List<String> cells = IntStream.range(0, last)
                        .mapToObj(waiting::text)
                        .collect(Collectors.toCollection(ArrayList::new));
                cells.add(late ? row.text(0) : "");
                visitor.accept(new Row(waiting.line(), cells, row.decimalMark()));
            }
            Row own = late
                    ? new Row(row.line(), row.cells().subList(1, row.cells().size()), row.decimalMark())
                    : row;
            waiting = null;
            if (!late && !own.text(last).isEmpty()) {
                visitor.accept(own);
            } else if (!own.text(0).isEmpty()) {
                waiting = own;
            }
        }
    }
}
