package org.commshed.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** What every reader shares: it builds shapes from faulty rings, counts what it leaves out, and converts to WGS 84. */
final class FeatureCollector {
    static final GeometryFactory SHAPES = new GeometryFactory();

    /** A point takes some 40 bytes and a feature several hundred, and together they may fill a third of the heap. */
    static final long MOST_POINTS = Runtime.getRuntime().maxMemory() / 3 / 48;

    private static final int POINTS_PER_FEATURE = 12;

    /** What each point, line or polygon of a feature with several takes, beside its own points. */
    static final int POINTS_PER_PART = 3;

    /** How much text takes the room of a point. */
    static final int CHARACTERS_PER_POINT = 32;

    private final List<Feature> features = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private String format = "";
    private String systemName = "";
    private int placed;
    private int skipped;
    private int emptyRings;
    private long points;

    /** Counts points that are about to be read. */
    void reserve(long count) {
        requireRoomFor(count);
        points += count;
    }

    /** Refuses what would not fit beside the points that have been counted. */
    void requireRoomFor(long count) {
        if (points + count > MOST_POINTS) {
            throw new InvalidInputException("it has more than the limit of " + MOST_POINTS
                    + " points that fit in memory, counting its text too. Cut out the area that is needed");
        }
    }

    /** The room that an attribute takes, in points. */
    static long pointsFor(String name, String value) {
        return 2L + (name.length() + value.length()) / CHARACTERS_PER_POINT;
    }

    /** A closed ring, or null if the points enclose nothing. */
    @Nullable
    LinearRing ring(Coordinate[] corners) {
        boolean closed = corners.length > 0 && corners[0].equals2D(corners[corners.length - 1]);
        if (corners.length < (closed ? 4 : 3)) {
            emptyRings++;
            return null;
        }
        Coordinate[] ring = Arrays.copyOf(corners, corners.length + (closed ? 0 : 1));
        ring[ring.length - 1] = corners[0].copy();
        return SHAPES.createLinearRing(ring);
    }

    /** A polygon from its outer ring and its holes; an empty one if the outer ring encloses nothing. */
    Geometry polygon(List<Coordinate[]> rings) {
        LinearRing shell = rings.isEmpty() ? null : ring(rings.get(0));
        return shell == null
                ? SHAPES.createPolygon()
                : SHAPES.createPolygon(
                        shell,
                        rings.stream()
                                .skip(1)
                                .map(this::ring)
                                .filter(Objects::nonNull)
                                .toArray(LinearRing[]::new));
    }

    static Geometry line(Coordinate[] points) {
        return points.length < 2 ? SHAPES.createLineString() : SHAPES.createLineString(points);
    }

    static Geometry together(List<Geometry> parts) {
        return SHAPES.buildGeometry(
                parts.stream().filter(part -> !part.isEmpty()).toList());
    }

    /** Adds a feature in the file's own coordinates, or counts it as skipped if it has no shape. */
    void add(Geometry shape, Map<String, String> attributes) {
        if (shape.isEmpty()) {
            skipped++;
        } else {
            reserve(POINTS_PER_FEATURE + POINTS_PER_PART * (shape.getNumGeometries() - 1L));
            attributes.forEach((name, value) -> reserve(pointsFor(name, value)));
            features.add(new Feature(shape, attributes));
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Whether the features that are not yet placed could be in degrees. */
    boolean looksLikeDegrees() {
        return features.stream()
                .skip(placed)
                .map(feature -> feature.geometry().getEnvelopeInternal())
                .allMatch(box -> box.getMinX() >= -360
                        && box.getMaxX() <= 360
                        && box.getMinY() >= -90.001
                        && box.getMaxY() <= 90.001);
    }

    /** Converts the features that were added since the last call. */
    void place(String formatName, Projection system) {
        format = formatName;
        systemName = system.name();
        for (; placed < features.size(); placed++) {
            Geometry shape = features.get(placed).geometry();
            double nearDeg = Double.NaN;
            for (Coordinate point : shape.getCoordinates()) {
                LatLon position = system.unproject(point.x, point.y);
                nearDeg = system.isGeographic() ? point.x : Double.isNaN(nearDeg) ? position.lonDeg() : nearDeg;
                point.x = Bounds.unwrap(position.lonDeg(), nearDeg);
                point.y = position.latDeg();
            }
            shape.geometryChanged();
        }
    }

    Features finish() {
        if (features.isEmpty()) {
            throw new InvalidInputException("it holds no points, lines or polygons");
        }
        if (emptyRings > 0) {
            warn("Rings that enclose nothing were left out: " + emptyRings);
        }
        if (skipped > 0) {
            warn("Features with no usable shape were left out: " + skipped);
        }
        return new Features(format, systemName, features, skipped, List.copyOf(warnings));
    }
}
