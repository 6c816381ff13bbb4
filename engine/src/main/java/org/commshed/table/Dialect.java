package org.commshed.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.commshed.quantity.Decimals;

/** One way of cutting text into cells. A space as the separator stands for any run of blanks. */
record Dialect(char separator) {
    static final List<Dialect> ALL =
            "\t;,| ".chars().mapToObj(c -> new Dialect((char) c)).toList();

    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+\u2212]?[\\d.' \u00a0\u202f]*,\\d+");
    private static final Pattern WITH_POINT = Pattern.compile("[-+\u2212]?[\\d,' \u00a0\u202f]*\\.\\d+");

    /** Passes each row that is not blank to a visitor, until it returns false. */
    void read(BufferedReader text, char decimalMark, Predicate<Row> visitor) throws IOException {
        if (separator == ' ') {
            long number = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                Row row = new Row(number, List.of(BLANKS.split(line.strip(), -1)), decimalMark);
                if (!line.startsWith("#") && !row.isBlankOrComment() && !visitor.test(row)) {
                    return;
                }
            }
            return;
        }
        long lastLine = 0;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)) {
            for (CsvRecord record : records) {
                lastLine = record.getStartingLineNumber();
                Row row = new Row(lastLine, record.getFields(), decimalMark);
                if (!row.isBlankOrComment()
                        && !visitor.test(new Row(row.line(), Formulas.unguarded(row.cells()), decimalMark))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new IOException(
                    "the row after line " + lastLine + " has a quotation mark that is never closed, or too many cells",
                    e);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** The rows of some lines; none if they cannot be cut this way. */
    List<Row> rowsOf(List<String> lines) {
        List<Row> rows = new ArrayList<>();
        try {
            read(new BufferedReader(new StringReader(String.join("\n", lines))), '.', rows::add);
            return rows;
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The decimal mark that the numbers in some rows use; where none tells, the one that goes with the separator. */
    char decimalMark(List<Row> rows) {
        int commas = 0;
        boolean anyPoint = false;
        boolean anyComma = false;
        for (Row row : rows) {
            for (int i = 0; i < row.cells().size(); i++) {
                String cell = row.text(i);
                boolean comma = WITH_COMMA.matcher(cell).matches();
                boolean point = WITH_POINT.matcher(cell).matches();
                anyComma |= comma;
                anyPoint |= point;
                commas += Decimals.isAmbiguous(cell) ? 0 : comma ? 1 : point ? -1 : 0;
            }
        }
        return commas > 0 || (commas == 0 && anyComma && (separator == ';' || (separator != ',' && !anyPoint)))
                ? ','
                : '.';
    }

    String name() {
        return switch (separator) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case ',' -> "commas";
            case '|' -> "vertical bars";
            default -> "spaces";
        };
    }
}
