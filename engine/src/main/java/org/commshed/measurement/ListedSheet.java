package org.commshed.measurement;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commshed.geo.LatLon;
import org.commshed.model.Numbers;
import org.commshed.storage.FileProblem;
import org.commshed.table.Row;
import org.commshed.table.TextFile;
import org.commshed.task.Progress;
import org.commshed.vector.Feature;
import org.commshed.vector.Features;
import org.locationtech.jts.geom.Coordinate;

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

    /** The points of a vector file, such as G-NetTrack's KML. They are numbered from 1 in place of lines. */
    static Sheet ofPoints(Features features) {
        List<String> attributes = features.attributeNames().stream()
                .filter(name -> !name.matches("latitude|longitude"))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (Feature feature : features.all()) {
            Coordinate at =
                    feature.geometry().getNumPoints() == 1 ? feature.geometry().getCoordinate() : null;
            List<String> cells = new ArrayList<>(
                    at == null
                            ? List.of("", "")
                            : List.of(Numbers.fixed(at.y, 8), Numbers.fixed(LatLon.wrap(at.x), 8)));
            attributes.forEach(name -> cells.add(feature.attributes().getOrDefault(name, "")));
            rows.add(new Row(rows.size() + 1, cells, '.'));
        }
        return new ListedSheet(
                LogFormat.POINTS,
                Stream.concat(Stream.of("latitude", "longitude"), attributes.stream())
                        .toList(),
                rows);
    }

    /** A SigCap snapshot: one position, and a row for each LTE cell that was heard there. */
    static Sheet ofSigCap(TextFile file) {
        try (Reader text = file.reader()) {
            JsonNode root = new ObjectMapper().readTree(text);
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
        } catch (JsonProcessingException e) {
            throw new FileProblem(file.path(), "this SigCap record is damaged or cut short", e);
        } catch (IOException e) {
            throw FileProblem.of(file.path(), e);
        }
    }
}
