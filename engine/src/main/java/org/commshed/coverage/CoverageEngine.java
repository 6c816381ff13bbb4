package org.commshed.coverage;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geodata.Geodata;
import org.commshed.model.Description;
import org.commshed.model.Trait;
import org.commshed.prediction.Catalog;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Computes coverage, and remembers what it can. Path loss is cached apart from the antenna, so a change of azimuth, tilt,
 * pattern or power runs no model; combined tiles are cached by the cells that reach them, so an edit recomputes only the
 * tiles that it touches. Both caches are bounded by the heap. Thread-safe.
 */
public final class CoverageEngine {
    static final long LOSS_CACHE_BYTES = Runtime.getRuntime().maxMemory() / 4;
    /** The radius of a preview, in pixels. */
    private static final int PREVIEW_RADIUS_PIXELS = 150;
    /** The radius, in profile steps, past which a coarse map's profiles are no longer refined toward a link's step. */
    private static final int LONGEST_PROFILE_STEPS = 4000;

    private static final long SHELF_BYTES = 16L << 30;

    private static final int KIB = 1024;

    private final Catalog catalog;
    private final AtomicLong sweeps = new AtomicLong();
    private final AtomicLong combinedTiles = new AtomicLong();
    private final LossShelf shelf;
    private final Cache<LossJob, LossGrid> losses;

    private final Cache<Combiner.TileJob, Combiner.Tile> tiles = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 6 / KIB)
            .weigher((Combiner.TileJob job, Combiner.Tile tile) ->
                    tile.bands().size() * Extent.TILE * Extent.TILE * Float.BYTES / KIB)
            .executor(Runnable::run)
            .build();

    private final Cache<Place, Lattice.Local> places =
            Caffeine.newBuilder().maximumSize(100_000).executor(Runnable::run).build();

    private final Cache<Extent, Combiner.TileJob> lastAsked =
            Caffeine.newBuilder().maximumSize(4096).executor(Runnable::run).build();

    private record Place(Lattice lattice, LatLon position) {}

    public CoverageEngine(Catalog catalog) {
        this(catalog, LOSS_CACHE_BYTES, new LossShelf(Path.of(""), 0));
    }

    /**
     * An engine that moves path loss which does not fit in the heap to a temporary file in a folder, so that an edit of a
     * large network runs no model for the sites that it leaves alone. The file grows to 16 GiB at most.
     */
    public CoverageEngine(Catalog catalog, Path scratchFolder) {
        this(catalog, LOSS_CACHE_BYTES, new LossShelf(scratchFolder, SHELF_BYTES));
    }

    CoverageEngine(Catalog catalog, long lossCacheBytes, LossShelf shelf) {
        this.catalog = catalog;
        this.shelf = shelf;
        losses = Caffeine.newBuilder()
                .maximumWeight(lossCacheBytes / KIB)
                .weigher((LossJob job, LossGrid grid) -> (int) (grid.bytes() / KIB))
                .evictionListener(
                        (job, grid, cause) -> shelf.put(Objects.requireNonNull(job), Objects.requireNonNull(grid)))
                .executor(Runnable::run)
                .build();
    }

    /**
     * Sets up the calculation of a project at its full resolution. Nothing heavy happens until a result is asked for.
     *
     * @throws InvalidInputException if it has no site, or names a model that is not installed
     */
    public Calculation calculate(Project project, Geodata geodata) {
        CoverageSettings settings = project.coverage();
        double radiusPixels = settings.radiusKm() * 1000 / settings.resolutionM();
        double wanted = Math.ceil(settings.resolutionM() / Geodata.PROFILE_STEP_M);
        int samplesPerPixel = (int) Math.max(1, Math.min(wanted, LONGEST_PROFILE_STEPS / radiusPixels));
        return new Calculation(this, project, geodata, settings.resolutionM(), samplesPerPixel);
    }

    /** Like {@link #calculate}, but coarse enough to follow a pointer; more so if the project's models are slow. */
    public Calculation preview(Project project, Geodata geodata) {
        CoverageSettings settings = project.coverage();
        int pixels = slowParts(project).isEmpty() ? PREVIEW_RADIUS_PIXELS : PREVIEW_RADIUS_PIXELS / 5;
        double factor = Math.ceil(settings.radiusKm() * 1000 / settings.resolutionM() / pixels);
        if (factor <= 1) {
            return calculate(project, geodata);
        }
        return new Calculation(this, project, geodata, settings.resolutionM() * factor, 2);
    }

    /** Like {@link #calculate}, but with two terrain samples to a pixel however large it is: for ranking many candidates. */
    public Calculation rough(Project project, Geodata geodata) {
        return new Calculation(this, project, geodata, project.coverage().resolutionM(), 2);
    }

    /** An engine with caches of its own, for work that would only push useful results out of these. */
    public CoverageEngine withoutCache() {
        return new CoverageEngine(catalog);
    }

    /** The names of the models and methods in use that say they are slow on maps. */
    public List<String> slowParts(Project project) {
        return project.cellsInPlay().stream()
                .map(project::propagationOf)
                .distinct()
                .flatMap(choice -> catalog.parts(choice).stream())
                .filter(part -> part.has(Trait.SLOW_ON_MAPS))
                .map(Description::name)
                .distinct()
                .toList();
    }

    /** How many grids of path loss this engine has computed: how often it has run a model over a map. */
    public long sweeps() {
        return sweeps.get();
    }

    /** How many tiles this engine has combined. */
    public long combinedTiles() {
        return combinedTiles.get();
    }

    Catalog catalog() {
        return catalog;
    }

    Lattice.Local local(Lattice lattice, LatLon position) {
        return places.get(new Place(lattice, position), place -> lattice.at(position));
    }

    @Nullable
    LossGrid cachedLoss(LossJob job) {
        LossGrid grid = losses.getIfPresent(job);
        if (grid == null && shelf.has(job)) {
            grid = shelf.get(job);
            if (grid != null) {
                losses.put(job, grid);
            }
        }
        return grid;
    }

    /** Forgets every tile, and all path loss but that of some jobs. */
    void keepOnly(Set<LossJob> jobs) {
        losses.asMap().keySet().retainAll(jobs);
        tiles.invalidateAll();
        lastAsked.invalidateAll();
    }

    boolean hasLoss(LossJob job) {
        return losses.asMap().containsKey(job) || shelf.has(job);
    }

    LossGrid loss(LossJob job, Progress progress) {
        LossGrid grid = cachedLoss(job);
        if (grid == null) {
            grid = RadialSweep.run(catalog, job, progress);
            sweeps.incrementAndGet();
            losses.put(job, grid);
        }
        return grid;
    }

    Combiner.@Nullable Tile cachedTile(Combiner.TileJob job) {
        return tiles.getIfPresent(job);
    }

    /** Notes a job as the latest for its tile, and returns the one before. */
    Combiner.@Nullable TileJob swapLatest(Combiner.TileJob job) {
        return lastAsked.asMap().put(job.tile(), job);
    }

    /** Caches a tile that is only a part of one that was asked for. */
    void keepPart(Combiner.TileJob job, Combiner.Tile tile) {
        tiles.put(job, tile);
    }

    void keep(Combiner.TileJob job, Combiner.Tile tile) {
        combinedTiles.incrementAndGet();
        tiles.put(job, tile);
    }
}
