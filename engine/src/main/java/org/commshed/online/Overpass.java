package org.commshed.online;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Asks Overpass for the buildings of OpenStreetMap, and turns its answer into GeoJSON. */
final class Overpass {
    static final double LARGEST_AREA_KM2 = 30;
    private static final int LARGEST_ANSWER_BYTES = 96 << 20;
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private Overpass() {}

    static Request request(URI address, Bounds area) {
        String box = DoubleStream.of(area.southDeg(), area.westDeg(), area.northDeg(), LatLon.wrap(area.eastDeg()))
                .mapToObj(degrees -> Numbers.fixed(degrees, 5))
                .collect(Collectors.joining(",", "(", ")"));
        String query = "[out:json][timeout:60][maxsize:268435456];(way[\"building\"]" + box
                + ";relation[\"building\"][\"type\"=\"multipolygon\"]" + box + ";);out geom;";
        return new Request(
                Service.BUILDINGS,
                address,
                "data=" + URLEncoder.encode(query, StandardCharsets.UTF_8),
                -1,
                LARGEST_ANSWER_BYTES,
                Duration.ofDays(7),
                Overpass::check);
    }

    /** Refuses an answer that {@link #writeGeoJson} could not read. */
    static void check(byte[] answer) {
        try {
            forEachElement(answer, element -> {});
        } catch (IOException e) {
            throw Answers.notJson(e);
        }
    }

    /** Writes a collection with a feature for each building that has an outline, and returns their number. */
    static int writeGeoJson(byte[] answer, OutputStream out) throws IOException {
        int[] count = {0};
        try (JsonGenerator json = Answers.JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            forEachElement(answer, element -> {
                JsonNode tags = element.path("tags");
                Geometry outline = outline(element);
                if (!outline.isEmpty()
                        && !tags.path("building").asText().equals("no")
                        && !tags.path("location").asText().equals("underground")) {
                    json.writeRawValue(feature(element, outline).toString());
                    count[0]++;
                }
            });
            json.writeEndArray();
            json.writeEndObject();
        }
        return count[0];
    }

    private static ObjectNode feature(JsonNode element, Geometry outline) {
        JsonNode tags = element.path("tags");
        ObjectNode feature = Answers.JSON.createObjectNode().put("type", "Feature");
        ObjectNode properties = feature.putObject("properties")
                .put(
                        "osm_id",
                        element.path("type").asText() + "/" + element.path("id").asText());
        Stream.of("building", "name", "height", "building:levels")
                .filter(tags::has)
                .forEach(tag -> properties.put(tag, tags.path(tag).asText()));
        ArrayNode polygons =
                feature.putObject("geometry").put("type", "MultiPolygon").putArray("coordinates");
        for (int i = 0; i < outline.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) outline.getGeometryN(i);
            ArrayNode rings = polygons.addArray();
            addRing(rings, polygon.getExteriorRing());
            IntStream.range(0, polygon.getNumInteriorRing())
                    .forEach(hole -> addRing(rings, polygon.getInteriorRingN(hole)));
        }
        return feature;
    }

    private interface Visitor {
        void accept(JsonNode element) throws IOException;
    }

    /** One at a time, since the tree of a city's buildings takes ten times the room of their text. */
    private static void forEachElement(byte[] answer, Visitor visitor) throws IOException {
        boolean hasElements = false;
        try (JsonParser json = Answers.JSON.createParser(answer)) {
            boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
            while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && name.equals("elements")) {
                    hasElements = true;
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        visitor.accept(Answers.JSON.readTree(json));
                    }
                } else if (name.equals("remark") && json.getText().contains("error")) {
                    // A query that ran out of time or memory is answered with success and a part of the buildings.
                    throw new InvalidInputException("the service gave up (" + json.getText() + "). Try a smaller area");
                } else {
                    json.skipChildren();
                }
            }
        }
        if (!hasElements) {
            throw new InvalidInputException("the answer is not that of an Overpass service");
        }
    }

    /** The rings of a relation may each be made of several ways. */
    private static Geometry outline(JsonNode element) {
        Polygonizer rings = new Polygonizer(true);
        for (JsonNode way : element.has("members") ? element.path("members") : List.of(element)) {
            List<Coordinate> points = new ArrayList<>();
            way.path("geometry").forEach(point -> {
                if (point.path("lon").isNumber() && point.path("lat").isNumber()) {
                    points.add(new Coordinate(
                            point.path("lon").asDouble(), point.path("lat").asDouble()));
                }
            });
            if (points.size() > 1 && way.path("role").asText().matches("|outer|inner")) {
                rings.add(SHAPES.createLineString(points.toArray(Coordinate[]::new)));
            }
        }
        return rings.getGeometry();
    }

    private static void addRing(ArrayNode rings, LineString ring) {
        ArrayNode points = rings.addArray();
        Stream.of(ring.getCoordinates())
                .forEach(point -> points.addArray().add(point.x).add(point.y));
    }
}
