package org.commshed.table;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table to be written or copied. Its text stays text, and is never taken for a formula. */
public record Sheet(String name, List<String> headings, List<List<Value>> rows) {
    public Sheet {
        headings = List.copyOf(headings);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** One cell: text, or a number with the text that shows it. */
    public record Value(String text, @Nullable Double number) {
        public static Value of(String text) {
            return new Value(text, null);
        }

        /** A number in full; an empty cell if it is not finite. */
        public static Value of(double number) {
            return Double.isFinite(number)
                    ? new Value(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString(), number)
                    : of("");
        }
    }
}
