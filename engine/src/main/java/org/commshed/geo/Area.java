package org.commshed.geo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.commshed.model.InvalidInputException;

/** A polygon on the earth, given by its corners in order. Its sides are straight in latitude and longitude. */
public record Area(List<LatLon> corners) {
    private static final double LONGEST_PIECE_DEG = 0.02;

    public Area {
        corners = List.copyOf(corners);
        if (corners.size() < 3) {
            throw new InvalidInputException("An area needs at least three corners");
        }
    }

    /** Receives a run of pixels in one row, from a column up to but not including another. */
    @FunctionalInterface
    public interface Run {
        void accept(int row, int fromColumn, int toColumn);
    }

    public Bounds bounds() {
        return Bounds.around(corners);
    }

    /** The corners, with points added along the sides so that they keep their shape in any projection. */
    public List<LatLon> outline() {
        List<LatLon> outline = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            LatLon from = corners.get(i);
            LatLon to = corners.get((i + 1) % corners.size());
            double lat = to.latDeg() - from.latDeg();
            double lon = LatLon.wrap(to.lonDeg() - from.lonDeg());
            int pieces = (int) Math.max(1, Math.ceil(Math.hypot(lat, lon) / LONGEST_PIECE_DEG));
            for (int piece = 0; piece < pieces; piece++) {
                outline.add(new LatLon(from.latDeg() + lat * piece / pieces, from.lonDeg() + lon * piece / pieces));
            }
        }
        return outline;
    }

    /** The least extent of a lattice that holds the area. */
    public Extent extentOn(Lattice lattice) {
        return outline().stream()
                .map(position -> Extent.around(lattice, lattice.pixel(position), 0))
                .reduce(Extent::union)
                .orElseThrow();
    }

    /** How many pixels of a lattice have their centres inside. */
    public long pixelsOn(Lattice lattice) {
        long[] count = {0};
        fill(List.of(outline()), extentOn(lattice), (row, from, to) -> count[0] += to - from);
        return count[0];
    }

    /** The pixels of a frame whose centres are inside, by their index row by row. */
    public BitSet mask(Frame frame) {
        BitSet mask = new BitSet();
        int width = frame.width();
        fill(List.of(outline()), frame, (row, from, to) -> mask.set(row * width + from, row * width + to));
        return mask;
    }

    /** Visits the pixels of a frame whose centres are inside an odd number of rings. */
    public static void fill(List<List<LatLon>> rings, Frame frame, Run run) {
        Map<Integer, List<Double>> crossings = new TreeMap<>();
        for (List<LatLon> ring : rings) {
            List<Point> points = ring.stream().map(frame::pixel).toList();
            if (points.stream().anyMatch(point -> !Double.isFinite(point.x() + point.y()))) {
                return;
            }
            for (int i = 0; i < points.size(); i++) {
                Point a = points.get(i);
                Point b = points.get((i + 1) % points.size());
                double end = Math.min(frame.height(), Math.max(a.y(), b.y()));
                for (int row = (int) Math.max(0, Math.ceil(Math.min(a.y(), b.y()))); row < end; row++) {
                    crossings
                            .computeIfAbsent(row, key -> new ArrayList<>())
                            .add(a.x() + (row - a.y()) * (b.x() - a.x()) / (b.y() - a.y()));
                }
            }
        }
        crossings.forEach((row, xs) -> {
            Collections.sort(xs);
            for (int i = 0; i + 1 < xs.size(); i += 2) {
                int from = (int) Math.max(0, Math.ceil(xs.get(i)));
                int to = (int) Math.min(frame.width(), Math.ceil(xs.get(i + 1)));
                if (from < to) {
                    run.accept(row, from, to);
                }
            }
        });
    }
}
