package org.commshed.raster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;

/**
 * Values on a rectangle of a lattice, kept in the lattice's tiles so that empty ground costs nothing. A pixel is NaN
 * where nothing was asked for, such as beyond the radius, and infinite where an answer was asked for but terrain is
 * missing. Immutable.
 */
public final class Grid implements Pixels {
    private static final int SHIFT = Integer.numberOfTrailingZeros(Extent.TILE);
    private static final int MASK = Extent.TILE - 1;

    private final Extent extent;
    private final Map<Extent, float[]> tiles;
    private final float[][] index;
    private final int tilesAcross;
    private final int offsetX;
    private final int offsetY;

    /** Receives a pixel, by its column and row in the grid. */
    @FunctionalInterface
    public interface Visitor {
        void accept(int x, int y, float value);
    }

    /** Wraps tiles of {@link Extent#tiles()}, which nobody may change afterwards. Absent ones are all NaN. */
    public Grid(Extent extent, Map<Extent, float[]> tiles) {
        this.extent = extent;
        this.tiles = Map.copyOf(tiles);
        offsetX = extent.column() & MASK;
        offsetY = extent.row() & MASK;
        tilesAcross = (offsetX + extent.width() + MASK) >> SHIFT;
        float[] blank = blankTile();
        index = extent.tiles().stream()
                .map(tile -> tiles.getOrDefault(tile, blank))
                .toArray(float[][]::new);
    }

    /** A grid from an array that covers the extent row by row. */
    public static Grid of(Extent extent, float[] values) {
        Map<Extent, float[]> tiles = new HashMap<>();
        for (Extent tile : extent.tiles()) {
            float[] part = blankTile();
            copy(values, extent, part, tile);
            tiles.put(tile, part);
        }
        return new Grid(extent, tiles);
    }

    /** A new tile, all NaN. */
    public static float[] blankTile() {
        float[] values = new float[Extent.TILE * Extent.TILE];
        Arrays.fill(values, Float.NaN);
        return values;
    }

    /** Copies the pixels that two extents share, between primitive arrays of one type that cover them row by row. */
    public static void copy(Object source, Extent from, Object target, Extent to) {
        from.intersection(to).ifPresent(both -> {
            for (int row = both.row(); row < both.row() + both.height(); row++) {
                System.arraycopy(
                        source, from.indexOf(both.column(), row), target, to.indexOf(both.column(), row), both.width());
            }
        });
    }

    @Override
    public Extent extent() {
        return extent;
    }

    /** Whether a tile of the lattice may hold any value. */
    public boolean hasTile(Extent tile) {
        return tiles.containsKey(tile);
    }

    /** A copy of a tile of the lattice, row by row; NaN outside the grid. */
    public float[] valuesOf(Extent tile) {
        float[] values = blankTile();
        float[] own = tiles.get(tile);
        if (own != null) {
            tile.intersection(extent).ifPresent(part -> {
                for (int row = part.row(); row < part.row() + part.height(); row++) {
                    int first = tile.indexOf(part.column(), row);
                    System.arraycopy(own, first, values, first, part.width());
                }
            });
        }
        return values;
    }

    @Override
    public float at(int x, int y) {
        if (x < 0 || y < 0 || x >= extent.width() || y >= extent.height()) {
            return Float.NaN;
        }
        int column = x + offsetX;
        int row = y + offsetY;
        return index[(row >> SHIFT) * tilesAcross + (column >> SHIFT)][(row & MASK) << SHIFT | (column & MASK)];
    }

    @Override
    public void readRow(int x, int y, float[] values) {
        int count = y < extent.height() ? Math.max(0, Math.min(values.length, extent.width() - x)) : 0;
        int row = y + offsetY;
        for (int done = 0; done < count; ) {
            int column = x + done + offsetX;
            int length = Math.min(count - done, Extent.TILE - (column & MASK));
            float[] tile = index[(row >> SHIFT) * tilesAcross + (column >> SHIFT)];
            System.arraycopy(tile, (row & MASK) << SHIFT | (column & MASK), values, done, length);
            done += length;
        }
        Arrays.fill(values, count, values.length, Float.NaN);
    }

    /** The value of the pixel that holds a position; NaN outside the grid. */
    public float at(LatLon position) {
        Point pixel = extent.pixel(position);
        return nearest(pixel.x(), pixel.y());
    }

    /** The value of the pixel that holds a point; NaN outside the grid. */
    public float nearest(double x, double y) {
        return x >= -0.5 && y >= -0.5 ? at((int) (x + 0.5), (int) (y + 0.5)) : Float.NaN;
    }

    /** The bilinear value at a point or, beside pixels that have no value, that of the pixel that holds it. */
    public float interpolated(double x, double y) {
        if (x >= 0 && y >= 0) {
            int column = (int) x;
            int row = (int) y;
            float across = (float) (x - column);
            float upper;
            float lower;
            int left = column + offsetX;
            int top = row + offsetY;
            if (column < extent.width() - 1
                    && row < extent.height() - 1
                    && (left & MASK) != MASK
                    && (top & MASK) != MASK) {
                float[] tile = index[(top >> SHIFT) * tilesAcross + (left >> SHIFT)];
                int i = (top & MASK) << SHIFT | (left & MASK);
                upper = tile[i] * (1 - across) + tile[i + 1] * across;
                lower = tile[i + Extent.TILE] * (1 - across) + tile[i + Extent.TILE + 1] * across;
            } else {
                upper = at(column, row) * (1 - across) + at(column + 1, row) * across;
                lower = at(column, row + 1) * (1 - across) + at(column + 1, row + 1) * across;
            }
            float value = upper + (lower - upper) * (float) (y - row);
            if (Float.isFinite(value)) {
                return value;
            }
        }
        return nearest(x, y);
    }

    /** Visits every pixel that is not NaN, tile by tile. */
    public void forEach(Visitor visitor) {
        for (Extent tile : extent.tiles()) {
            float[] values = tiles.get(tile);
            if (values != null) {
                Extent part = tile.intersection(extent).orElseThrow();
                for (int row = part.row(); row < part.row() + part.height(); row++) {
                    int first = tile.indexOf(part.column(), row);
                    for (int i = 0; i < part.width(); i++) {
                        if (!Float.isNaN(values[first + i])) {
                            visitor.accept(part.column() - extent.column() + i, row - extent.row(), values[first + i]);
                        }
                    }
                }
            }
        }
    }

    /** The number of pixels, not NaN, whose value passes a test. */
    public int count(DoublePredicate test) {
        int[] count = {0};
        forEach((x, y, value) -> count[0] += test.test(value) ? 1 : 0);
        return count[0];
    }

    /** A grid made pixel by pixel from this one and another on the same lattice. */
    public Grid combine(Grid other, DoubleBinaryOperator operator) {
        return new Grid(extent, tiles.entrySet().parallelStream().collect(Collectors.toMap(Map.Entry::getKey, tile -> {
            float[] others = Objects.requireNonNullElseGet(other.tiles.get(tile.getKey()), Grid::blankTile);
            float[] values = tile.getValue().clone();
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) operator.applyAsDouble(values[i], others[i]);
            }
            return values;
        })));
    }
}
