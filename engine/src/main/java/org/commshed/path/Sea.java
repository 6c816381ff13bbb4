package org.commshed.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.Cover;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.raster.Placement;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;

/** Tells the sea from other water, and coastal land from inland. Thread-safe. */
final class Sea {
    /** The zone "coastal land" of Recommendations ITU-R P.452 and P.1812 is this low, and this near to the sea. */
    static final double HIGHEST_COAST_M = 100;

    private static final double WIDEST_COAST_M = 50_000;
    /** Terrain models hold the sea at 0, give or take their noise. */
    private static final double HIGHEST_SEA_M = 1;

    private static final double SQUARE_DEG = 0.25;
    private static final int PROBES_PER_SIDE = 12;

    /** Rough boxes, our own, around the great hollows whose water lies below sea level and is no sea bed. */
    private static final List<Bounds> HOLLOWS = List.of(
            new Bounds(44, 36, 58.5, 50), // the Caspian and Sarygamysh
            new Bounds(35.25, 30.5, 35.75, 33), // the Jordan valley
            new Bounds(-116.3, 32.2, -115.2, 33.8), // the Salton Sea
            new Bounds(-118, 35.5, -116.3, 37), // Death Valley
            new Bounds(-71.95, 18.35, -71.35, 18.6), // Lake Enriquillo
            new Bounds(25, 28.5, 31, 30.5), // Siwa, Qattara and Faiyum
            new Bounds(40, 13, 41, 14.4), // Danakil
            new Bounds(42.3, 11.58, 42.48, 11.75), // Lake Assal
            new Bounds(5.8, 33.5, 8.2, 34.7), // the chotts
            new Bounds(136.3, -29.6, 138.5, -27.5), // Lake Eyre
            new Bounds(88, 42, 90.5, 43.2), // Turpan
            new Bounds(-68.7, -49.8, -68.1, -49.3)); // Laguna del Carbón

    private final Terrain terrain;
    private final Classifier classifier;
    private final Map<Square, List<LatLon>> probesAtSea = new ConcurrentHashMap<>();
    private final Map<Square, Boolean> nearness = new ConcurrentHashMap<>();

    private record Square(int column, int row) {}

    Sea(Terrain terrain, Classifier classifier) {
        this.terrain = terrain;
        this.classifier = classifier;
    }

    /** Whether ground of a class is sea, unless it lies in a hollow. */
    static boolean isSea(@Nullable ClutterClass type, double groundAmslM) {
        return type != null
                && (type.cover() == Cover.SEA || (type.cover() == Cover.WATER && groundAmslM <= HIGHEST_SEA_M));
    }

    static boolean inHollow(LatLon position) {
        return HOLLOWS.stream().anyMatch(hollow -> hollow.contains(position));
    }

    static boolean meetsHollow(Bounds box) {
        return HOLLOWS.stream().anyMatch(box::intersects);
    }

    /** Whether there is sea within the width of the coastal zone, judged to about 2 km. */
    boolean isNear(LatLon position) {
        double sideDeg = SQUARE_DEG / PROBES_PER_SIDE;
        Square probe = new Square(
                (int) Math.floor(position.lonDeg() / sideDeg), (int) Math.floor(position.latDeg() / sideDeg));
        return nearness.computeIfAbsent(
                probe, key -> search((key.row() + 0.5) * sideDeg, (key.column() + 0.5) * sideDeg));
    }

    private boolean search(double latDeg, double lonDeg) {
        double reachDeg = WIDEST_COAST_M / LatLon.METRES_PER_DEGREE;
        double narrowing = Math.max(0.1, Math.cos(Math.toRadians(latDeg)));
        for (int row = square(Math.max(-89, latDeg - reachDeg));
                row <= square(Math.min(89, latDeg + reachDeg));
                row++) {
            for (int column = square(lonDeg - reachDeg / narrowing);
                    column <= square(lonDeg + reachDeg / narrowing);
                    column++) {
                for (LatLon sea : probes(new Square(column, row))) {
                    double north = sea.latDeg() - latDeg;
                    double east = LatLon.wrap(sea.lonDeg() - lonDeg) * narrowing;
                    if (north * north + east * east <= reachDeg * reachDeg) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Not the map's own loader: reading rasters spreads over threads, which may come back here. */
    private List<LatLon> probes(Square square) {
        List<LatLon> found = probesAtSea.get(square);
        if (found == null) {
            double stepDeg = SQUARE_DEG / PROBES_PER_SIDE;
            Point first = new Point(
                    square.column() * SQUARE_DEG + stepDeg / 2, (square.row() + 1) * SQUARE_DEG - stepDeg / 2);
            Placement probes =
                    Placement.northUp(Projection.GEOGRAPHIC, PROBES_PER_SIDE, PROBES_PER_SIDE, first, stepDeg, stepDeg);
            byte[] ids = classifier.roughIds(probes, Progress.NONE);
            found = new ArrayList<>();
            for (int i = 0; i < ids.length; i++) {
                ClutterClass type = classifier.classOf(ids[i]);
                LatLon position = probes.position(i % PROBES_PER_SIDE, Math.floorDiv(i, PROBES_PER_SIDE));
                if (isSea(type, 0) && isSea(type, terrain.elevationM(position)) && !inHollow(position)) {
                    found.add(position);
                }
            }
            probesAtSea.put(square, found);
        }
        return found;
    }

    private static int square(double degrees) {
        return (int) Math.floor(degrees / SQUARE_DEG);
    }
}
