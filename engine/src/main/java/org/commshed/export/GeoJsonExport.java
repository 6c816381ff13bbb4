package org.commshed.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.commshed.map.Legend;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Contours as GeoJSON (RFC 7946): a feature for each entry of the legend. */
final class GeoJsonExport {
    private GeoJsonExport() {}

    static void write(Export export, Path file) throws IOException {
        List<Contours.Band> bands = Contours.of(export);
        try (OutputStream out = Files.newOutputStream(file);
                JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("name", "contours");
            json.writeStringField(
                    "description", export.title() + ": " + export.legend().title());
            if (!export.attribution().isEmpty()) {
                json.writeStringField("attribution", export.credit());
            }
            json.writeArrayFieldStart("features");
            for (Contours.Band band : bands) {
                writeBand(json, band);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    static String colourOf(Legend.Entry entry) {
        return String.format(Locale.ROOT, "#%06x", entry.colour());
    }

    private static void writeBand(JsonGenerator json, Contours.Band band) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("label", band.entry().label());
        json.writeObjectField(
                "value_from",
                Double.isFinite(band.entry().from()) ? band.entry().from() : null);
        json.writeObjectField(
                "value_to", Double.isFinite(band.entry().to()) ? band.entry().to() : null);
        json.writeStringField("fill", colourOf(band.entry()));
        json.writeNumberField("area_km2", band.areaKm2());
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "MultiPolygon");
        json.writeArrayFieldStart("coordinates");
        for (int i = 0; i < band.shape().getNumGeometries(); i++) {
            Polygon polygon = (Polygon) band.shape().getGeometryN(i);
            json.writeStartArray();
            for (int ring = -1; ring < polygon.getNumInteriorRing(); ring++) {
                json.writeStartArray();
                for (Coordinate point :
                        (ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring)).getCoordinates()) {
                    json.writeArray(
                            new double[] {Math.rint(point.x * 1e8) / 1e8, Math.rint(point.y * 1e8) / 1e8}, 0, 2);
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }
}
