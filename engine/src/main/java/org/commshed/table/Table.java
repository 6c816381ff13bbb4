package org.commshed.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Decimals;
import org.commshed.storage.FileProblem;

/**
 * A table in a text file. Opening it finds the encoding, the separator, the decimal mark and the header row, which may
 * lie below a title. Rows are streamed, so the size of the file does not matter to memory.
 */
public final class Table {
    private static final int SAMPLE_LINES = 300;
    private static final int TITLE_ROWS = 40;

    private final TextFile file;
    private final Dialect dialect;
    private final char decimalMark;
    private final Row header;

    private Table(TextFile file, Dialect dialect, List<Row> sample, Row header) {
        this.file = file;
        this.dialect = dialect;
        this.header = header;
        decimalMark = dialect.decimalMark(
                sample.stream().filter(row -> row.line() > header.line()).toList());
    }

    /**
     * Opens a table whose header is the row that holds most of the expected columns. If no row holds any, the header is
     * the row of text above the data, or is empty.
     */
    public static Table open(Path path, List<Column> expected) {
        TextFile file = TextFile.open(path);
        List<String> lines = file.firstLines(SAMPLE_LINES);
        Table best = null;
        long bestScore = -1;
        for (Dialect dialect : Dialect.ALL) {
            List<Row> sample = dialect.rowsOf(lines);
            Map<Integer, Long> widths = sample.stream()
                    .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()));
            Map.Entry<Integer, Long> usual = widths.entrySet().stream()
                    .filter(width -> width.getKey() > 1)
                    .reduce((a, b) -> b.getValue() >= a.getValue() ? b : a)
                    .orElse(Map.entry(1, 0L));
            Row header = guessHeader(sample, usual.getKey());
            long matches = 0;
            for (Row row : sample.subList(0, Math.min(TITLE_ROWS, sample.size()))) {
                long found = expected.stream()
                        .filter(column -> column.findIn(row.cells()).isPresent())
                        .count();
                if (found > matches) {
                    matches = found;
                    header = row;
                }
            }
            // Blanks occur inside cells too often to win on less than a clear lead.
            long score = 2 * SAMPLE_LINES * (dialect.separator() == ' ' && bestScore > 2 * SAMPLE_LINES ? 0 : matches)
                    + (dialect.separator() == ' ' ? usual.getValue() / 2 : usual.getValue());
            if (!sample.isEmpty() && score > bestScore) {
                bestScore = score;
                best = new Table(file, dialect, sample, header);
            }
        }
        if (best == null) {
            throw new FileProblem(path, "the file holds no table");
        }
        return best;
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
        return file.path();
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
        return List.of(file.charset().name() + " text, separated by " + dialect.name() + ", with a decimal "
                + (decimalMark == ',' ? "comma" : "point")
                + (header.cells().isEmpty() ? " and no header" : " and the header on line " + header.line()));
    }

    /**
     * Visits each row below the header, except blank ones and repeats of the header. An {@link InvalidInputException}
     * from the visitor is thrown again with the file and line.
     */
    public void forEachRow(Consumer<Row> visitor) {
        try (BufferedReader text = file.reader()) {
            dialect.read(text, decimalMark, row -> {
                if (row.line() > header.line() && !row.cells().equals(header.cells())) {
                    visit(row, visitor);
                }
                return true;
            });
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
