package org.commshed.measurement;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.commshed.storage.FileProblem;
import org.commshed.table.Row;
import org.commshed.table.TextFile;
import org.commshed.task.Progress;

/** A log that had to be read whole to be understood. */
record ListedSheet(LogFormat format, List<String> headings, List<Row> rows) implements Sheet {
    @Override
    public List<String> assumptions() {
        return List.of();
    }

    @Override
    public List<Row> firstRows() {
        return rows.subList(0, Math.min(rows.size(), TableSheet.FIRST_ROWS));
    }

    @Override
    public void forEachRow(String value, Progress progress, Consumer<Row> visitor) {
        progress.checkCancelled();
        rows.forEach(visitor);
    }

    /** A SigCap snapshot: one position, and a row for each LTE cell that was heard there. */
    static Sheet ofSigCap(TextFile file) {
        try (Reader text = file.reader()) {
            com.fasterxml.jackson.databind.JsonNode root =
                    new com.fasterxml.jackson.databind.ObjectMapper().readTree(text);
            List<Row> rows = new ArrayList<>();
            root.path("cell_info")
                    .forEach(cell -> rows.add(new Row(
                            1,
                            List.of(
                                    root.path("datetimeIso").asText(),
                                    root.at("/location/latitude").asText(),
                                    root.at("/location/longitude").asText(),
                                    cell.path("ci").asText(),
                                    cell.path("pci").asText(),
                                    cell.path("rsrp").asText()),
                            '.')));
            return new ListedSheet(
                    LogFormat.SIGCAP, List.of("time", "latitude", "longitude", "ci", "pci", "rsrp"), rows);
        } catch (com.fasterxml.jackson.core.JsonProcessingException e) {
            throw new FileProblem(file.path(), "this SigCap record is damaged or cut short", e);
        } catch (IOException e) {
            throw FileProblem.of(file.path(), e);
        }
    }
}
