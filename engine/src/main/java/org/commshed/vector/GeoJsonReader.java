package org.commshed.vector;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commshed.geo.PrjFile;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.FileProblem;
import org.commshed.table.TextFile;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads GeoJSON (RFC 7946, and the older {@code crs} member) a feature at a time. JTS's own reader is not used because one
 * faulty ring makes it refuse the whole file.
 */
final class GeoJsonReader {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();
    private static final Pattern EPSG = Pattern.compile("(?i).*EPSG.*?(\\d{4,6})");

    private final FeatureCollector into;
    private String systemName = "";
    private long tokensOfFeature;

    private GeoJsonReader(FeatureCollector into) {
        this.into = into;
    }

    static void read(Path file, @Nullable Integer assumedEpsg, FeatureCollector into) throws IOException {
        GeoJsonReader reader = new GeoJsonReader(into);
        try (Reader text = TextFile.open(file).reader();
                JsonParser json = reader.counting(MAPPER.createParser(text))) {
            try {
                // Some programs write one feature to a line, with no collection around them.
                while (json.nextToken() == JsonToken.START_OBJECT) {
                    reader.readObject(json);
                }
            } catch (StreamConstraintsException e) {
                throw FileProblem.atLine(
                        file,
                        json.currentLocation().getLineNr(),
                        "the GeoJSON is past the limit of " + StreamReadConstraints.DEFAULT_MAX_DEPTH
                                + " levels, or of the length of a name, a number or a text");
            } catch (JsonProcessingException e) {
                throw FileProblem.atLine(
                        file, json.currentLocation().getLineNr(), "the GeoJSON is damaged or cut short");
            } catch (InvalidInputException e) {
                throw FileProblem.atLine(file, json.currentLocation().getLineNr(), String.valueOf(e.getMessage()));
            }
        }
        into.place("GeoJSON", reader.system(file, assumedEpsg));
    }

    /** A feature is held whole before its points can be counted, so its tokens are counted first, each as costly as a point. */
    private JsonParser counting(JsonParser json) {
        return new JsonParserDelegate(json) {
            @Override
            public JsonToken nextToken() throws IOException {
                JsonToken token = super.nextToken();
                tokensOfFeature += token == JsonToken.VALUE_STRING
                        ? 1 + getTextLength() / FeatureCollector.CHARACTERS_PER_POINT
                        : 1;
                into.requireRoomFor(tokensOfFeature);
                return token;
            }
        };
    }

    private Projection system(Path file, @Nullable Integer assumedEpsg) {
        Matcher code = EPSG.matcher(systemName);
        if (code.matches()) {
            return Projection.ofEpsg(Integer.parseInt(code.group(1)));
        }
        boolean standard = systemName.isEmpty() || systemName.endsWith("CRS84");
        return standard && into.looksLikeDegrees() ? Projection.GEOGRAPHIC : PrjFile.read("", file, assumedEpsg);
    }

    private void readObject(JsonParser json) throws IOException {
        ObjectNode members = MAPPER.createObjectNode();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    addFeature(MAPPER.readTree(json));
                }
            } else {
                members.set(name, MAPPER.readTree(json));
            }
        }
        if (members.hasNonNull("crs")) {
            JsonNode crs = members.path("crs").path("properties");
            systemName = crs.has("code")
                    ? "EPSG:" + crs.path("code").asText()
                    : crs.path("name").asText("unknown");
        }
        if (members.has("geometry")) {
            addFeature(members);
        } else if (members.has("coordinates") || members.has("geometries")) {
            tokensOfFeature = 0;
            into.add(shape(members), Map.of());
        }
    }

    private void addFeature(JsonNode feature) {
        tokensOfFeature = 0;
        Map<String, String> attributes = new HashMap<>();
        feature.path("properties").properties().forEach(property -> {
            if (property.getValue().isValueNode() && !property.getValue().isNull()) {
                attributes.put(property.getKey(), property.getValue().asText());
            }
        });
        into.add(shape(feature.path("geometry")), attributes);
    }

    private Geometry shape(JsonNode geometry) {
        String type = geometry.path("type").asText().toLowerCase(Locale.ROOT);
        JsonNode coordinates = geometry.path("coordinates");
        if (type.equals("geometrycollection")) {
            return FeatureCollector.together(
                    geometry.path("geometries").valueStream().map(this::shape).toList());
        }
        return type.startsWith("multi")
                ? FeatureCollector.together(coordinates
                        .valueStream()
                        .map(part -> single(type.substring("multi".length()), part))
                        .toList())
                : single(type, coordinates);
    }

    private Geometry single(String type, JsonNode coordinates) {
        return switch (coordinates.isEmpty() ? "" : type) {
            case "point" -> FeatureCollector.SHAPES.createPoint(point(coordinates));
            case "linestring" -> FeatureCollector.line(points(coordinates));
            case "polygon" ->
                into.polygon(coordinates.valueStream().map(this::points).toList());
            default -> FeatureCollector.SHAPES.createGeometryCollection();
        };
    }

    private Coordinate[] points(JsonNode array) {
        into.reserve(array.size());
        return array.valueStream().map(GeoJsonReader::point).toArray(Coordinate[]::new);
    }

    private static Coordinate point(JsonNode pair) {
        Coordinate point =
                new Coordinate(pair.path(0).asDouble(Double.NaN), pair.path(1).asDouble(Double.NaN));
        if (!point.isValid()) {
            throw new InvalidInputException("a position must be a pair of numbers");
        }
        return point;
    }
}
