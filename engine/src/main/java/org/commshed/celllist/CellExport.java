package org.commshed.celllist;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;
import org.commshed.table.Sheet;
import org.commshed.table.TableFiles;

/** Writes cell lists that {@link CellList} reads back. */
public final class CellExport {
    /** The formats, by the endings of their files. */
    public static final List<String> EXTENSIONS = List.of(".csv", ".xlsx", ".kml", ".kmz", ".geojson", ".qth");

    private static final List<CellColumn> ATTRIBUTES = CellColumn.STORED.stream()
            .filter(column -> column != CellColumn.LATITUDE && column != CellColumn.LONGITUDE)
            .toList();

    private CellExport() {}

    /**
     * Writes rows in the format that the file's name asks for. A .qth holds one site's name, position and height, so for
     * several sites the files are numbered: "sites-1.qth" and so on.
     *
     * @throws FileProblem if the format is unknown or the file cannot be written
     */
    public static void write(Project project, List<CellRow> rows, Path file) {
        String name = String.valueOf(file.getFileName());
        switch (name.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", ".")) {
            case ".csv", ".xlsx" -> TableFiles.write(file, List.of(sheet(project, rows)));
            case ".geojson" -> AtomicFiles.write(file, draft -> writeGeoJson(project, rows, draft));
            case ".kml" -> AtomicFiles.write(file, draft -> Files.writeString(draft, kml(project, rows)));
            case ".kmz" ->
                AtomicFiles.write(file, draft -> {
                    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(draft))) {
                        zip.putNextEntry(new ZipEntry("doc.kml"));
                        zip.write(kml(project, rows).getBytes(StandardCharsets.UTF_8));
                    }
                });
            case ".qth" -> {
                List<Site> sites = rows.stream().map(CellRow::site).distinct().toList();
                try (AtomicFiles files = new AtomicFiles()) {
                    for (int i = 0; i < sites.size(); i++) {
                        String text = QthFiles.write(sites.get(i));
                        Path numbered =
                                file.resolveSibling(name.substring(0, name.length() - 4) + "-" + (i + 1) + ".qth");
                        files.add(sites.size() == 1 ? file : numbered, draft -> Files.writeString(draft, text));
                    }
                    files.commit();
                }
            }
            default ->
                throw new FileProblem(file, "the name of a cell list must end in " + String.join(", ", EXTENSIONS));
        }
    }

    private static Sheet sheet(Project project, List<CellRow> rows) {
        return new Sheet(
                "Cells",
                CellColumn.STORED.stream().map(CellColumn::key).toList(),
                rows.stream()
                        .map(row -> CellColumn.STORED.stream()
                                .map(column -> CellTable.value(column, row, project))
                                .toList())
                        .toList());
    }

    private static void writeGeoJson(Project project, List<CellRow> rows, Path file) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(file.toFile(), JsonEncoding.UTF8)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (CellRow row : rows) {
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                json.writeObjectFieldStart("geometry");
                json.writeStringField("type", "Point");
                json.writeFieldName("coordinates");
                json.writeArray(
                        new double[] {
                            row.site().position().lonDeg(),
                            row.site().position().latDeg()
                        },
                        0,
                        2);
                json.writeEndObject();
                json.writeObjectFieldStart("properties");
                for (CellColumn column : ATTRIBUTES) {
                    Sheet.Value value = CellTable.value(column, row, project);
                    if (value.number() != null) {
                        json.writeFieldName(column.key());
                        json.writeNumber(value.text());
                    } else if (!value.text().isEmpty()) {
                        json.writeStringField(column.key(), value.text());
                    }
                }
                json.writeEndObject();
                json.writeEndObject();
                json.writeRaw('\n');
            }
        }
    }

    private static String kml(Project project, List<CellRow> rows) throws IOException {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("kml");
            xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
            xml.writeStartElement("Document");
            element(xml, "name", project.name());
            for (CellRow row : rows) {
                xml.writeCharacters("\n");
                xml.writeStartElement("Placemark");
                element(xml, "name", row.cell().name());
                xml.writeStartElement("ExtendedData");
                for (CellColumn column : ATTRIBUTES) {
                    String value = CellTable.value(column, row, project).text();
                    if (column != CellColumn.NAME && !value.isEmpty()) {
                        xml.writeStartElement("Data");
                        xml.writeAttribute("name", column.key());
                        element(xml, "value", value);
                        xml.writeEndElement();
                    }
                }
                xml.writeEndElement();
                xml.writeStartElement("Point");
                element(xml, "altitudeMode", "relativeToGround");
                element(
                        xml,
                        "coordinates",
                        Stream.of(CellColumn.LONGITUDE, CellColumn.LATITUDE, CellColumn.HEIGHT)
                                .map(column ->
                                        CellTable.value(column, row, project).text())
                                .collect(Collectors.joining(",")));
                xml.writeEndElement();
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return text + "\n";
    }

    private static void element(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(text.replaceAll("[\\p{Cntrl}\\x{fffe}\\x{ffff}&&[^\\n\\t]]", " "));
        xml.writeEndElement();
    }
}
