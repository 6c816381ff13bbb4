package org.commshed.geo;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;

/**
 * A line over the earth along which rasters are read. Only a knot every 500 m is projected, and what lies between is
 * interpolated, which is off by a centimetre or two up to 70° of latitude. Immutable.
 */
public final class Transect {
    private static final double LONGEST_PIECE_M = 500;
    /** Covers the last pixel of a raster, and the bulge of its sides beyond its box. */
    private static final double MARGIN_DEG = 0.02;

    private final double lengthM;
    private final double pieceM;
    private final LatLon[] knots;
    private final Bounds bounds;

    /** Receives a sample, by its index, at a column and row of a frame. */
    @FunctionalInterface
    public interface Visitor {
        void accept(int index, double x, double y);
    }

    /** The line through the positions that a function gives for distances from 0 to a length. */
    public Transect(double lengthM, DoubleFunction<LatLon> positionAt) {
        this.lengthM = lengthM;
        int pieces = (int) Math.max(1, Math.ceil(lengthM / LONGEST_PIECE_M));
        pieceM = lengthM / pieces;
        knots = new LatLon[pieces + 1];
        Arrays.setAll(knots, i -> positionAt.apply(i == pieces ? lengthM : i * pieceM));
        Bounds box = Bounds.around(Arrays.asList(knots));
        bounds = Bounds.of(
                box.westDeg() - MARGIN_DEG,
                box.southDeg() - MARGIN_DEG,
                box.eastDeg() + MARGIN_DEG,
                box.northDeg() + MARGIN_DEG);
    }

    /** The geodesic between two positions. */
    public static Transect between(LatLon from, LatLon to) {
        GeodesicLine line = Geodesic.WGS84.InverseLine(from.latDeg(), from.lonDeg(), to.latDeg(), to.lonDeg());
        return new Transect(line.Distance(), distanceM -> {
            if (distanceM == 0 || distanceM == line.Distance()) {
                return distanceM == 0 ? from : to;
            }
            GeodesicData point = line.Position(distanceM);
            return new LatLon(point.lat2, point.lon2);
        });
    }

    public double lengthM() {
        return lengthM;
    }

    /** A box that holds the line, with a margin. */
    public Bounds bounds() {
        return bounds;
    }

    /** The distances, from 0 to the length, of the fewest equal steps that are no longer than one. */
    public double[] equalSteps(double longestM) {
        int steps = (int) Math.max(1, Math.ceil(lengthM / longestM - 1e-9));
        double[] distances = new double[steps + 1];
        Arrays.setAll(distances, i -> i == steps ? lengthM : lengthM * i / steps);
        return distances;
    }

    public LatLon position(double distanceM) {
        if (distanceM >= lengthM) {
            return knots[knots.length - 1];
        }
        int piece = pieceAt(distanceM);
        double share = distanceM / pieceM - piece;
        LatLon from = knots[piece];
        LatLon to = knots[piece + 1];
        return new LatLon(
                from.latDeg() + (to.latDeg() - from.latDeg()) * share,
                from.lonDeg() + LatLon.wrap(to.lonDeg() - from.lonDeg()) * share);
    }

    /** Visits those samples, at ascending distances, that may be in a frame whose box is given. */
    public void visit(Frame frame, Bounds frameBounds, double[] distancesM, Visitor visitor) {
        if (!bounds.intersects(frameBounds)) {
            return;
        }
        boolean hasSeam = frameBounds.eastDeg() - frameBounds.westDeg() > 300;
        int projected = -2;
        Point from = Point.NOWHERE;
        Point to = Point.NOWHERE;
        for (int i = 0; i < distancesM.length; i++) {
            int piece = pieceAt(distancesM[i]);
            if (piece != projected) {
                from = piece == projected + 1 ? to : frame.pixel(knots[piece]);
                to = frame.pixel(knots[piece + 1]);
                projected = piece;
            }
            if (hasSeam && Math.abs(to.x() - from.x()) > frame.width() / 2.0) {
                Point exact = frame.pixel(position(distancesM[i]));
                visitor.accept(i, exact.x(), exact.y());
            } else {
                double share = distancesM[i] / pieceM - piece;
                visitor.accept(i, from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
            }
        }
    }

    private int pieceAt(double distanceM) {
        return Math.min(knots.length - 2, (int) (distanceM / pieceM));
    }
}
