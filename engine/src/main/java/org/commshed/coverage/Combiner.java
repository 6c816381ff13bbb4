package org.commshed.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.geo.Area;
import org.commshed.geo.Extent;
import org.commshed.model.Numbers;
import org.commshed.raster.Grid;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Combines cells tile by tile. Tiles are taken in blocks, and within a block one loss grid at a time, so the working memory
 * depends on the block and the radius, not on the size of the network.
 *
 * <p>Where few of a best-server tile's cells have changed since it was last asked for, the others are combined apart and
 * cached. Each further step of a drag or a slider then costs only the cells that it changes.
 */
final class Combiner {
    private static final int BLOCK = 8 * Extent.TILE;

    private final CoverageEngine engine;
    private final Map<Extent, Tile> finished = new HashMap<>();
    private final Progress progress;
    private final Set<LossJob> toSweep = new HashSet<>();
    private double sweepCount;

    /** All that a combined tile depends on. */
    record TileJob(
            Combination combination,
            Extent tile,
            List<Emitter> emitters,
            @Nullable Area area,
            Plot.@Nullable Indoors indoors) {
        TileJob of(List<Emitter> some) {
            return new TileJob(combination, tile, some, area, indoors);
        }
    }

    /**
     * A tile to be made.
     *
     * @param fresh the job that is combined in any case: the whole, or its changed cells
     * @param rest the unchanged cells, if they are apart
     * @param restTile their tile, if it is cached
     */
    private record Work(
            TileJob whole,
            TileJob fresh,
            @Nullable TileJob rest,
            @Nullable Tile restTile) {
        Stream<TileJob> parts() {
            return rest == null || restTile != null ? Stream.of(fresh) : Stream.of(fresh, rest);
        }
    }

    /** A combined tile, with what the models had to say while computing it. */
    record Tile(List<float[]> bands, Set<String> warnings) {}

    /** The combined grids, one for each band. */
    record Result(Extent extent, Map<Extent, Tile> tiles) {
        Grid band(int band) {
            return new Grid(
                    extent,
                    tiles.entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey,
                                    tile -> tile.getValue().bands().get(band))));
        }

        List<String> warnings() {
            return tiles.values().stream()
                    .flatMap(tile -> tile.warnings().stream())
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    private Combiner(CoverageEngine engine, Progress progress) {
        this.engine = engine;
        this.progress = progress;
    }

    static Result combine(CoverageEngine engine, Recipe recipe, Progress progress) {
        Extent extent = recipe.extent();
        // Cells that share a loss grid are brought together, in an order that no other cell affects.
        Map<LossJob, List<Emitter>> byJob = recipe.emitters().stream()
                .collect(Collectors.groupingBy(Emitter::job, LinkedHashMap::new, Collectors.toList()));
        Map<Extent, List<Emitter>> byTile = new HashMap<>();
        Map<LossJob, Integer> order = new HashMap<>();
        for (List<Emitter> sharing : byJob.values()) {
            order.put(sharing.get(0).job(), order.size());
            for (Extent tile : sharing.get(0)
                    .extent()
                    .intersection(extent)
                    .map(Extent::tiles)
                    .orElse(List.of())) {
                byTile.computeIfAbsent(tile, key -> new ArrayList<>()).addAll(sharing);
            }
        }
        Combiner combiner = new Combiner(engine, progress);
        List<List<Work>> blocks = new ArrayList<>();
        for (Extent block : extent.blocks(BLOCK)) {
            blocks.add(block.tiles().stream()
                    .filter(byTile::containsKey)
                    .map(tile -> new TileJob(
                            recipe.combination(),
                            tile,
                            byTile.getOrDefault(tile, List.of()),
                            recipe.area(),
                            recipe.indoors()))
                    .flatMap(job -> combiner.workFor(job).stream())
                    .toList());
        }
        combiner.sweepCount = combiner.toSweep.size();
        double tiles = blocks.stream().mapToInt(List::size).sum();
        int done = 0;
        for (List<Work> block : blocks) {
            // Sweeps take nearly all the time and report for themselves. Without any, the tiles count.
            Progress share = combiner.sweepCount > 0 || block.isEmpty()
                    ? progress.quiet()
                    : progress.part(done / tiles, (done + block.size()) / tiles);
            combiner.combineBlock(block, order, recipe.combination().needsSecondPass(), share);
            done += block.size();
        }
        progress.report(1);
        return new Result(extent, combiner.finished);
    }

    /** Takes a tile from the cache if it is there; otherwise notes the sweeps that it needs. */
    private Optional<Work> workFor(TileJob job) {
        TileJob last = job.combination() instanceof BestServer ? engine.swapLatest(job) : null;
        Tile cached = engine.cachedTile(job);
        if (cached != null) {
            finished.put(job.tile(), cached);
            return Optional.empty();
        }
        Set<Emitter> known = last == null ? Set.of() : new HashSet<>(last.emitters());
        List<Emitter> changed = new ArrayList<>();
        List<Emitter> same = new ArrayList<>();
        job.emitters().forEach(emitter -> (known.contains(emitter) ? same : changed).add(emitter));
        Work work = changed.isEmpty() || changed.size() > same.size()
                ? new Work(job, job, null, null)
                : new Work(job, job.of(changed), job.of(same), engine.cachedTile(job.of(same)));
        work.parts()
                .flatMap(part -> part.emitters().stream())
                .map(Emitter::job)
                .filter(loss -> !engine.hasLoss(loss))
                .forEach(toSweep::add);
        return Optional.of(work);
    }

    private void combineBlock(List<Work> block, Map<LossJob, Integer> order, boolean twice, Progress share) {
        List<List<Open>> parts = block.stream()
                .map(work ->
                        work.parts().map(job -> new Open(job, progress.quiet())).toList())
                .toList();
        List<Open> open = parts.stream().flatMap(List::stream).toList();
        Map<LossJob, List<Open>> touchedBy = new HashMap<>();
        open.forEach(tile -> tile.byJob
                .keySet()
                .forEach(job ->
                        touchedBy.computeIfAbsent(job, key -> new ArrayList<>()).add(tile)));
        List<LossJob> reaching = touchedBy.keySet().stream()
                .sorted(Comparator.comparing(job -> order.getOrDefault(job, 0)))
                .toList();
        double steps = reaching.size() * (twice ? 2.0 : 1.0);
        int step = 0;
        for (boolean again : twice ? List.of(false, true) : List.of(false)) {
            for (LossJob job : reaching) {
                share.report(step++ / steps);
                LossGrid loss = sweep(job);
                List<Open> touched = touchedBy.getOrDefault(job, List.of());
                Parallel.withWorkers(touched.size(), progress.quiet(), () -> {
                    float[] scratch = new float[Extent.TILE * Extent.TILE];
                    return i -> touched.get(i).add(job, loss, again, scratch);
                });
            }
        }
        Tile[] tiles = new Tile[block.size()];
        Parallel.forEach(tiles.length, progress.quiet(), i -> tiles[i] = finish(block.get(i), parts.get(i)));
        for (int i = 0; i < tiles.length; i++) {
            engine.keep(block.get(i).whole(), tiles[i]);
            finished.put(block.get(i).whole().tile(), tiles[i]);
        }
    }

    private Tile finish(Work work, List<Open> parts) {
        Tile fresh = parts.get(0).finish();
        if (work.rest() == null) {
            return fresh;
        }
        Tile rest = work.restTile();
        if (rest == null) {
            rest = parts.get(1).finish();
            engine.keepPart(work.rest(), rest);
        }
        return new Tile(
                BestServer.merge(rest.bands(), fresh.bands()),
                Stream.concat(rest.warnings().stream(), fresh.warnings().stream())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private LossGrid sweep(LossJob job) {
        double done = sweepCount - toSweep.size();
        if (!toSweep.remove(job)) {
            return engine.loss(job, progress.quiet());
        }
        progress.describe((long) done + 1 + " of " + Numbers.counted((long) sweepCount, "site"));
        return engine.loss(job, progress.part(done / sweepCount, (done + 1) / sweepCount));
    }

    /** A tile that is being combined. */
    private static final class Open {
        private final TileJob job;
        private final Combination.Tally tally;
        private final Map<LossJob, List<Emitter>> byJob;
        private final Set<String> warnings = new HashSet<>();

        Open(TileJob job, Progress progress) {
            this.job = job;
            tally = job.combination().begin(new Plot(job.tile(), job.indoors(), progress));
            byJob = job.emitters().stream().collect(Collectors.groupingBy(Emitter::job));
        }

        void add(LossJob lossJob, LossGrid loss, boolean again, float[] scratch) {
            warnings.addAll(loss.warnings);
            for (Emitter emitter : byJob.getOrDefault(lossJob, List.of())) {
                if (again) {
                    tally.addAgain(emitter, loss, scratch);
                } else {
                    tally.add(emitter, loss, scratch);
                }
            }
        }

        Tile finish() {
            List<float[]> bands = tally.finish();
            if (job.area() != null) {
                BitSet inside = job.area().mask(job.tile());
                int size = job.tile().size();
                for (int from = inside.nextClearBit(0); from < size; ) {
                    int next = inside.nextSetBit(from);
                    int to = next < 0 ? size : next;
                    for (float[] band : bands) {
                        Arrays.fill(band, from, to, Float.NaN);
                    }
                    from = next < 0 ? size : inside.nextClearBit(next);
                }
            }
            return new Tile(bands, Set.copyOf(warnings));
        }
    }
}
