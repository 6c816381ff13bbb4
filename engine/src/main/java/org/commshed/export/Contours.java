package org.commshed.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.map.Legend;
import org.commshed.raster.Grid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The ground of each entry of a legend as polygons in WGS 84. They follow the edges of pixels, so they have the result's own
 * areas and neither gaps nor overlaps. Outer rings run counter-clockwise, and none crosses the 180th meridian.
 */
final class Contours {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    /** A straight edge gets a point at every so many pixels of the lattice, so that it keeps its course in degrees. */
    private static final int POINT_SPACING = 16;
    /** East, south, west and north. */
    private static final int[] STEP_X = {1, 0, -1, 0};

    private static final int[] STEP_Y = {0, 1, 0, -1};
    /** From a corner, the pixel on the right of the edge that leaves it in each direction. */
    private static final int[] RIGHT_X = {0, -1, -1, 0};

    private static final int[] RIGHT_Y = {0, 0, -1, -1};

    private final Extent extent;
    private final int width;
    private final double middleDeg;
    /** At first 0 for nothing and −1 − its entry for a pixel; then the number of its patch, from 1. */
    private final int[] patches;

    private final BitSet tracedTops = new BitSet();

    /** The ground of one entry. */
    record Band(Legend.Entry entry, MultiPolygon shape, double areaKm2) {}

    private Contours(Extent extent) {
        this.extent = extent;
        width = extent.width();
        middleDeg = extent.bounds().centre().lonDeg();
        patches = new int[extent.size()];
    }

    /** The bands that have any ground, in the order of the legend. */
    static List<Band> of(Export export) throws IOException {
        export.requireRoom(4 * Integer.BYTES);
        return new Contours(export.grid().extent())
                .bands(export.grid(), export.legend().entries());
    }

    private List<Band> bands(Grid grid, List<Legend.Entry> entries) {
        List<Legend.Entry> numbered = IntStream.range(0, entries.size())
                .mapToObj(i ->
                        new Legend.Entry(entries.get(i).from(), entries.get(i).to(), i, ""))
                .toList();
        DoubleToIntFunction entryOf = new Legend("", numbered, false).colourer();
        grid.forEach(
                (x, y, value) -> patches[y * width + x] = Float.isFinite(value) ? -1 - entryOf.applyAsInt(value) : 0);
        List<Integer> entryByPatch = new ArrayList<>();
        List<List<LinearRing>> ringsByPatch = new ArrayList<>();
        long[] pixels = new long[entries.size()];
        int[] waiting = new int[patches.length];
        for (int i = 0; i < patches.length; i++) {
            if (patches[i] < 0) {
                int entry = -1 - patches[i];
                entryByPatch.add(entry);
                ringsByPatch.add(new ArrayList<>());
                pixels[entry] += flood(i, ringsByPatch.size(), waiting);
            }
            // Every ring has the top of some pixel in it, and a patch's first is on its outer ring.
            if (patches[i] > 0 && patchAt(i % width, i / width - 1) != patches[i] && !tracedTops.get(i)) {
                ringsByPatch.get(patches[i] - 1).add(trace(i % width, i / width));
            }
        }
        List<List<Polygon>> polygons = Stream.<List<Polygon>>generate(ArrayList::new)
                .limit(entries.size())
                .toList();
        for (int patch = 0; patch < ringsByPatch.size(); patch++) {
            List<LinearRing> rings = ringsByPatch.get(patch);
            polygons.get(entryByPatch.get(patch))
                    .addAll(cutAt180(SHAPES.createPolygon(
                            rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new))));
        }
        return IntStream.range(0, entries.size())
                .filter(i -> pixels[i] > 0)
                .mapToObj(i -> new Band(
                        entries.get(i),
                        SHAPES.createMultiPolygon(polygons.get(i).toArray(Polygon[]::new)),
                        pixels[i] * extent.pixelAreaKm2()))
                .toList();
    }

    /** Numbers the pixels of one entry that are joined by their sides, and counts them. */
    private int flood(int first, int patch, int[] waiting) {
        int entry = patches[first];
        int count = 0;
        waiting[count++] = first;
        patches[first] = patch;
        for (int next = 0; next < count; next++) {
            for (int way = 0; way < 4; way++) {
                int x = waiting[next] % width + STEP_X[way];
                int y = waiting[next] / width + STEP_Y[way];
                if (patchAt(x, y) == entry) {
                    patches[y * width + x] = patch;
                    waiting[count++] = y * width + x;
                }
            }
        }
        return count;
    }

    /**
     * Follows a patch's edge from the top of a pixel, with the patch on the right. Where the patch touches itself at a corner,
     * the ring turns left: so rings may touch each other, as valid polygons allow, but never themselves.
     */
    private LinearRing trace(int startX, int startY) {
        int patch = patchAt(startX, startY);
        List<Coordinate> points = new ArrayList<>();
        int x = startX;
        int y = startY;
        int way = 0;
        do {
            if (way == 0) {
                tracedTops.set(y * width + x);
            }
            x += STEP_X[way];
            y += STEP_Y[way];
            int left = (way + 3) % 4;
            int next = patchAt(x + RIGHT_X[left], y + RIGHT_Y[left]) == patch
                    ? left
                    : patchAt(x + RIGHT_X[way], y + RIGHT_Y[way]) == patch ? way : (way + 1) % 4;
            if (next != way || (way % 2 == 0 ? x : y) % POINT_SPACING == 0) {
                LatLon corner = extent.position(x - 0.5, y - 0.5);
                points.add(new Coordinate(Bounds.unwrap(corner.lonDeg(), middleDeg), corner.latDeg()));
            }
            way = next;
        } while (x != startX || y != startY || way != 0);
        points.add(points.get(0).copy());
        Collections.reverse(points);
        return SHAPES.createLinearRing(points.toArray(Coordinate[]::new));
    }

    private int patchAt(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= extent.height() ? 0 : patches[y * width + x];
    }

    private static List<Polygon> cutAt180(Polygon polygon) {
        Envelope box = polygon.getEnvelopeInternal();
        if (box.getMinX() >= -180 && box.getMaxX() <= 180) {
            return List.of(polygon);
        }
        List<Polygon> parts = new ArrayList<>();
        for (int turn = -360; turn <= 360; turn += 360) {
            Geometry inside = OverlayNGRobust.overlay(
                    polygon, SHAPES.toGeometry(new Envelope(turn - 180, turn + 180, -90, 90)), OverlayNG.INTERSECTION);
            for (Object part : GeometryExtracter.extract(
                    AffineTransformation.translationInstance(-turn, 0).transform(inside), Geometry.TYPENAME_POLYGON)) {
                if (!((Polygon) part).isEmpty()) {
                    // The normal form of JTS runs clockwise.
                    parts.add((Polygon) ((Polygon) part).norm().reverse());
                }
            }
        }
        return parts;
    }
}
