package org.commshed.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Keeps text in delimited files from being run as a formula, or skipped as a comment, by putting an apostrophe before it.
 * Reading takes that apostrophe off again.
 */
final class Formulas {
    private static final Pattern RISKY = Pattern.compile("'*\\s*[-=+@#]");

    private Formulas() {}

    static String guarded(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    static List<String> unguarded(List<String> cells) {
        for (String cell : cells) {
            if (cell.startsWith("'")) {
                return cells.stream()
                        .map(text -> text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text)
                        .toList();
            }
        }
        return cells;
    }
}
