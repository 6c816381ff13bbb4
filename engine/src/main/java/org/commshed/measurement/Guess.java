package org.commshed.measurement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.quantity.Decimals;
import org.commshed.table.Column;
import org.commshed.table.Row;
import org.jspecify.annotations.Nullable;

/** Works out what the columns of a log mean, from their headings and their first values. */
final class Guess {
    private static final int ROWS_SHOWN = 50;

    private final Sheet sheet;
    private final List<String> headings;
    private final List<Row> rows;
    private final Map<Role, String> columns = new EnumMap<>(Role.class);
    private final List<String> assumptions;
    private LogPreview.@Nullable Question question;
    private boolean uplink;

    private Guess(Sheet sheet) {
        this.sheet = sheet;
        headings = sheet.headings();
        rows = sheet.firstRows();
        assumptions = new ArrayList<>(sheet.assumptions());
    }

    static LogPreview of(Path path, Sheet sheet) {
        Guess guess = new Guess(sheet);
        guess.findByName();
        guess.findValue();
        guess.findPosition();
        guess.findDirection();
        List<List<String>> shown = guess.rows.stream()
                .limit(ROWS_SHOWN)
                .map(row -> IntStream.range(0, guess.headings.size())
                        .mapToObj(row::text)
                        .toList())
                .toList();
        return new LogPreview(
                path,
                sheet.format(),
                guess.headings,
                shown,
                new ColumnMapping(guess.columns),
                guess.uplink,
                guess.question,
                List.copyOf(guess.assumptions));
    }

    private void findByName() {
        for (Role role : EnumSet.complementOf(EnumSet.of(Role.LEVEL, Role.PATH_LOSS))) {
            List<String> named = named(role);
            named.stream()
                    .filter(heading -> texts(heading).findAny().isPresent())
                    .findFirst()
                    .or(() -> named.stream().findFirst())
                    .ifPresent(heading -> columns.put(role, heading));
        }
        if (sheet.format() == LogFormat.CELLMAPPER) {
            Map.of(Role.LATITUDE, 0, Role.LONGITUDE, 1, Role.CELL_ID, 6, Role.PCI, 11)
                    .forEach((role, index) -> {
                        if (index < headings.size()) {
                            columns.put(role, headings.get(index));
                        }
                    });
        }
    }

    private void findValue() {
        Optional<String> known = sheet.level();
        if (known.isPresent()) {
            columns.put(Role.LEVEL, known.get());
            return;
        }
        List<String> levels =
                named(Role.LEVEL).stream().filter(this::hasNumbers).toList();
        List<String> losses =
                named(Role.PATH_LOSS).stream().filter(this::hasNumbers).toList();
        if (levels.size() > 1 && Column.key(levels.get(0)).equals("leveldbm")) {
            // Our own name for the column leaves no doubt.
            levels = levels.subList(0, 1);
        }
        if (levels.size() > 1) {
            ask(Role.LEVEL, "More than one column could be the level: " + quoted(levels) + ". Which is it?", levels);
        } else if (levels.size() == 1) {
            columns.put(Role.LEVEL, levels.get(0));
            losses.stream()
                    .findFirst()
                    .ifPresent(loss -> assumptions.add(
                            "The level '" + columns.get(Role.LEVEL) + "' is read, and not the loss '" + loss + "'"));
        } else if (!losses.isEmpty()) {
            columns.put(Role.PATH_LOSS, losses.get(0));
        } else if (!named(Role.LEVEL).isEmpty()) {
            columns.put(Role.LEVEL, named(Role.LEVEL).get(0));
        } else {
            askForLevel();
        }
    }

    private void askForLevel() {
        List<String> likely = headings.stream()
                .filter(heading ->
                        !columns.containsValue(heading) && !Column.key(heading).matches(".*(long?|lat)"))
                .filter(heading -> mostly(heading, value -> value >= -150 && value <= -25) && !isCoordinate(heading))
                .toList();
        String snr = headings.stream()
                .filter(heading -> Column.key(heading).endsWith("snr"))
                .findFirst()
                .map(heading -> " '" + heading + "' is a signal-to-noise ratio, which cannot stand for one.")
                .orElse("");
        ask(
                Role.LEVEL,
                likely.isEmpty()
                        ? "No column holds a level in dBm or a path loss." + snr + " The columns are "
                                + quoted(headings)
                        : "No column is named as a level, but the values of " + quoted(likely)
                                + " look like dBm. Which is the level?",
                likely);
    }

    private void findPosition() {
        if (!columns.containsKey(Role.LATITUDE) || !columns.containsKey(Role.LONGITUDE)) {
            List<String> likely = headings.stream().filter(this::isCoordinate).toList();
            Role missing = columns.containsKey(Role.LATITUDE) ? Role.LONGITUDE : Role.LATITUDE;
            ask(
                    missing,
                    "No column is named as the " + missing.label().toLowerCase(Locale.ROOT)
                            + (likely.isEmpty()
                                    ? ". The columns are " + quoted(headings)
                                    : ". Is it one of " + quoted(likely) + "?"),
                    likely);
        } else if (sheet.format() == LogFormat.MESHTASTIC) {
            Optional<String> lat = Column.text("sender lat").findIn(headings).map(Column.Found::heading);
            Optional<String> lon = Column.text("sender long").findIn(headings).map(Column.Found::heading);
            if (lat.isPresent()
                    && lon.isPresent()
                    && places(lat.get()) > places(columns.getOrDefault(Role.LATITUDE, ""))) {
                columns.putAll(Map.of(Role.LATITUDE, lat.get(), Role.LONGITUDE, lon.get()));
                columns.remove(Role.CELL_NAME);
                uplink = true;
                assumptions.add("The sender moved and the receiver stood still, so this is an uplink survey");
            }
        }
    }

    private void findDirection() {
        if (!columns.containsKey(Role.DIRECTION)) {
            Column.text("direction", "dir")
                    .findIn(headings)
                    .map(Column.Found::heading)
                    .filter(heading -> texts(heading)
                            .anyMatch(text -> SampleReader.isUplink(text) || SampleReader.isDownlink(text)))
                    .ifPresent(heading -> columns.put(Role.DIRECTION, heading));
        }
        String direction = columns.get(Role.DIRECTION);
        uplink |= sheet.format() == LogFormat.TTN_MAPPER
                || (direction != null
                        && texts(direction).anyMatch(SampleReader::isUplink)
                        && texts(direction).noneMatch(SampleReader::isDownlink));
    }

    private void ask(Role role, String text, List<String> likely) {
        question = new LogPreview.Question(role, text, likely);
    }

    private List<String> named(Role role) {
        return role.column().findAllIn(headings).stream()
                .map(Column.Found::heading)
                .toList();
    }

    private Stream<String> texts(String heading) {
        int index = headings.indexOf(heading);
        return rows.stream().map(row -> row.text(index)).filter(text -> !SampleReader.isMissing(text));
    }

    private double[] numbers(String heading) {
        return texts(heading)
                .mapToDouble(text -> Decimals.parse(
                        text.replaceFirst("\\s*\\p{L}+$", ""), rows.get(0).decimalMark()))
                .filter(Double::isFinite)
                .toArray();
    }

    private boolean hasNumbers(String heading) {
        // A column may stay empty for longer than the rows that are looked at.
        return numbers(heading).length > 0 || rows.size() >= TableSheet.FIRST_ROWS;
    }

    private boolean mostly(String heading, DoublePredicate test) {
        double[] numbers = numbers(heading);
        return Arrays.stream(numbers).filter(test).count() > 0.8 * numbers.length;
    }

    private boolean isCoordinate(String heading) {
        return mostly(
                heading, value -> Math.abs(value) <= 180 && Math.abs(value * 100 - Math.rint(value * 100)) > 1e-6);
    }

    /** How many different values a coordinate takes, to about 100 m. */
    private long places(String heading) {
        return Arrays.stream(numbers(heading))
                .map(value -> Math.rint(value * 1000))
                .distinct()
                .count();
    }

    private static String quoted(List<String> names) {
        return names.stream().limit(30).collect(Collectors.joining("', '", "'", names.size() > 30 ? "', …" : "'"));
    }
}
