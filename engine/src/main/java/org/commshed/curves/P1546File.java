package org.commshed.curves;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.p1546.FieldStrengthTables;
import org.commshed.p1546.P1546;
import org.commshed.prediction.Catalog;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;
import org.commshed.table.Column;
import org.commshed.table.Table;

/** Reads the tabulated curves of Recommendation ITU-R P.1546. */
public final class P1546File {
    private static final int ROWS = 24 * 78;
    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(Column.text("figure", "fig"), Column.of(Measure.DISTANCE_KM, "distance", "d")),
                    Stream.of("10", "20", "37.5", "75", "150", "300", "600", "1200")
                            .map(height -> Column.text("e_h1_" + height, "h1 " + height)))
            .toList();

    private P1546File() {}

    /**
     * A catalogue whose P.1546 uses the tables in a file: a row for each figure and distance, with the columns
     * {@code figure}, {@code distance_km}, and {@code e_h1_10} to {@code e_h1_1200}.
     *
     * @throws FileProblem naming the cause, and the line or the figure
     */
    public static Catalog addTo(Catalog catalog, Path file) {
        return catalog.with(new P1546(read(file)));
    }

    static FieldStrengthTables read(Path file) {
        Table table = Table.open(file, COLUMNS);
        List<Column.Found> columns = COLUMNS.stream().map(table::require).toList();
        List<double[]> rows = new ArrayList<>();
        table.forEachRow(row -> {
            if (rows.size() > ROWS) {
                throw new InvalidInputException("the tables have " + ROWS + " rows, and this file has more");
            }
            rows.add(columns.stream().mapToDouble(row::number).toArray());
        });
        return FileProblem.naming(file, () -> FieldStrengthTables.of(rows));
    }
}
