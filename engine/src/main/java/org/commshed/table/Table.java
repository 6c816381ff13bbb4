package org.commshed.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Decimals;
import org.commshed.storage.FileProblem;

/**
 * A table in a text file or an XLSX workbook. Opening it finds the encoding, the separator, the decimal mark and the header row, which may
 * lie below a title. Rows are streamed, so the size of the file does not matter to memory.
 */
public final class Table {
    private static final int SAMPLE_LINES = 300;
    private static final int TITLE_ROWS = 40;
    private static final int LONGEST_HEADING = 200;

    private final Path path;
    private final Rows rows;
    private final Row header;
    private final String description;

    /** Passes each row that is not blank to a visitor, until it returns false. */
    private interface Rows {
        void read(Predicate<Row> visitor) throws IOException;
    }

    /**
     * The header of some rows.
     *
     * @param matches how many of the expected columns it holds
     * @param regularRows how many of the rows have the usual width
     */
    private record Header(Row row, long matches, long regularRows) {
        static Header of(List<Row> sample, List<Column> expected) {
            Map<Integer, Long> widths = sample.stream()
                    .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()));
            Map.Entry<Integer, Long> usual = widths.entrySet().stream()
                    .filter(width -> width.getKey() > 1)
                    .reduce((a, b) -> b.getValue() >= a.getValue() ? b : a)
                    .orElse(Map.entry(1, 0L));
            Header best = new Header(guessHeader(sample, usual.getKey()), 0, usual.getValue());
            for (Row row : sample.subList(0, Math.min(TITLE_ROWS, sample.size()))) {
                List<String> words = row.cells().stream()
                        .filter(cell ->
                                cell.length() < LONGEST_HEADING && cell.chars().anyMatch(Character::isLetter))
                        .toList();
                List<String> keys = words.stream().map(Column::key).toList();
                long found = expected.stream()
                        .filter(column -> !column.findAllIn(words, keys).isEmpty())
                        .count();
                if (found > best.matches) {
                    best = new Header(row, found, usual.getValue());
                }
            }
            return best;
        }

        String describe(String unit) {
            return row.cells().isEmpty() ? "no header" : "the header on " + unit + " " + row.line();
        }
    }

    private Table(Path path, Rows rows, Row header, String description) {
        this.path = path;
        this.rows = rows;
        this.header = header;
        this.description = description;
    }

    /**
     * Opens a table whose header is the row that holds most of the expected columns. If no row holds any, the header is
     * the row of text above the data, or is empty. Of a workbook, the first visible sheet that holds most is read.
     */
    public static Table open(Path path, List<Column> expected) {
        return (Worksheets.isWorkbook(path) ? openWorkbook(path, expected) : openText(path, expected))
                .orElseThrow(() -> new FileProblem(path, "the file holds no table"));
    }

    /** A table of rows that were taken from a file of some other kind. They are numbered from 1. */
    public static Table of(Path path, String description, List<String> headings, List<List<String>> rows) {
        return new Table(
                path,
                visitor -> {
                    int next = 0;
                    while (next < rows.size() && visitor.test(new Row(next + 1L, rows.get(next), '.'))) {
                        next++;
                    }
                },
                new Row(0, headings, '.'),
                description);
    }

    private static Optional<Table> openText(Path path, List<Column> expected) {
        TextFile file = TextFile.open(path);
        List<String> lines = file.firstLines(SAMPLE_LINES);
        Table best = null;
        long bestScore = -1;
        for (Dialect dialect : Dialect.ALL) {
            List<Row> sample = dialect.rowsOf(lines);
            Header header = Header.of(sample, expected);
            // Blanks occur inside cells too often to win on less than a clear lead.
            long score =
                    2 * SAMPLE_LINES * (dialect.separator() == ' ' && bestScore > 2 * SAMPLE_LINES ? 0 : header.matches)
                            + (dialect.separator() == ' ' ? header.regularRows / 2 : header.regularRows);
            if (!sample.isEmpty() && score > bestScore) {
                bestScore = score;
                char mark = dialect.decimalMark(sample.stream()
                        .filter(row -> row.line() > header.row.line())
                        .toList());
                Rows rows = visitor -> {
                    try (BufferedReader text = file.lineReader()) {
                        dialect.read(text, mark, visitor);
                    }
                };
                best = new Table(
                        path,
                        rows,
                        header.row,
                        file.charset().name() + " text, separated by " + dialect.name() + ", with a decimal "
                                + (mark == ',' ? "comma" : "point") + " and " + header.describe("line"));
            }
        }
        return Optional.ofNullable(best);
    }

    private static Optional<Table> openWorkbook(Path path, List<Column> expected) {
        Table best = null;
        long bestMatches = -1;
        for (String name : Worksheets.names(path)) {
            List<Row> sample = new ArrayList<>();
            Worksheets.read(path, name, row -> sample.add(row) && sample.size() < SAMPLE_LINES);
            Header header = Header.of(sample, expected);
            if (!sample.isEmpty() && header.matches > bestMatches) {
                bestMatches = header.matches;
                best = new Table(
                        path,
                        visitor -> Worksheets.read(path, name, visitor),
                        header.row,
                        "Worksheet '" + name + "', with " + header.describe("row"));
            }
        }
        return Optional.ofNullable(best);
    }

    /** The first row of the usual width, if it has no numbers; otherwise an empty header just above that row. */
    private static Row guessHeader(List<Row> sample, int width) {
        for (Row row : sample) {
            if (row.cells().size() >= width
                    && row.cells().stream().filter(cell -> !cell.isBlank()).count() > width / 2) {
                boolean numbers = row.cells().stream().anyMatch(cell -> !Double.isNaN(Decimals.parse(cell, '.')));
                return numbers ? new Row(row.line() - 1, List.of(), '.') : row;
            }
        }
        return new Row(0, List.of(), '.');
    }

    public Path path() {
        return path;
    }

    /** The headings; none if the table has no header row. */
    public List<String> headings() {
        return IntStream.range(0, header.cells().size()).mapToObj(header::text).toList();
    }

    public Optional<Column.Found> find(Column column) {
        return column.findIn(headings());
    }

    /** The place of a column that must be there, or a {@link FileProblem} that lists the headings. */
    public Column.Found require(Column column) {
        return find(column)
                .orElseThrow(() -> new FileProblem(
                        path(),
                        "there is no column '" + column.names().get(0) + "'"
                                + (headings().isEmpty()
                                        ? ", nor any header row"
                                        : "; line " + header.line() + " has " + String.join(", ", headings()))));
    }

    /** What was found out about the file, in words. */
    public List<String> assumptions() {
        return List.of(description);
    }

    /**
     * Visits each row below the header, except blank ones and repeats of the header. An {@link InvalidInputException}
     * from the visitor is thrown again with the file and line.
     */
    public void forEachRow(Consumer<Row> visitor) {
        read(row -> {
            visit(row, visitor);
            return true;
        });
    }

    /** The first rows that {@link #forEachRow} would visit. */
    public List<Row> firstRows(int count) {
        List<Row> first = new ArrayList<>();
        read(row -> first.size() < count && first.add(row));
        return first;
    }

    private void read(Predicate<Row> visitor) {
        try {
            rows.read(row -> row.line() <= header.line() || row.cells().equals(header.cells()) || visitor.test(row));
        } catch (IOException e) {
            throw FileProblem.of(path(), e);
        }
    }

    private void visit(Row row, Consumer<Row> visitor) {
        try {
            visitor.accept(row);
        } catch (FileProblem e) {
            throw e;
        } catch (InvalidInputException e) {
            throw FileProblem.atLine(path(), row.line(), String.valueOf(e.getMessage()));
        }
    }
}
