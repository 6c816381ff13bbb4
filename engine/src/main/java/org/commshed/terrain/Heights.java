package org.commshed.terrain;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.commshed.geo.LatLon;
import org.commshed.raster.Raster;
import org.commshed.raster.Sampler;

/**
 * A raster of heights made fit for use: in metres, with impossible values taken as voids, and with small voids filled
 * from their rims. Large voids, and those that reach the raster's edge, stay no-data.
 */
final class Heights extends Raster {
    /** The widest void that is filled; our own choice. */
    static final double LARGEST_VOID_M = 500;

    private static final float LOWEST_M = -12_000;
    private static final float HIGHEST_M = 9000;
    private static final int SMOOTHING_PASSES = 100;

    private final Raster source;
    private final float metresPerUnit;
    private final float declaredUnitM;
    private final boolean surfaceModel;
    private final int reach;
    private final Map<Long, List<LatLon>> filledByBlock = new ConcurrentHashMap<>();
    private final Map<Raster, Raster> overviews = new ConcurrentHashMap<>();

    Heights(Raster source, double metresPerUnit, boolean surfaceModel) {
        super(
                source.file(),
                source.placement(),
                Math.min(256, source.placement().width()),
                Math.min(256, source.placement().height()));
        this.source = source;
        this.surfaceModel = surfaceModel;
        this.metresPerUnit = (float) metresPerUnit;
        declaredUnitM = (float) source.declaredUnitM();
        reach = (int) Math.min(64, LARGEST_VOID_M / source.pixelSizeM());
    }

    boolean isSurfaceModel() {
        return surfaceModel;
    }

    /** A position in each void that has been filled so far. */
    Stream<LatLon> filledVoids() {
        return filledByBlock.values().stream().flatMap(List::stream);
    }

    @Override
    public Raster overview(double largestPixelM) {
        Raster overview = source.forDisplay(largestPixelM);
        return overview.equals(source)
                ? this
                : overviews.computeIfAbsent(overview, key -> new Heights(key, metresPerUnit, surfaceModel));
    }

    @Override
    protected float[] decode(int blockColumn, int blockRow) {
        int left = blockColumn * blockWidth();
        int top = blockRow * blockHeight();
        float[] block = read(left, top, blockWidth(), blockHeight());
        if (!hasVoid(block, left, top)) {
            return block;
        }
        // With a margin wider than any small void, both blocks that share one see all of it, and fill it alike.
        int margin = reach + 1;
        int width = blockWidth() + 2 * margin;
        float[] wide = read(left - margin, top - margin, width, blockHeight() + 2 * margin);
        List<LatLon> filled = new ArrayList<>();
        for (int first : fillSmallVoids(wide, width)) {
            int column = first % width - margin;
            int row = first / width - margin;
            if (column >= 0 && column < blockWidth() && row >= 0 && row < blockHeight()) {
                filled.add(placement().position(left + column, top + row));
            }
        }
        filledByBlock.put((long) blockRow << 32 | blockColumn, filled);
        for (int row = 0; row < blockHeight(); row++) {
            System.arraycopy(wide, (row + margin) * width + margin, block, row * blockWidth(), blockWidth());
        }
        return block;
    }

    private float[] read(int left, int top, int width, int height) {
        Sampler sampler = new Sampler(source);
        float[] heights = new float[width * height];
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                float stored = sampler.at(left + column, top + row);
                float metres = stored * metresPerUnit;
                heights[row * width + column] =
                        metres > LOWEST_M && metres < HIGHEST_M && !marksNoData(stored) ? metres : Float.NaN;
            }
        }
        return heights;
    }

    /** The commonest undeclared no-data values. In feet, all of them would pass for the floor of an ocean. */
    private boolean marksNoData(float value) {
        return value < 0
                && (value == -9999 * declaredUnitM
                        || value == -32_767 * declaredUnitM
                        || value == -32_768 * declaredUnitM);
    }

    private boolean hasVoid(float[] block, int left, int top) {
        for (int row = 0; row < Math.min(blockHeight(), placement().height() - top); row++) {
            for (int column = 0; column < Math.min(blockWidth(), placement().width() - left); column++) {
                if (Float.isNaN(block[row * blockWidth() + column])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Fills the small voids of an array in place, and returns the first index of each. */
    private List<Integer> fillSmallVoids(float[] heights, int width) {
        List<Integer> firsts = new ArrayList<>();
        boolean[] seen = new boolean[heights.length];
        int[] cells = new int[heights.length];
        int[] neighbours = {-1, 1, -width, width};
        for (int first = 0; first < heights.length; first++) {
            if (seen[first] || !Float.isNaN(heights[first])) {
                continue;
            }
            int count = 0;
            cells[count++] = first;
            seen[first] = true;
            boolean enclosed = true;
            Rectangle box = new Rectangle(first % width, first / width, 0, 0);
            for (int next = 0; next < count; next++) {
                int cell = cells[next];
                box.add(cell % width, cell / width);
                for (int step : neighbours) {
                    int other = cell + step;
                    if (other < 0 || other >= heights.length || Math.abs(other % width - cell % width) > 1) {
                        enclosed = false;
                    } else if (!seen[other] && Float.isNaN(heights[other])) {
                        seen[other] = true;
                        cells[count++] = other;
                    }
                }
            }
            if (enclosed && Math.max(box.width, box.height) < reach) {
                smooth(heights, width, Arrays.copyOf(cells, count));
                firsts.add(first);
            }
        }
        return firsts;
    }

    /** Stretches a membrane over a void: each cell tends to the mean of its four neighbours. */
    private static void smooth(float[] heights, int width, int[] cells) {
        Arrays.sort(cells);
        for (int cell : cells) {
            heights[cell] = (heights[cell - 1] + heights[cell - width]) / 2;
        }
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            for (int cell : cells) {
                float mean =
                        (heights[cell - 1] + heights[cell + 1] + heights[cell - width] + heights[cell + width]) / 4;
                heights[cell] += 1.5f * (mean - heights[cell]);
            }
        }
    }
}
