package org.commshed.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as CSV or XLSX, and passes them to and from a spreadsheet's clipboard. */
public final class TableFiles {
    private static final int MOST_XLSX_ROWS = 1_048_575;

    private TableFiles() {}

    /**
     * Writes a .xlsx with a worksheet for each sheet, or a .csv. There, several sheets follow each other, each under its name.
     *
     * @throws FileProblem if the file's name is neither, or it cannot be written
     */
    public static void write(Path file, List<Sheet> sheets) {
        AtomicFiles.write(file, content(file, sheets));
    }

    /** What {@link #write} puts in a file, to be added to a larger set. */
    public static AtomicFiles.Content content(Path file, List<Sheet> sheets) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsx")) {
            return draft -> writeXlsx(draft, sheets);
        }
        if (!name.endsWith(".csv")) {
            throw new FileProblem(file, "the name of a table must end in .csv or .xlsx");
        }
        String text = sheets.stream()
                .map(sheet -> (sheets.size() > 1 ? delimited(List.of(texts(List.of(sheet.name()))), ',') : "")
                        + delimited(lines(sheet, true), ','))
                .collect(Collectors.joining("\r\n"));
        // Without the mark, Excel takes the file for the system's own code page.
        return draft -> Files.writeString(draft, (text.chars().allMatch(c -> c < 128) ? "" : "\ufeff") + text);
    }

    /** Tab-separated text, as a spreadsheet takes it from the clipboard. */
    public static String toClipboard(Sheet sheet, boolean withHeadings) {
        return delimited(lines(sheet, withHeadings), '\t');
    }

    /** The rows of tab-separated text. Blank ones are kept, so that the rest stay in line. */
    public static List<List<String>> fromClipboard(String text) {
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            return records.stream()
                    .map(record -> Formulas.unguarded(record.getFields()))
                    .toList();
        } catch (IOException | CsvParseException e) {
            throw new InvalidInputException("The pasted text is not a table", e);
        }
    }

    private static List<List<Sheet.Value>> lines(Sheet sheet, boolean withHeadings) {
        return Stream.concat(Stream.of(texts(sheet.headings())).limit(withHeadings ? 1 : 0), sheet.rows().stream())
                .toList();
    }

    private static List<Sheet.Value> texts(List<String> texts) {
        return texts.stream().map(Sheet.Value::of).toList();
    }

    private static String delimited(List<List<Sheet.Value>> rows, char separator) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(new Separators())
                .build(text)) {
            rows.forEach(row -> csv.writeRecord(row.stream()
                    .map(value -> value.number() == null ? Formulas.guarded(value.text()) : value.text())
                    .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void writeXlsx(Path file, List<Sheet> sheets) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                Workbook workbook = new Workbook(out, "Commshed", null)) {
            for (Sheet sheet : sheets) {
                if (sheet.rows().size() > MOST_XLSX_ROWS) {
                    throw new IOException("a worksheet holds at most " + MOST_XLSX_ROWS + " rows. Use CSV");
                }
                Worksheet page = workbook.newWorksheet(sheet.name());
                List<List<Sheet.Value>> lines = lines(sheet, true);
                for (int row = 0; row < lines.size(); row++) {
                    for (int column = 0; column < lines.get(row).size(); column++) {
                        Sheet.Value value = lines.get(row).get(column);
                        if (value.number() != null) {
                            page.value(row, column, value.number());
                        } else if (!value.text().isEmpty()) {
                            page.value(row, column, value.text());
                        }
                    }
                }
                page.range(0, 0, 0, sheet.headings().size() - 1).style().bold().set();
                page.freezePane(0, 1);
            }
        }
    }

    /** Quotes a field with any character that a spreadsheet in another locale might split it at. */
    private static final class Separators implements de.siegmar.fastcsv.writer.QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    }
}
