package org.commshed.measurement;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.model.Numbers;
import org.commshed.quantity.Decimals;
import org.commshed.storage.FileProblem;
import org.commshed.table.Row;
import org.commshed.table.TextFile;
import org.commshed.task.Progress;

/**
 * A Nemo measurement file (.nmf): the serving LTE cell of a phone, or every UMTS or LTE cell of a scanner. Positions are
 * records of their own, and are joined to the levels by time.
 */
final class NemoSheet implements Sheet {
    private static final double LONGEST_GAP_S = 10;
    private static final double DAY_S = 86_400;
    private static final String LTE = "7";
    private static final String UMTS = "5";

    /** A record that lists cells, with the places of the code and the level among each cell's values. */
    private enum Kind {
        CELLMEAS("Serving RSRP", LTE, 3, 5),
        PILOTSCAN("Scanned RSCP", UMTS, 0, 2),
        OFDMSCAN("Scanned RSRP", LTE, 0, 3);

        final String heading;
        final String system;
        final int code;
        final int level;

        Kind(String heading, String system, int code, int level) {
            this.heading = heading;
            this.system = system;
            this.code = code;
            this.level = level;
        }
    }

    private final TextFile file;
    private final NavigableMap<Double, Point> fixes = new TreeMap<>();
    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    private final List<Kind> kinds;
    private long lines;
    private int unread;

    NemoSheet(TextFile file) {
        this.file = file;
        forEachRecord((record, timeS) -> {
            lines = record.line();
            if (record.text(0).equals("GPS")) {
                Point fix = new Point(Decimals.parse(record.text(3), '.'), Decimals.parse(record.text(4), '.'));
                if (Double.isFinite(fix.x() + fix.y()) && (fix.x() != 0 || fix.y() != 0)) {
                    fixes.put(timeS, fix);
                }
            }
            for (Kind kind : Kind.values()) {
                if (holds(record, kind)) {
                    counts.merge(kind, 1, Integer::sum);
                } else if (record.text(0).equals(kind.name()) && !record.text(3).equals(kind.system)) {
                    unread++;
                }
            }
        });
        kinds = counts.keySet().stream()
                .sorted(Comparator.comparing(kind -> -counts.getOrDefault(kind, 0)))
                .toList();
        if (kinds.isEmpty()) {
            throw new FileProblem(
                    file.path(),
                    "this Nemo file has no LTE CELLMEAS, UMTS PILOTSCAN or LTE OFDMSCAN records. Export it as a table");
        }
    }

    @Override
    public LogFormat format() {
        return LogFormat.NEMO;
    }

    @Override
    public List<String> headings() {
        return Stream.concat(
                        Stream.of("Time", "Latitude", "Longitude", "PCI"),
                        kinds.stream().map(kind -> kind.heading))
                .toList();
    }

    @Override
    public Optional<String> level() {
        return Optional.of(kinds.get(0).heading);
    }

    @Override
    public List<String> assumptions() {
        List<String> notes = new ArrayList<>(List.of("Positions are interpolated in time between the GPS records"));
        kinds.stream()
                .skip(1)
                .forEach(kind ->
                        notes.add("The file also holds '" + kind.heading + "', which can be chosen as the level"));
        if (unread > 0) {
            notes.add(unread + " records of other radio systems are not read");
        }
        return notes;
    }

    @Override
    public List<Row> firstRows() {
        List<Row> rows = new ArrayList<>();
        forEachRow(kinds.get(0).heading, Progress.NONE, row -> {
            if (rows.size() < TableSheet.FIRST_ROWS) {
                rows.add(row);
            }
        });
        return rows;
    }

    @Override
    public void forEachRow(String value, Progress progress, Consumer<Row> visitor) {
        Kind kind = kinds.stream()
                .filter(each -> each.heading.equals(value))
                .findFirst()
                .orElse(kinds.get(0));
        forEachRecord((record, timeS) -> {
            if (record.line() % 4096 == 1) {
                progress.checkCancelled();
                progress.report(record.line() / (double) lines);
            }
            if (!holds(record, kind)) {
                return;
            }
            Point at = positionAt(timeS);
            int cellsAt = 5 + count(record, 4);
            int width = Math.max(1, count(record, cellsAt + 1));
            for (int cell = 0; cell < count(record, cellsAt); cell++) {
                int first = cellsAt + 2 + cell * width;
                if (kind != Kind.CELLMEAS || record.text(first).equals("0")) {
                    List<String> cells = new ArrayList<>(
                            List.of(record.text(1), degrees(at.y()), degrees(at.x()), record.text(first + kind.code)));
                    kinds.forEach(each -> cells.add(each == kind ? record.text(first + kind.level) : ""));
                    visitor.accept(new Row(record.line(), cells, '.'));
                }
            }
        });
    }

    private static boolean holds(Row record, Kind kind) {
        // Of the LTE scans, only those of signal type 1 are of the reference signal.
        return record.text(0).equals(kind.name())
                && record.text(3).equals(kind.system)
                && (kind != Kind.OFDMSCAN || record.text(6).equals("1"));
    }

    private static int count(Row record, int index) {
        return (int) Math.max(0, Math.min(record.cells().size(), Decimals.parse(record.text(index), '.')));
    }

    private static String degrees(double value) {
        return Double.isNaN(value) ? "" : Numbers.fixed(value, 7);
    }

    private Point positionAt(double timeS) {
        Map.Entry<Double, Point> before = fixes.floorEntry(timeS);
        Map.Entry<Double, Point> after = fixes.higherEntry(timeS);
        if (before != null && after != null && after.getKey() - before.getKey() <= LONGEST_GAP_S) {
            double share = (timeS - before.getKey()) / (after.getKey() - before.getKey());
            Point from = before.getValue();
            return new Point(
                    from.x() + share * LatLon.wrap(after.getValue().x() - from.x()),
                    from.y() + share * (after.getValue().y() - from.y()));
        }
        return Stream.of(before, after)
                .filter(fix -> fix != null && Math.abs(fix.getKey() - timeS) <= LONGEST_GAP_S / 5)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Point.NOWHERE);
    }

    /** Visits each record with its time, which runs on past midnight. */
    private void forEachRecord(ObjDoubleConsumer<Row> visitor) {
        try (BufferedReader text = file.lineReader()) {
            long number = 0;
            double lastS = Double.NaN;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                Row record = new Row(++number, List.of(line.split(",", -1)), '.');
                double timeS = Times.seconds(record.text(1));
                if (!Double.isNaN(timeS)) {
                    lastS = Double.isNaN(lastS) ? timeS : timeS + DAY_S * Math.rint((lastS - timeS) / DAY_S);
                    visitor.accept(record, lastS);
                }
            }
        } catch (IOException e) {
            throw FileProblem.of(file.path(), e);
        }
    }
}
