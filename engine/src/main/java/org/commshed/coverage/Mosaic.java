package org.commshed.coverage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geo.Extent;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.raster.Pixels;
import org.commshed.storage.FileProblem;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/**
 * The level, best server and SINR of a network too large for memory. It is computed in squares that are kept in files, so the
 * heap holds one square and the path loss within it, and a run that is interrupted takes up where it stopped.
 * Its values are those of {@link Calculation}, to the bit.
 */
public final class Mosaic {
    /** The sides that a square may have. A ray is walked again for each square that it crosses, so larger is quicker. */
    private static final int[] SIDES = {2048, 1024, 512, 256};

    /** What the path loss in one square may take, however large the heap. */
    private static final long SQUARE_BYTES = Math.min(256 << 20, CoverageEngine.LOSS_CACHE_BYTES);

    private static final int SUMMARY_SIDE = 2000;

    private final Calculation calculation;
    private final Extent extent;
    private final int side;
    private final int across;
    private final List<Optional<StoredBlock>> blocks = new ArrayList<>();
    private int resumed;

    private Mosaic(Calculation calculation, Extent extent, int side) {
        this.calculation = calculation;
        this.extent = extent;
        this.side = side;
        across = Math.floorDiv(extent.column() + extent.width() - 1, side) - Math.floorDiv(extent.column(), side) + 1;
    }

    /** Whether the path loss of all the sites together is more than an engine keeps. */
    public static boolean suits(Calculation calculation) {
        Recipe recipe = calculation.recipe(ResultKind.LEVEL, 0);
        return calculation.cellCount() > 1 && lossBytes(recipe) > CoverageEngine.LOSS_CACHE_BYTES;
    }

    /** @param folder for the squares. Whatever it holds must come from the same project and data. */
    public static Mosaic compute(Calculation calculation, Path folder, Progress progress) {
        Recipe level = calculation.recipe(ResultKind.LEVEL, 0);
        int side = IntStream.of(SIDES)
                .filter(length -> level.extent().blocks(length).stream()
                        .allMatch(block -> lossBytes(level.within(block)) <= SQUARE_BYTES))
                .findFirst()
                .orElse(SIDES[SIDES.length - 1]);
        return compute(calculation, folder, side, progress);
    }

    static Mosaic compute(Calculation calculation, Path folder, int side, Progress progress) {
        Recipe level = calculation.recipe(ResultKind.LEVEL, 0);
        Recipe sinr = calculation.recipe(ResultKind.SINR, 0);
        Mosaic mosaic = new Mosaic(calculation, level.extent(), side);
        List<Recipe> parts =
                level.extent().blocks(side).stream().map(level::within).toList();
        Function<Recipe, Path> fileOf = part -> folder.resolve(
                side + "_" + part.extent().column() + "_" + part.extent().row());
        parts.forEach(part -> mosaic.blocks.add(StoredBlock.read(fileOf.apply(part), part.extent())));
        mosaic.resumed = (int) mosaic.stored().count();
        List<Integer> toDo = IntStream.range(0, parts.size())
                .filter(i -> mosaic.blocks.get(i).isEmpty()
                        && !parts.get(i).emitters().isEmpty())
                .boxed()
                .toList();
        double work = toDo.stream().mapToLong(i -> lossBytes(parts.get(i))).sum();
        double done = 0;
        for (int number : toDo) {
            Recipe part = parts.get(number);
            progress.describe("square " + (number + 1) + " of " + parts.size());
            CoverageEngine engine = calculation.engine().withoutCache();
            if (lossBytes(part) <= SQUARE_BYTES) {
                // Site by site, the cores would wait for each other at the end of every small sweep.
                List<LossJob> jobs =
                        part.emitters().stream().map(Emitter::job).distinct().toList();
                Parallel.forEach(
                        jobs.size(),
                        progress.part(done / work, (done + 0.6 * lossBytes(part)) / work),
                        i -> engine.loss(jobs.get(i), progress.quiet()));
            }
            Combiner.Result best = Combiner.combine(engine, part, progress.quiet());
            Grid ratios = Combiner.combine(engine, sinr.within(part.extent()), progress.quiet())
                    .band(0);
            StoredBlock.write(
                    fileOf.apply(part), part.extent(), List.of(best.band(0), best.band(1), ratios), best.warnings());
            mosaic.blocks.set(
                    number,
                    Optional.of(StoredBlock.read(fileOf.apply(part), part.extent())
                            .orElseThrow(() ->
                                    new FileProblem(fileOf.apply(part), "it does not hold what was just written"))));
            done += lossBytes(part);
            progress.report(done / work);
        }
        return mosaic;
    }

    /** How many squares were taken from an earlier run. */
    public int resumedSquares() {
        return resumed;
    }

    public Pixels levelDbm() {
        return new Band(0);
    }

    public Pixels server() {
        return new Band(1);
    }

    public Pixels sinrDb() {
        return new Band(2);
    }

    /** The counts and warnings of the whole, with grids that are thinned to the size of a picture. */
    public Coverage summary() {
        double sensitivityDbm = calculation.project().receiver().sensitivityDbm();
        PixelCounts counts = stored().parallel()
                .map(block -> block.counts(sensitivityDbm))
                .reduce(PixelCounts.NONE, PixelCounts::plus);
        Grid level = levelDbm().thinnedTo(SUMMARY_SIDE);
        List<String> warnings = calculation
                .remarks(ResultKind.LEVEL)
                .onGround(level, counts)
                .and(stored().flatMap(block -> block.warnings().stream())
                        .distinct()
                        .sorted()
                        .toList());
        return counts.coverage(calculation, level, server().thinnedTo(SUMMARY_SIDE), extent.pixelAreaKm2(), warnings);
    }

    private Stream<StoredBlock> stored() {
        return blocks.stream().flatMap(Optional::stream);
    }

    private static long lossBytes(Recipe recipe) {
        return recipe.emitters().stream()
                .collect(Collectors.toMap(
                        Emitter::job,
                        emitter -> 2L * Float.BYTES * emitter.extent().size(),
                        (one, same) -> one))
                .values()
                .stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    private final class Band implements Pixels {
        private final int number;
        private final int shift = Integer.numberOfTrailingZeros(side);

        Band(int number) {
            this.number = number;
        }

        @Override
        public Extent extent() {
            return extent;
        }

        @Override
        public float at(int x, int y) {
            if (x < 0 || y < 0 || x >= extent.width() || y >= extent.height()) {
                return Float.NaN;
            }
            int column = extent.column() + x;
            int row = extent.row() + y;
            Optional<StoredBlock> block = blocks.get(((row >> shift) - (extent.row() >> shift)) * across
                    + (column >> shift)
                    - (extent.column() >> shift));
            return block.isPresent() ? block.get().at(number, column, row) : Float.NaN;
        }
    }
}
