package org.commshed.geodata;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.commshed.building.Buildings;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.LandCover;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Transect;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.population.Population;
import org.commshed.profile.Profile;
import org.commshed.raster.Grid;
import org.commshed.storage.FileProblem;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;

/**
 * The layers of a project, opened. It resamples each tile of a lattice once, and keeps as many as a share of the heap allows.
 * Results are cached by what it has read, so keep one for as long as it {@link #isFor is for} the layers, and then
 * {@link #reopen} it. Thread-safe.
 */
public final class Geodata {
    /** The longest step of a link's profile. */
    public static final double PROFILE_STEP_M = 30;

    private static final double LONGEST_PROFILE_M = 2_000_000;

    private final List<Layer.Source> sources;
    private final Map<Layer.Source, LayerData> opened;
    private final Physical physical;

    /** What path loss depends on. It is handed on when other layers change, and so are the results that rest on it. */
    private record Physical(Terrain terrain, LandCover landCover, Buildings buildings, Cache<Extent, float[]> tiles) {
        Physical(Terrain terrain, LandCover landCover, Buildings buildings) {
            this(
                    terrain,
                    landCover,
                    buildings,
                    Caffeine.newBuilder()
                            .maximumSize(
                                    Runtime.getRuntime().maxMemory() / 10 / (Extent.TILE * Extent.TILE * Float.BYTES))
                            .executor(Runnable::run)
                            .<Extent, float[]>build());
        }
    }

    private Geodata(List<Layer.Source> sources, Map<Layer.Source, LayerData> opened, Physical physical) {
        this.sources = sources;
        this.opened = opened;
        this.physical = physical;
    }

    /** Bare terrain. */
    public static Geodata of(Terrain terrain) {
        return of(terrain, LandCover.NONE, Buildings.NONE);
    }

    /** Ground that comes from no layers. */
    public static Geodata of(Terrain terrain, LandCover landCover, Buildings buildings) {
        return new Geodata(List.of(), Map.of(), new Physical(terrain, landCover, buildings));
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
        return of(Terrain.NONE).reopen(layers, onProblem);
    }

    /** Whether these are the layers that were opened, but for how they are shown. It reads no file. */
    public boolean isFor(List<Layer> layers) {
        return sources.equals(layers.stream().map(Layer::source).toList());
    }

    /**
     * Like {@link #open(List, BiConsumer)}, but it reads only the layers that this does not hold. Cached results stay valid
     * unless terrain, clutter or buildings changed. Files that changed on disk need a fresh {@code open}.
     */
    public Geodata reopen(List<Layer> layers, BiConsumer<Layer, FileProblem> onProblem) {
        Map<Layer.Source, LayerData> next = new LinkedHashMap<>();
        for (Layer layer : layers) {
            try {
                next.computeIfAbsent(
                        layer.source(),
                        source -> opened.containsKey(source) ? opened.get(source) : LayerData.open(source));
            } catch (FileProblem e) {
                onProblem.accept(layer, e);
            }
        }
        boolean same = !opened.isEmpty() && affectingLoss(opened).equals(affectingLoss(next));
        return new Geodata(
                layers.stream().map(Layer::source).toList(),
                next,
                same
                        ? physical
                        : new Physical(
                                Terrain.merge(next.values().stream()
                                        .map(LayerData::terrain)
                                        .toList()),
                                LandCover.merge(next.values().stream()
                                        .map(LayerData::landCover)
                                        .toList()),
                                Buildings.merge(next.values().stream()
                                        .map(LayerData::buildings)
                                        .toList())));
    }

    public Terrain terrain() {
        return physical.terrain();
    }

    public LandCover landCover() {
        return physical.landCover();
    }

    public Buildings buildings() {
        return physical.buildings();
    }

    /** The class of any place, under a project's table and drawn areas. */
    public Classifier classifier(Clutter clutter) {
        return new Classifier(physical.landCover(), clutter);
    }

    /** The people of all population layers; it has no rasters if there is none. */
    public Population population() {
        return new Population(opened.entrySet().stream()
                .filter(layer -> layer.getKey().kind() == Layer.Kind.POPULATION)
                .flatMap(layer -> layer.getValue().rasters().stream())
                .toList());
    }

    /** What was read from a layer; empty if it could not be. */
    public Optional<LayerData> dataOf(Layer layer) {
        return Optional.ofNullable(opened.get(layer.source()));
    }

    /** The credits for those layers that are shown, or that results rest on. */
    public List<String> attribution(List<Layer> layers) {
        return layers.stream()
                .filter(layer -> layer.visible() || layer.kind().affectsLoss())
                .flatMap(layer -> dataOf(layer).stream()
                        .flatMap(data ->
                                layer.attribution() != null ? Stream.of(layer.attribution()) : data.knownCredits()))
                .distinct()
                .toList();
    }

    /** The ground on an extent. */
    public Patch patch(Extent extent, Progress progress) {
        float[] grounds = new float[extent.size()];
        List<Extent> parts = extent.tiles();
        Parallel.forEach(parts.size(), progress, i -> {
            Extent tile = parts.get(i);
            float[] heights = physical.tiles().getIfPresent(tile);
            if (heights == null) {
                heights = terrain().resample(tile, progress);
                physical.tiles().put(tile, heights);
            }
            Grid.copy(heights, tile, grounds, extent);
        });
        return new Patch(extent, grounds);
    }

    /**
     * The terrain alone along the geodesic between two positions, in equal steps of at most {@link #PROFILE_STEP_M}. For sea,
     * clutter and buildings, use a {@code PathPredictor}.
     *
     * @throws InvalidInputException if the ends coincide, or terrain is missing anywhere between them
     */
    public Profile profile(LatLon from, LatLon to) {
        Transect line = path(from, to);
        double[] distances = line.equalSteps(PROFILE_STEP_M);
        return Profile.bare(distances, groundAlong(line, distances, false));
    }

    /**
     * The geodesic between two positions.
     *
     * @throws InvalidInputException if they coincide, or are too far apart
     */
    public static Transect path(LatLon from, LatLon to) {
        double lengthM = from.distanceM(to);
        if (lengthM < 0.1) {
            throw new InvalidInputException("Both ends of the path are at " + from + ": move one of them");
        }
        Numbers.requireWithin("The length of a path", lengthM / 1000, 0, LONGEST_PROFILE_M / 1000, "km");
        return Transect.between(from, to);
    }

    /**
     * The terrain at ascending distances along a path: interpolated, or else that of the nearest samples.
     *
     * @throws InvalidInputException if any is missing
     */
    public double[] groundAlong(Transect line, double[] distancesM, boolean nearest) {
        double[] grounds = terrain().elevationsM(line, distancesM, nearest);
        for (int i = 0; i < grounds.length; i++) {
            if (Double.isNaN(grounds[i])) {
                LatLon gap = line.position(distancesM[i]);
                throw new InvalidInputException("There is no terrain "
                        + (i == 0
                                ? "under the start of the path"
                                : Numbers.fixed(distancesM[i] / 1000, 2) + " km along the path")
                        + ", at " + gap + " (tile " + Terrain.tileName(gap) + ")");
            }
        }
        return grounds;
    }

    /** The order counts within a kind, but not between kinds. */
    private static List<Layer.Source> affectingLoss(Map<Layer.Source, LayerData> layers) {
        return layers.keySet().stream()
                .filter(source -> source.kind().affectsLoss())
                .sorted(Comparator.comparing(Layer.Source::kind))
                .toList();
    }
}
