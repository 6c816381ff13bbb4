package org.commshed.antenna;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Decimals;
import org.commshed.quantity.Measure;
import org.commshed.table.Column;
import org.commshed.table.Row;
import org.commshed.table.Table;

/** Patterns in tables: Atoll's, with an antenna to a row, and plain ones, with an angle to a row. */
final class PatternTables {
    private static final Column NAME = Column.text("name");
    private static final Column GAIN = Column.of(Measure.GAIN_DBI, "gain");
    private static final Column PATTERN = Column.text("pattern");
    private static final Column ANGLE = Column.of(Measure.DEGREES, "angle", "degrees", "degree", "deg");
    private static final Column HORIZONTAL =
            Column.of(Measure.GAIN_DBI, "horizontal", "h", "h plane", "horizontal gain", "horizontal loss");
    private static final Column VERTICAL =
            Column.of(Measure.GAIN_DBI, "vertical", "v", "e plane", "vertical gain", "vertical loss");

    private PatternTables() {}

    static Table open(Path file) {
        return Table.open(file, List.of(NAME, GAIN, PATTERN, ANGLE, HORIZONTAL, VERTICAL));
    }

    static boolean isAtoll(Table table) {
        return table.find(NAME).isPresent() && table.find(PATTERN).isPresent();
    }

    /** Whether the header says so, or nearly all rows are two to four numbers, of which the first runs round a circle. */
    static boolean isPlain(Table table) {
        if (!namedColumns(table).isEmpty()) {
            return true;
        }
        List<Row> rows = table.firstRows(Samples.MOST_ROWS);
        DoubleSummaryStatistics angles = rows.stream()
                .map(row -> numbers(row, List.of()))
                .filter(row -> row.length >= 2 && row.length <= 4)
                .mapToDouble(row -> row[0])
                .summaryStatistics();
        double span = angles.getMax() - angles.getMin();
        return angles.getCount() >= Math.max(8, 0.8 * rows.size())
                && span >= 315
                && span <= 450
                && (Math.abs(angles.getMin()) <= 1 || angles.getMin() == -90 || Math.abs(angles.getMin() + 175) <= 5)
                && (table.headings().isEmpty()
                        || Stream.of(ANGLE, HORIZONTAL, Column.of(Measure.DEGREES, "azimuth"), GAIN, NAME)
                                .anyMatch(column -> table.find(column).isPresent()));
    }

    static List<ImportedPattern> readAtoll(Table table) {
        List<ImportedPattern> found = new ArrayList<>();
        Column.Found name = table.require(NAME);
        Column.Found pattern = table.require(PATTERN);
        table.forEachRow(row -> {
            Function<String, String> cell =
                    heading -> table.find(Column.text(heading)).map(row::text).orElse("");
            Reading reading = new Reading(table.path(), "Atoll table");
            reading.name = row.text(name);
            reading.maker = cell.apply("manufacturer");
            reading.gainDbi = table.find(GAIN)
                    .filter(gain -> !row.text(gain).isEmpty())
                    .map(row::number)
                    .orElse(Double.NaN);
            reading.frequencyMhz = Reading.firstNumber(cell.apply("frequency"));
            reading.statedHorizontalDeg = Reading.firstNumber(cell.apply("h_width"));
            reading.statedVerticalDeg = Reading.firstNumber(cell.apply("v_width"));
            Samples[] cuts = atollCuts(Samples.numbers(row.text(pattern), 1));
            Cut horizontal = cuts[0].requireFullTurn("the horizontal cut").asLosses();
            found.add(
                    cuts[1].count() == 0
                            ? reading.finishHalf(horizontal, null)
                            : reading.finish(
                                    horizontal,
                                    cuts[1].requireFullTurn("the vertical cut").asLosses()));
        });
        return found;
    }

    /** The number of cuts; then, for each, its plane (0 horizontal, 1 vertical), its angle, a count and that many pairs. */
    private static Samples[] atollCuts(double[] numbers) {
        Samples[] cuts = {new Samples(), new Samples()};
        int at = 1;
        for (int cut = 0; numbers.length > 0 && cut < numbers[0]; cut++) {
            if (at + 3 > numbers.length || numbers[at + 2] < 0 || at + 3 + 2 * numbers[at + 2] > numbers.length) {
                throw new InvalidInputException("the pattern is cut short");
            }
            Samples samples = cuts[numbers[at] == 0 ? 0 : 1];
            boolean first = samples.count() == 0;
            int end = at + 3 + 2 * (int) numbers[at + 2];
            for (at += 3; at < end; at += 2) {
                if (first) {
                    samples.add(numbers[at], numbers[at + 1]);
                }
            }
        }
        return cuts;
    }

    /** Rows of angle, horizontal and vertical; of two such pairs side by side; or of one pair, with the vertical cut below. */
    static ImportedPattern readPlain(Table table) {
        Reading reading = new Reading(table.path(), "plain table");
        reading.assumptions.addAll(table.assumptions());
        List<Integer> columns = namedColumns(table);
        boolean swapped = columns.isEmpty()
                && table.find(VERTICAL)
                        .flatMap(second -> table.find(HORIZONTAL).filter(first -> first.index() > second.index()))
                        .isPresent();
        Samples horizontal = new Samples();
        Samples vertical = new Samples();
        double[] lastAngle = {Double.NEGATIVE_INFINITY};
        table.forEachRow(row -> {
            double[] values = numbers(row, columns);
            if (values.length == 2) {
                boolean below = vertical.count() > 0 || (values[0] < lastAngle[0] && horizontal.spansMostOfATurn());
                (below ? vertical : horizontal).add(values[0], values[1]);
                lastAngle[0] = values[0];
            } else if (values.length == 3 || values.length == 4) {
                (swapped ? vertical : horizontal).add(values[0], values[1]);
                (swapped ? horizontal : vertical).add(values[values.length == 3 ? 0 : 2], values[values.length - 1]);
            } else if (!Double.isNaN(
                            Decimals.parse(row.text(columns.isEmpty() ? 0 : columns.get(0)), row.decimalMark()))
                    && values.length != 1) {
                throw new InvalidInputException("an angle and its values in dB are expected");
            }
        });
        horizontal.requireFullTurn("the horizontal cut");
        boolean both = vertical.count() > 0;
        double peak = Math.max(horizontal.greatest(), both ? vertical.greatest() : horizontal.greatest());
        boolean losses = horizontal.least() >= 0 && (both ? vertical.looksLikeLosses() : horizontal.looksLikeLosses());
        boolean absolute = !losses && peak > 0.5;
        reading.gainDbi = absolute
                ? table.find(HORIZONTAL)
                        .map(column -> Measure.GAIN_DBI.convert(peak, column.unit()))
                        .orElse(peak)
                : Double.NaN;
        reading.assumptions.add("The values are "
                + (losses ? "losses from the peak" : absolute ? "absolute gains" : "gains relative to the peak")
                + (both ? ", and vertical angles run downward from the horizon" : ""));
        Function<Samples, Cut> toCut = samples -> losses ? samples.asLosses() : samples.asGainsBelow(Math.max(0, peak));
        return both && !vertical.isFrontHalf()
                ? reading.finish(toCut.apply(horizontal), toCut.apply(vertical.requireFullTurn("the vertical cut")))
                : reading.finishHalf(toCut.apply(horizontal), both ? toCut.apply(vertical) : null);
    }

    /** The places of the angle, horizontal and vertical columns, if the header names all three and the angle once. */
    private static List<Integer> namedColumns(Table table) {
        List<Integer> found = Stream.of(ANGLE, HORIZONTAL, VERTICAL)
                .flatMap(column -> table.find(column).stream())
                .map(Column.Found::index)
                .toList();
        return found.size() == 3 && ANGLE.findAllIn(table.headings()).size() == 1 ? found : List.of();
    }

    /** The numbers in some columns or, if none are given, in all up to the last that is filled; none if any is not one. */
    private static double[] numbers(Row row, List<Integer> columns) {
        int width = row.cells().size();
        while (width > 0 && row.text(width - 1).isEmpty()) {
            width--;
        }
        double[] values = (columns.isEmpty() ? IntStream.range(0, width).boxed() : columns.stream())
                .mapToDouble(index -> Decimals.parse(row.text(index), row.decimalMark()))
                .toArray();
        return DoubleStream.of(values).allMatch(Double::isFinite) ? values : new double[0];
    }
}
