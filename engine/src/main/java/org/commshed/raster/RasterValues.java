package org.commshed.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commshed.task.Progress;

/**
 * What values some rasters hold.
 *
 * @param min NaN if no cell has a value
 * @param cellsByCode how many cells have each value, if all are whole numbers of few kinds, as classes are; otherwise empty
 * @param complete whether every cell was read
 */
public record RasterValues(
        double min,
        double max,
        double sum,
        long cellsWithoutData,
        SortedMap<Integer, Long> cellsByCode,
        boolean complete) {
    private static final int MOST_CODES = 64;
    private static final int HIGHEST_CODE = 0xffff;
    private static final long SAMPLED_CELLS = 8_000_000;
    private static final int LEAST_SAMPLED_BLOCKS = 3;

    public RasterValues {
        cellsByCode = Collections.unmodifiableSortedMap(new TreeMap<>(cellsByCode));
    }

    /** Reads every cell, a block at a time. */
    public static RasterValues of(List<Raster> rasters, Progress progress) {
        return read(rasters, Long.MAX_VALUE, progress);
    }

    /** Reads some millions of cells, in blocks that are spread over the rasters. */
    public static RasterValues sampled(List<Raster> rasters) {
        return read(rasters, SAMPLED_CELLS, Progress.NONE);
    }

    private record Block(Raster raster, int column, int row) {}

    private static RasterValues read(List<Raster> rasters, long wantedCells, Progress progress) {
        List<Block> blocks = new ArrayList<>();
        for (Raster raster : rasters) {
            for (int row = 0; row * raster.blockHeight() < raster.placement().height(); row++) {
                for (int column = 0;
                        column * raster.blockWidth() < raster.placement().width();
                        column++) {
                    blocks.add(new Block(raster, column, row));
                }
            }
        }
        Collections.shuffle(blocks, new Random(1));
        Tally tally = new Tally();
        int done = 0;
        for (; done < blocks.size() && (tally.cells < wantedCells || done < LEAST_SAMPLED_BLOCKS); done++) {
            progress.checkCancelled();
            progress.report(done / (double) blocks.size());
            tally.add(blocks.get(done));
        }
        return tally.values(done == blocks.size());
    }

    private static final class Tally {
        private final long[] counts = new long[HIGHEST_CODE + 1];
        private float min = Float.POSITIVE_INFINITY;
        private float max = Float.NEGATIVE_INFINITY;
        private double sum;
        private long cells;
        private long missing;
        private boolean whole = true;

        void add(Block block) {
            Raster raster = block.raster();
            float[] values = raster.readBlock(block.column(), block.row());
            int width =
                    Math.min(raster.blockWidth(), raster.placement().width() - block.column() * raster.blockWidth());
            int height =
                    Math.min(raster.blockHeight(), raster.placement().height() - block.row() * raster.blockHeight());
            cells += (long) width * height;
            for (int row = 0; row < height; row++) {
                int end = row * raster.blockWidth() + width;
                int run;
                for (int i = end - width; i < end; i += run) {
                    run = 1;
                    while (i + run < end
                            && Float.floatToRawIntBits(values[i + run]) == Float.floatToRawIntBits(values[i])) {
                        run++;
                    }
                    add(values[i], run);
                }
            }
        }

        private void add(float value, int times) {
            if (Float.isNaN(value)) {
                missing += times;
                return;
            }
            min = Math.min(min, value);
            max = Math.max(max, value);
            sum += (double) value * times;
            if (value >= 0 && value <= HIGHEST_CODE && value == Math.rint(value)) {
                counts[(int) value] += times;
            } else {
                whole = false;
            }
        }

        RasterValues values(boolean complete) {
            SortedMap<Integer, Long> codes = new TreeMap<>();
            IntStream.range(0, counts.length)
                    .filter(code -> whole && counts[code] > 0)
                    .forEach(code -> codes.put(code, counts[code]));
            boolean any = min <= max;
            return new RasterValues(
                    any ? min : Double.NaN,
                    any ? max : Double.NaN,
                    sum,
                    missing,
                    codes.size() <= MOST_CODES ? codes : new TreeMap<>(),
                    complete);
        }
    }
}
