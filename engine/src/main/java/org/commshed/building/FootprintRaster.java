package org.commshed.building;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.raster.Placement;
import org.commshed.raster.Raster;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryExtracter;

/**
 * Footprints drawn into pixels as they are needed, so that maps and single paths meet the very same walls. The ground
 * around them is 0, which says that it was surveyed and is free; further away nothing is known.
 */
final class FootprintRaster extends Raster {
    private static final double PIXEL_M = 1.5;

    /** How far from a footprint the ground counts as surveyed: 60 m, our own choice. */
    private static final int MARGIN = 40;

    private static final int SIDE = 256;
    private static final float[] UNKNOWN = unknown();

    private final Footprints footprints;

    FootprintRaster(Path file, Footprints footprints) {
        super(file, placement(footprints.features().bounds()), SIDE, SIDE);
        this.footprints = footprints;
    }

    @Override
    protected float[] decode(int blockColumn, int blockRow) {
        Placement whole = placement();
        Point origin = new Point(
                whole.origin().x() + blockColumn * SIDE * whole.columnStep().x(),
                whole.origin().y() + blockRow * SIDE * whole.rowStep().y());
        Placement block = new Placement(whole.projection(), SIDE, SIDE, origin, whole.columnStep(), whole.rowStep());
        int[] near = IntStream.of(footprints.features().near(block.bounds().grown(MARGIN / (double) SIDE)))
                .filter(index -> footprints.heightM(index) > 0)
                .toArray();
        if (near.length == 0) {
            return UNKNOWN;
        }
        float[] heights = UNKNOWN.clone();
        for (int index : near) {
            Envelope box = shape(index).getEnvelopeInternal();
            Point first = block.pixel(new LatLon(box.getMaxY(), box.getMinX()));
            Point last = block.pixel(new LatLon(box.getMinY(), box.getMaxX()));
            for (int row = inBlock(first.y() - MARGIN); row < inBlock(last.y() + MARGIN); row++) {
                int from = inBlock(first.x() - MARGIN);
                Arrays.fill(heights, row * SIDE + from, row * SIDE + Math.max(from, inBlock(last.x() + MARGIN)), 0);
            }
        }
        for (int index : near) {
            float heightM = (float) footprints.heightM(index);
            for (Object part : GeometryExtracter.extract(shape(index), Geometry.TYPENAME_POLYGON)) {
                Area.fill(rings((Polygon) part), block, (row, from, to) -> {
                    for (int i = row * SIDE + from; i < row * SIDE + to; i++) {
                        heights[i] = Math.max(heights[i], heightM);
                    }
                });
            }
        }
        return heights;
    }

    private Geometry shape(int index) {
        return footprints.features().all().get(index).geometry();
    }

    private static List<List<LatLon>> rings(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
                .map(ring -> Stream.of(ring.getCoordinates())
                        .map((Coordinate point) -> new LatLon(point.y, point.x))
                        .toList())
                .toList();
    }

    private static int inBlock(double pixel) {
        return (int) Math.max(0, Math.min(SIDE, Math.ceil(pixel)));
    }

    private static Placement placement(Bounds box) {
        double stepY = PIXEL_M / LatLon.METRES_PER_DEGREE;
        double stepX =
                stepY / Math.max(0.05, Math.cos(Math.toRadians(box.centre().latDeg())));
        return Placement.northUp(
                Projection.GEOGRAPHIC,
                (int) ((box.eastDeg() - box.westDeg()) / stepX) + 2 * MARGIN + 2,
                (int) ((box.northDeg() - box.southDeg()) / stepY) + 2 * MARGIN + 2,
                new Point(box.westDeg() - MARGIN * stepX, box.northDeg() + MARGIN * stepY),
                stepX,
                stepY);
    }

    private static float[] unknown() {
        float[] block = new float[SIDE * SIDE];
        Arrays.fill(block, Float.NaN);
        return block;
    }
}
