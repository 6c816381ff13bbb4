package org.commshed.network;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.terrain.Terrain;

/** Finds the best place for a mast near a given one. */
public final class HighGround {
    private static final int STEPS = 60;

    private HighGround() {}

    /**
     * The highest ground within a radius, searched on a grid of a sixtieth of the radius and then more finely. Of equal
     * heights the first found wins, so on a plain the answer is the centre.
     *
     * @throws InvalidInputException if there is no terrain within the radius
     */
    public static LatLon near(Terrain terrain, LatLon centre, double radiusM) {
        Numbers.requireWithin("The search radius", radiusM, 1, 20_000, "m");
        LatLon rough = highest(terrain, disc(centre, radiusM, STEPS).toList());
        return highest(
                terrain,
                disc(rough, radiusM / STEPS, 12)
                        .filter(at -> at.equals(rough) || at.distanceM(centre) <= radiusM)
                        .toList());
    }

    private static Stream<LatLon> disc(LatLon centre, double radiusM, int steps) {
        Stream<LatLon> around = IntStream.rangeClosed(-steps, steps)
                .boxed()
                .flatMap(x -> IntStream.rangeClosed(-steps, steps)
                        .filter(y -> x * x + y * y <= steps * steps)
                        .mapToObj(y ->
                                centre.travel(Math.toDegrees(Math.atan2(x, y)), Math.hypot(x, y) * radiusM / steps)));
        return Stream.concat(Stream.of(centre), around);
    }

    private static LatLon highest(Terrain terrain, List<LatLon> positions) {
        double[] heights = terrain.elevationsM(positions);
        return IntStream.range(0, heights.length)
                .filter(i -> !Double.isNaN(heights[i]))
                .boxed()
                .reduce((best, next) -> heights[next] > heights[best] + 0.01 ? next : best)
                .map(positions::get)
                .orElseThrow(() -> new InvalidInputException("There is no terrain around " + positions.get(0)));
    }
}
