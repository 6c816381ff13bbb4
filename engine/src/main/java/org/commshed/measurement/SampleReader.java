package org.commshed.measurement;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Angles;
import org.commshed.quantity.Decimals;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;
import org.commshed.table.Column;
import org.commshed.table.Row;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a log into samples, and counts those that it cannot use. */
final class SampleReader implements Consumer<Row> {
    private static final Set<String> MISSING = Set.of("", "-", "--", "n/a", "na", "nan", "null", "none", "#n/a");
    private static final double WORST_ACCURACY_M = 100;

    /** A last word in brackets, or one of two letters or more. A bare "W" could as well be west. */
    private static final Pattern UNIT_ENDING = Pattern.compile("(?<=[(\\[])\\p{L}+(?=[)\\]]$)|(?<=\\P{L})\\p{L}{2,}$");

    private static final Pattern MICROVOLTS = Pattern.compile("db[uμ]v");
    /** A sample takes 44 bytes, and up to twice that while its columns grow. */
    private static final long MOST_IN_MEMORY = Runtime.getRuntime().maxMemory() / 128;

    private final Map<Role, Column.Found> columns = new EnumMap<>(Role.class);
    private final Column.Found valueColumn;
    private final boolean pathLoss;
    private final boolean uplink;
    private final Samples.Columns samples = new Samples.Columns();
    private final Map<Source, Integer> sources = new LinkedHashMap<>();
    private final Map<Dropped, Samples.Tally> dropped = new EnumMap<>(Dropped.class);

    private SampleReader(Survey survey, List<String> headings) {
        survey.mapping()
                .columns()
                .forEach((role, heading) -> columns.put(role, find(survey.path(), headings, role, heading)));
        pathLoss = columns.containsKey(Role.PATH_LOSS);
        valueColumn = Objects.requireNonNull(columns.get(pathLoss ? Role.PATH_LOSS : Role.LEVEL));
        uplink = survey.equipment().uplink();
    }

    static Samples read(Survey survey, Sheet sheet, Progress progress) {
        SampleReader reader = new SampleReader(survey, sheet.headings());
        sheet.forEachRow(reader.valueColumn.heading(), progress, reader);
        Samples samples =
                new Samples(reader.samples, reader.pathLoss, List.copyOf(reader.sources.keySet()), reader.dropped);
        if (samples.size() == 0) {
            throw new FileProblem(
                    survey.path(),
                    samples.skipped() == 0
                            ? "there are no rows of measurements"
                            : "no row has both a position and a " + (reader.pathLoss ? "path loss. " : "level in dBm. ")
                                    + String.join(". ", samples.warnings()));
        }
        progress.report(1);
        return samples;
    }

    static boolean isMissing(String text) {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isUplink(String text) {
        return Set.of("ul", "u", "up", "uplink").contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isDownlink(String text) {
        return Set.of("dl", "d", "down", "downlink").contains(text.toLowerCase(Locale.ROOT));
    }

    @Override
    public void accept(Row row) {
        Dropped reason = add(row);
        if (reason != null) {
            dropped.merge(
                    reason,
                    new Samples.Tally(1, row.line()),
                    (earlier, next) -> new Samples.Tally(earlier.rows() + 1, earlier.firstLine()));
        }
    }

    private @Nullable Dropped add(Row row) {
        String latText = text(row, Role.LATITUDE);
        String lonText = text(row, Role.LONGITUDE);
        if (latText.isEmpty() || lonText.isEmpty()) {
            return Dropped.NO_POSITION;
        }
        double lat = angle(latText, row.decimalMark(), Angles::latitude);
        double lon = angle(lonText, row.decimalMark(), Angles::longitude);
        if (!(Math.abs(lat) <= 90 && lon >= -180 && lon <= 360)) {
            return Dropped.BAD_POSITION;
        } else if (lat == 0 && lon == 0) {
            return Dropped.ZERO_POSITION;
        } else if (isMissing(row.text(valueColumn))) {
            return Dropped.NO_VALUE;
        }
        double value = number(row, valueColumn);
        double heightM = number(row, columns.get(Role.RX_HEIGHT));
        String direction = text(row, Role.DIRECTION);
        if (Double.isNaN(value)) {
            return Dropped.BAD_VALUE;
        } else if (pathLoss ? value <= 0 || value >= 255 : value <= -190 || value == 0 || value > 30) {
            return Dropped.SENTINEL;
        } else if (!(heightM >= 0 && heightM <= 20_000)
                && !text(row, Role.RX_HEIGHT).isEmpty()) {
            return Dropped.BAD_HEIGHT;
        } else if (number(row, columns.get(Role.ACCURACY)) > WORST_ACCURACY_M) {
            return Dropped.POOR_FIX;
        } else if (text(row, Role.SERVING).equalsIgnoreCase("false")) {
            return Dropped.NEIGHBOUR;
        } else if (!direction.isEmpty() && (uplink ? isDownlink(direction) : isUplink(direction))) {
            return Dropped.OTHER_DIRECTION;
        }
        if (samples.size() == MOST_IN_MEMORY) {
            throw new InvalidInputException("the log has more than the limit of " + MOST_IN_MEMORY
                    + " samples that fit in memory. Split the file");
        }
        Source source = new Source(text(row, Role.CELL_NAME), identifier(row, Role.CELL_ID), identifier(row, Role.PCI));
        String time = text(row, Role.TIME);
        samples.add(
                lat,
                LatLon.wrap(lon),
                value,
                time.isEmpty() ? Double.NaN : Times.seconds(time),
                heightM,
                sources.computeIfAbsent(source, key -> sources.size()),
                row.line());
        return null;
    }

    private String text(Row row, Role role) {
        Column.Found column = columns.get(role);
        String text = column == null ? "" : row.text(column);
        return isMissing(text) ? "" : text;
    }

    private String identifier(Row row, Role role) {
        String text = text(row, role);
        String whole = text.endsWith(".0") || text.endsWith(",0") ? text.substring(0, text.length() - 2) : text;
        return whole.equals("-1") || whole.equals("2147483647") ? "" : whole;
    }

    private static double number(Row row, Column.@Nullable Found column) {
        try {
            return column == null || isMissing(row.text(column)) ? Double.NaN : row.number(column);
        } catch (InvalidInputException e) {
            return Double.NaN;
        }
    }

    private static double angle(String text, char decimalMark, ToDoubleFunction<String> spelledOut) {
        // No coordinate has thousands, so either mark is the decimal one.
        double plain = Decimals.parse(text, text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : decimalMark);
        try {
            return Double.isNaN(plain) ? spelledOut.applyAsDouble(text) : plain;
        } catch (InvalidInputException e) {
            return Double.NaN;
        }
    }

    private static Column.Found find(Path path, List<String> headings, Role role, String heading) {
        int index = headings.contains(heading)
                ? headings.indexOf(heading)
                : headings.stream().map(Column::key).toList().indexOf(Column.key(heading));
        if (index < 0) {
            throw new FileProblem(
                    path, "there is no column '" + heading + "'; the columns are " + String.join(", ", headings));
        }
        Measure measure = role.column().measure();
        String unit = role.column()
                .findIn(List.of(headings.get(index)))
                .map(Column.Found::unit)
                .orElseGet(() -> unitEnding(path, headings.get(index), measure));
        return new Column.Found(index, headings.get(index), measure, unit);
    }

    /** The unit at the end of a heading that is not a usual name, as in "Pole (ft)" or "P_dBW"; failing that, the measure's own. */
    private static String unitEnding(Path path, String heading, Measure measure) {
        Matcher ending = UNIT_ENDING.matcher(heading);
        if (measure == Measure.POWER_DBM
                && MICROVOLTS.matcher(Column.key(heading)).find()) {
            throw new FileProblem(
                    path, "the column '" + heading + "' is in dBµV, and a level must be a power: " + measure.units());
        }
        return ending.find() && measure.accepts(ending.group()) ? ending.group() : measure.unit();
    }
}
