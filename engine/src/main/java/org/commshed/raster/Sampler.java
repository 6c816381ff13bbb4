package org.commshed.raster;

/** Reads single pixels of a raster quickly, by keeping the last block at hand. One for each thread. */
public final class Sampler {
    private final Raster raster;
    private final int width;
    private final int height;
    private final int stride;

    /** The last block of each parity of column and row, so that reading along a seam does not go back to the raster. */
    private final float[][] recent = new float[4][];

    private final long[] recentKeys = {-1, -1, -1, -1};
    private float[] block = {};
    private int left;
    private int top;
    private int right;
    private int bottom;
    private double weight;

    public Sampler(Raster raster) {
        this.raster = raster;
        width = raster.placement().width();
        height = raster.placement().height();
        stride = raster.blockWidth();
    }

    /** The value of a pixel; NaN outside the raster. */
    public float at(int column, int row) {
        if (column < left || column >= right || row < top || row >= bottom) {
            if (column < 0 || column >= width || row < 0 || row >= height) {
                return Float.NaN;
            }
            int blockHeight = raster.blockHeight();
            block = blockAt(column / stride, row / blockHeight);
            left = column - column % stride;
            top = row - row % blockHeight;
            right = Math.min(width, left + stride);
            bottom = Math.min(height, top + blockHeight);
        }
        return block[(row - top) * stride + column - left];
    }

    /** The value of the pixel that holds a point. */
    public float nearest(double x, double y) {
        return x >= -0.5 && y >= -0.5 && x < width && y < height ? at((int) (x + 0.5), (int) (y + 0.5)) : Float.NaN;
    }

    /**
     * The sum of the four pixels around a point, each times its bilinear weight. Those without data are left out, and
     * {@link #weight()} then tells the sum of the weights that remain.
     */
    public double weightedSum(double x, double y) {
        weight = 0;
        if (!(x > -1 && y > -1 && x < width && y < height)) {
            return 0;
        }
        int column = (int) (x + 1) - 1;
        int row = (int) (y + 1) - 1;
        double across = x - column;
        double down = y - row;
        if (column >= left && column + 1 < right && row >= top && row + 1 < bottom) {
            double value = withinBlock(column, row, across, down);
            if (!Double.isNaN(value)) {
                weight = 1;
                return value;
            }
        }
        return share(column, row, (1 - across) * (1 - down))
                + share(column + 1, row, across * (1 - down))
                + share(column, row + 1, (1 - across) * down)
                + share(column + 1, row + 1, across * down);
    }

    /**
     * Bilinear values at even steps along a line, if one block holds it all, as it mostly does; otherwise it returns false. A
     * value beside a pixel without data is NaN.
     */
    public boolean line(double x, double y, double stepX, double stepY, float[] values, int count) {
        nearest(x, y);
        if (!isWithinBlock(x, y) || !isWithinBlock(x + (count - 1) * stepX, y + (count - 1) * stepY)) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            double atX = x + i * stepX;
            double atY = y + i * stepY;
            values[i] = (float) withinBlock((int) atX, (int) atY, atX - (int) atX, atY - (int) atY);
        }
        return true;
    }

    /** The weight of the last {@link #weightedSum}: 1 among pixels with data, falling to 0 away from them. */
    public double weight() {
        return weight;
    }

    /** A cubic (Catmull-Rom) interpolation, whose slopes have no creases; NaN within two pixels of missing data. */
    public float cubic(double x, double y) {
        if (!(x >= 1 && y >= 1 && x < width - 2 && y < height - 2)) {
            return Float.NaN;
        }
        int column = (int) x;
        int row = (int) y;
        float across = (float) (x - column);
        return spline(
                cubicRow(column, row - 1, across),
                cubicRow(column, row, across),
                cubicRow(column, row + 1, across),
                cubicRow(column, row + 2, across),
                (float) (y - row));
    }

    private float cubicRow(int column, int row, float across) {
        if (column > left && column + 2 < right && row >= top && row < bottom) {
            int i = (row - top) * stride + column - left;
            return spline(block[i - 1], block[i], block[i + 1], block[i + 2], across);
        }
        return spline(at(column - 1, row), at(column, row), at(column + 1, row), at(column + 2, row), across);
    }

    private static float spline(float a, float b, float c, float d, float t) {
        return b + 0.5f * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }

    private double share(int column, int row, double pixelWeight) {
        float value = pixelWeight > 0 ? at(column, row) : Float.NaN;
        if (Float.isNaN(value)) {
            return 0;
        }
        weight += pixelWeight;
        return value * pixelWeight;
    }

    private boolean isWithinBlock(double x, double y) {
        return x >= left && x < right - 1 && y >= top && y < bottom - 1;
    }

    private double withinBlock(int column, int row, double across, double down) {
        int i = (row - top) * stride + column - left;
        double upper = block[i] + (block[i + 1] - block[i]) * across;
        double lower = block[i + stride] + (block[i + stride + 1] - block[i + stride]) * across;
        return upper + (lower - upper) * down;
    }

    private float[] blockAt(int blockColumn, int blockRow) {
        int slot = (blockColumn & 1) + 2 * (blockRow & 1);
        long key = (long) blockRow << 32 | blockColumn;
        if (recentKeys[slot] != key) {
            recent[slot] = raster.block(blockColumn, blockRow);
            recentKeys[slot] = key;
        }
        return recent[slot];
    }
}
