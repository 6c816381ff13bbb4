package org.commshed.measurement;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commshed.table.Row;
import org.commshed.task.Progress;

/** A log of any format, seen as rows under headings. */
interface Sheet {
    LogFormat format();

    /** One heading for each column, no two the same. */
    List<String> headings();

    List<String> assumptions();

    /** The first rows, as many as the guesses rest on. */
    List<Row> firstRows();

    /** Visits each row, reporting progress. A format with several kinds of record gives those that hold {@code value}. */
    void forEachRow(String value, Progress progress, Consumer<Row> visitor);

    /** The heading under which the format keeps its level. */
    default Optional<String> level() {
        return format().levelAmong(headings());
    }
}
