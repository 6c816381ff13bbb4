package org.commshed.statistics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.FileProblem;
import org.commshed.vector.Feature;
import org.commshed.vector.VectorFiles;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The ground that statistics are taken over: what lies inside an odd number of its rings, so that it may have holes. */
public record Region(List<Area> rings) {
    public Region {
        rings = List.copyOf(rings);
        if (rings.isEmpty()) {
            throw new InvalidInputException("A region needs at least one polygon");
        }
    }

    public static Region of(Area area) {
        return new Region(List.of(area));
    }

    /**
     * All the polygons of a vector file, joined.
     *
     * @throws FileProblem if it cannot be read, or has none
     */
    public static Region read(Path file, @Nullable Integer assumedEpsg) {
        List<Geometry> shapes = VectorFiles.open(file, assumedEpsg).all().stream()
                .map(Feature::geometry)
                .filter(shape -> shape.getDimension() == 2)
                .map(GeometryFixer::fix)
                .toList();
        List<Area> rings = new ArrayList<>();
        Geometry union = OverlayNGRobust.union(shapes);
        for (int i = 0; union != null && i < union.getNumGeometries(); i++) {
            if (union.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                rings.add(area(polygon.getExteriorRing()));
                IntStream.range(0, polygon.getNumInteriorRing())
                        .forEach(hole -> rings.add(area(polygon.getInteriorRingN(hole))));
            }
        }
        if (rings.isEmpty()) {
            throw new FileProblem(file, "the file holds no polygon");
        }
        return new Region(rings);
    }

    /** A box a little larger than the region. */
    Area box() {
        return new Area(rings.stream()
                .map(Area::bounds)
                .reduce(Bounds::union)
                .orElseThrow()
                .grown(0.01)
                .corners());
    }

    BitSet mask(Extent extent) {
        BitSet inside = new BitSet();
        Area.fill(
                rings.stream().map(Area::outline).toList(),
                extent,
                (row, from, to) -> inside.set(row * extent.width() + from, row * extent.width() + to));
        return inside;
    }

    private static Area area(Geometry ring) {
        return new Area(Stream.of(ring.getCoordinates())
                .skip(1)
                .map(corner -> new LatLon(corner.y, corner.x))
                .toList());
    }
}
