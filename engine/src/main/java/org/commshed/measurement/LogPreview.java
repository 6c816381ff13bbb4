package org.commshed.measurement;

import java.nio.file.Path;
import java.util.List;
import org.commshed.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * A first look at a log.
 *
 * @param rows the first few rows, with a cell for each heading
 * @param mapping the guess; it lacks a role that is in question
 * @param uplink whether the log seems to be of the uplink
 * @param question what the user must settle before the log can be read, if anything
 */
public record LogPreview(
        Path path,
        LogFormat format,
        List<String> headings,
        List<List<String>> rows,
        ColumnMapping mapping,
        boolean uplink,
        @Nullable Question question,
        List<String> assumptions) {
    /** A role that no column, or more than one, could play. The likely columns may be none. */
    public record Question(Role role, String text, List<String> likely) {}

    /** A survey of the log, named after its file, with a mapping that the user may have changed. */
    public Survey survey(int id, ColumnMapping chosen) {
        return new Survey(
                id,
                String.valueOf(path.getFileName()).replaceFirst("(?<=\\S)\\.[^.]*$", ""),
                path,
                chosen,
                new Equipment(
                        Equipment.HANDSET.heightM(),
                        0,
                        0,
                        Column.key(chosen.heading(Role.LEVEL).orElse("")).contains("rsrp"),
                        uplink,
                        null),
                Survey.Assignment.NONE,
                SampleFilter.DEFAULT,
                false,
                true);
    }
}
