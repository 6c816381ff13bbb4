package org.commshed.geodata;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicLine;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.profile.Profile;
import org.commshed.raster.Grid;
import org.commshed.storage.FileProblem;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;

/**
 * The ground that predictions run over. It resamples each tile of a lattice once, and keeps as many as a share of the heap
 * allows. Results are cached by the identity of their geodata, so keep one for as long as the layers stay the same.
 * Thread-safe.
 */
public final class Geodata {
    /** The longest step of a link's profile. */
    public static final double PROFILE_STEP_M = 30;

    private static final double LONGEST_PROFILE_M = 2_000_000;

    private final Terrain terrain;
    private final Cache<Extent, float[]> tiles = Caffeine.newBuilder()
            .maximumSize(Runtime.getRuntime().maxMemory() / 10 / (Extent.TILE * Extent.TILE * Float.BYTES))
            .executor(Runnable::run)
            .build();

    private Geodata(Terrain terrain) {
        this.terrain = terrain;
    }

    /** Bare terrain. */
    public static Geodata of(Terrain terrain) {
        return new Geodata(terrain);
    }

    /**
     * Opens layers.
     *
     * @throws FileProblem if one cannot be read
     */
    public static Geodata open(List<Layer> layers) {
        return open(layers, (layer, problem) -> {
            throw problem;
        });
    }

    /** Opens the layers that can be read, and reports each of the others. */
    public static Geodata open(List<Layer> layers, BiConsumer<Layer, FileProblem> onProblem) {
        List<Terrain> parts = new ArrayList<>();
        for (Layer layer : layers) {
            try {
                parts.add(Terrain.open(List.of(layer.path())));
            } catch (FileProblem e) {
                onProblem.accept(layer, e);
            }
        }
        return new Geodata(Terrain.merge(parts));
    }

    public Terrain terrain() {
        return terrain;
    }

    /** The ground on an extent. */
    public Patch patch(Extent extent, Progress progress) {
        float[] grounds = new float[extent.size()];
        List<Extent> parts = extent.tiles();
        Parallel.forEach(parts.size(), progress, i -> {
            Extent tile = parts.get(i);
            float[] heights = tiles.getIfPresent(tile);
            if (heights == null) {
                heights = terrain.resample(tile, progress);
                tiles.put(tile, heights);
            }
            Grid.copy(heights, tile, grounds, extent);
        });
        return new Patch(extent, grounds);
    }

    /**
     * The profile along the geodesic between two positions, in equal steps of at most {@link #PROFILE_STEP_M}.
     *
     * @throws InvalidInputException if the ends coincide, or terrain is missing anywhere between them
     */
    public Profile profile(LatLon from, LatLon to) {
        GeodesicLine line = Geodesic.WGS84.InverseLine(from.latDeg(), from.lonDeg(), to.latDeg(), to.lonDeg());
        double lengthM = line.Distance();
        if (lengthM < 0.1) {
            throw new InvalidInputException("Both ends of the path are at " + from + ": move one of them");
        }
        Numbers.requireWithin("The length of a path", lengthM / 1000, 0, LONGEST_PROFILE_M / 1000, "km");
        int steps = (int) Math.ceil(lengthM / PROFILE_STEP_M);
        double[] distances = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> lengthM * i / steps)
                .toArray();
        List<LatLon> positions = Arrays.stream(distances)
                .mapToObj(line::Position)
                .map(point -> new LatLon(point.lat2, point.lon2))
                .toList();
        double[] grounds = terrain.elevationsM(positions);
        for (int i = 0; i <= steps; i++) {
            if (Double.isNaN(grounds[i])) {
                throw new InvalidInputException("There is no terrain "
                        + (i == 0
                                ? "under the start of the path"
                                : Numbers.fixed(distances[i] / 1000, 2) + " km along the path")
                        + ", at " + positions.get(i) + " (tile " + Terrain.tileName(positions.get(i)) + ")");
            }
        }
        return Profile.bare(distances, grounds);
    }
}
