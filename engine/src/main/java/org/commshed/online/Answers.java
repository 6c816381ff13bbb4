package org.commshed.online;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;

/** Reads the answers of services that speak JSON. */
final class Answers {
    static final ObjectMapper JSON = new ObjectMapper();

    private Answers() {}

    private static JsonNode json(byte[] answer) {
        try {
            return JSON.readTree(answer);
        } catch (IOException e) {
            throw notJson(e);
        }
    }

    static InvalidInputException notJson(IOException cause) {
        return new InvalidInputException("the answer is not JSON, or is cut short", cause);
    }

    /** The places in an answer of Nominatim. */
    static List<Place> places(byte[] answer) {
        JsonNode list = json(answer);
        if (!list.isArray()) {
            throw new InvalidInputException("the answer is not a list of places");
        }
        List<Place> places = new ArrayList<>();
        for (JsonNode place : list) {
            LatLon position = new LatLon(
                    place.path("lat").asDouble(Double.NaN), place.path("lon").asDouble(Double.NaN));
            JsonNode box = place.path("boundingbox");
            Bounds bounds = Bounds.of(
                    box.path(2).asDouble(position.lonDeg()),
                    box.path(0).asDouble(position.latDeg()),
                    box.path(3).asDouble(position.lonDeg()),
                    box.path(1).asDouble(position.latDeg()));
            places.add(new Place(place.path("display_name").asText(position.toString()), position, bounds));
        }
        return places;
    }
}
