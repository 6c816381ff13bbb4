package org.commshed.vector;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * A shape and what a file says about it.
 *
 * @param geometry in WGS 84, with x the longitude, which may run a little past ±180°. Nobody may change it.
 */
public record Feature(Geometry geometry, Map<String, String> attributes) {
    public Feature {
        attributes = Map.copyOf(attributes);
    }

    /** The value of an attribute, whatever the letter case of its name; empty if it is absent or blank. */
    public Optional<String> attribute(String name) {
        return attributes.entrySet().stream()
                .filter(attribute -> attribute.getKey().equalsIgnoreCase(name)
                        && !attribute.getValue().isBlank())
                .map(attribute -> attribute.getValue().strip())
                .findFirst();
    }

    /** Its name or label, if it has one. */
    public Optional<String> name() {
        return Stream.of("name", "label", "title", "nom")
                .flatMap(key -> attribute(key).stream())
                .findFirst();
    }
}
