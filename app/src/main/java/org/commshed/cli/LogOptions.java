package org.commshed.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commshed.measurement.ColumnMapping;
import org.commshed.measurement.LogPreview;
import org.commshed.measurement.Role;
import org.commshed.measurement.Survey;
import org.commshed.storage.FileProblem;
import picocli.CommandLine.Option;

/** The options that say what the columns of a log mean, where its headings do not. */
final class LogOptions {
    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description =
                    "A column of a log, by heading or number, as in level=RSRP. Roles: latitude, longitude, level,"
                            + " path-loss, time, cell-name, cell-id, pci, rx-height, direction, serving, accuracy. Repeatable.")
    Map<String, String> columns = new LinkedHashMap<>();

    /**
     * A survey of a log, with the guessed columns but for those that were given.
     *
     * @throws FileProblem with the question, if one is left open
     */
    Survey survey(int id, LogPreview preview) {
        ColumnMapping mapping = preview.mapping();
        for (Map.Entry<String, String> column : columns.entrySet()) {
            String heading = column.getValue();
            int number = heading.matches("\\d{1,4}") && !preview.headings().contains(heading)
                    ? Integer.parseInt(heading)
                    : 0;
            mapping = mapping.with(
                    role(column.getKey()),
                    heading.isEmpty()
                            ? null
                            : number >= 1 && number <= preview.headings().size()
                                    ? preview.headings().get(number - 1)
                                    : heading);
        }
        LogPreview.Question question = preview.question();
        if (question != null && !mapping.isComplete()) {
            throw new FileProblem(
                    preview.path(),
                    question.text() + "\nName the columns with --column, as in --column "
                            + Choices.nameOf(question.role()) + "="
                            + (question.likely().isEmpty()
                                    ? "HEADING"
                                    : "'" + question.likely().get(0) + "'"));
        }
        return preview.survey(id, mapping);
    }

    private static Role role(String typed) {
        return Choices.named(
                "--column",
                typed.replaceFirst("(?i)^lat$", "latitude").replaceFirst("(?i)^lon$", "longitude"),
                List.of(Role.values()),
                Choices::nameOf);
    }
}
