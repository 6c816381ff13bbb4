package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commshed.model.Numbers;

/** A command's result in both of its forms: aligned text for people, and one JSON document for programs. */
final class Report {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]+( \\S+)?|-");

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final List<String> lines = new ArrayList<>();
    private final List<List<String>> table = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    ObjectNode json() {
        return json;
    }

    /** Adds a number to both forms: unrounded under a key, and rounded after a label. */
    void number(String key, String label, double value, int decimals, String unit) {
        if (Double.isFinite(value)) {
            json.put(key, value);
        } else {
            json.putNull(key);
        }
        row(label, Double.isFinite(value) ? (Numbers.fixed(value, decimals) + " " + unit).strip() : "-");
    }

    void count(String key, String label, long value) {
        json.put(key, value);
        row(label, Long.toString(value));
    }

    void text(String key, String label, String value) {
        json.put(key, value);
        row(label, value);
    }

    /** Adds a row to the current table of the text form. */
    void row(String... cells) {
        table.add(List.of(cells));
    }

    /** Adds a whole table to the text form, after a blank line. */
    void table(List<List<String>> rows) {
        line("");
        table.addAll(rows);
    }

    /** Ends the current table, and adds a line to the text form. */
    void line(String text) {
        endTable();
        lines.add(text);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void warnAll(Collection<String> all) {
        warnings.addAll(all);
    }

    void print(PrintWriter out, PrintWriter err, boolean asJson) {
        warnings.forEach(warning -> err.println("warning: " + warning));
        if (asJson) {
            ArrayNode array = json.putArray("warnings");
            warnings.forEach(array::add);
            out.println(JsonText.of(json));
        } else {
            endTable();
            lines.forEach(out::println);
        }
    }

    /** Pads the cells of each column to one width: to the right if all below the first are numbers. */
    private void endTable() {
        int columns = table.stream().mapToInt(List::size).max().orElse(0);
        List<StringBuilder> padded =
                table.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < columns; column++) {
            int index = column;
            List<String> cells = table.stream()
                    .map(row -> index < row.size() ? row.get(index) : "")
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            boolean numeric = cells.size() > 1
                    && cells.stream()
                            .skip(1)
                            .allMatch(cell ->
                                    cell.isEmpty() || NUMBER.matcher(cell).matches());
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                padded.get(row)
                        .append(numeric ? padding + cells.get(row) : cells.get(row) + padding)
                        .append("  ");
            }
        }
        padded.forEach(row -> lines.add(row.toString().stripTrailing()));
        table.clear();
    }
}
