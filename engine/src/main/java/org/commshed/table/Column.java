package org.commshed.table;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.commshed.quantity.Measure;

/**
 * A column that a reader looks for, under any of several names. Letter case, accents, spaces and punctuation do not
 * matter, and a unit may follow the name: "Distance (m)" and "distance_km" are both "distance".
 *
 * @param names the usual name first, then others in order of preference
 */
public record Column(Measure measure, List<String> names) {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}°%]+|(?=[°%])");

    /** The names are few, and are looked for in many rows. */
    private static final Map<String, String> NAME_KEYS = new ConcurrentHashMap<>();

    public Column {
        names = List.copyOf(names);
    }

    /** A column of numbers. */
    public static Column of(Measure measure, String... names) {
        return new Column(measure, List.of(names));
    }

    /** A column of text, or of numbers with no unit. */
    public static Column text(String... names) {
        return of(Measure.RATIO, names);
    }

    /** Where a column was found, and the unit that its heading gives. */
    public record Found(int index, String heading, Measure measure, String unit) {}

    /** The heading that matches best, if any does. */
    public Optional<Found> findIn(List<String> headings) {
        return findAllIn(headings).stream().findFirst();
    }

    /** Every heading that matches, best first. */
    public List<Found> findAllIn(List<String> headings) {
        return findAllIn(headings, headings.stream().map(Column::key).toList());
    }

    List<Found> findAllIn(List<String> headings, List<String> keys) {
        Map<Integer, Found> found = new LinkedHashMap<>();
        for (String name : names) {
            String wanted = NAME_KEYS.computeIfAbsent(name, Column::key);
            for (int i = 0; i < keys.size(); i++) {
                if (keys.get(i).startsWith(wanted)) {
                    String rest = keys.get(i).substring(wanted.length());
                    String unit =
                            rest.startsWith("in") && measure.accepts(rest.substring(2)) ? rest.substring(2) : rest;
                    if (unit.isEmpty() || measure.accepts(unit)) {
                        String known = unit.isEmpty() || unit.equalsIgnoreCase(measure.unit()) ? measure.unit() : unit;
                        found.putIfAbsent(i, new Found(i, headings.get(i), measure, known));
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** A heading with everything removed that does not matter. */
    public static String key(String heading) {
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return WORD_BREAK
                .matcher(plain.toLowerCase(Locale.ROOT).replace('ı', 'i'))
                .replaceAll("");
    }
}
