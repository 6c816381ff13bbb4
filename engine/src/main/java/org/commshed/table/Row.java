package org.commshed.table;

import java.util.List;
import org.commshed.quantity.Decimals;

/** One row of a table, with the line that it starts on, counted from 1. */
public record Row(long line, List<String> cells, char decimalMark) {
    /** The text of a cell, stripped; empty if the row is too short to have it. */
    public String text(int index) {
        return index < cells.size() ? Decimals.tidy(cells.get(index)) : "";
    }

    /** The text of a cell with its dashes and quotation marks as they were typed, as a name needs. */
    public String verbatim(int index) {
        return index < cells.size() ? cells.get(index).strip() : "";
    }

    public String text(Column.Found column) {
        return text(column.index());
    }

    /**
     * The value of a cell, in the unit of its column's measure.
     *
     * @throws InvalidInputException naming the column, if the cell is not such a number
     */
    public double number(Column.Found column) {
        return column.measure().read(column.heading(), text(column), column.unit(), decimalMark);
    }

    boolean isBlankOrComment() {
        return cells.stream().allMatch(String::isBlank) || cells.get(0).startsWith("# ") || cells.equals(List.of("#"));
    }
}
