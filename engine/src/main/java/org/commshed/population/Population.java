package org.commshed.population;

import java.util.List;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.Point;
import org.commshed.raster.Grid;
import org.commshed.raster.Placement;
import org.commshed.raster.Raster;
import org.commshed.raster.Sampler;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/**
 * Rasters of people per cell. Resampling keeps their sums: a pixel gets of each cell the share that it covers. Where rasters
 * overlap, the earlier counts. Thread-safe.
 */
public record Population(List<Raster> rasters) {
    public static final Population NONE = new Population(List.of());

    /** The side of the squares of pixels whose corners are projected; those between are interpolated. */
    private static final int MESH = 16;

    public Population {
        rasters = List.copyOf(rasters);
    }

    /** The people in each pixel of an extent, row by row; 0 where the rasters have no data. */
    public float[] people(Extent extent, Progress progress) {
        float[] people = new float[extent.size()];
        List<Extent> tiles = extent.tiles();
        Parallel.forEach(tiles.size(), progress, number -> {
            Extent part = tiles.get(number).intersection(extent).orElseThrow();
            float[] sums = new float[part.size()];
            float[] covered = new float[part.size()];
            Bounds box = part.bounds();
            for (Raster raster : rasters) {
                if (raster.bounds().grown(0.02).intersects(box)) {
                    Gatherer gatherer = new Gatherer(raster, part, sums, covered);
                    part.blocks(MESH).forEach(gatherer::gather);
                }
            }
            Grid.copy(sums, part, people, extent);
        });
        return people;
    }

    /** Lays the pixels of one extent over the cells of one raster. Here a cell spans from its number to the next. */
    private static final class Gatherer {
        private static final int[] RIGHT = {0, 1, 1, 0};
        private static final int[] DOWN = {0, 0, 1, 1};

        private final Placement placement;
        private final Sampler sampler;
        private final Extent part;
        private final float[] sums;
        private final float[] covered;
        /** The number of columns after which a geographic raster repeats. */
        private final double period;

        private final double[] xs = new double[4];
        private final double[] ys = new double[4];

        Gatherer(Raster raster, Extent part, float[] sums, float[] covered) {
            placement = raster.placement();
            sampler = new Sampler(raster);
            this.part = part;
            this.sums = sums;
            this.covered = covered;
            period = placement.projection().isGeographic()
                    ? 360 / Math.abs(placement.columnStep().x())
                    : 0;
        }

        void gather(Extent square) {
            double[] meshX = new double[4];
            double[] meshY = new double[4];
            for (int i = 0; i < 4; i++) {
                Point at = placement.pixel(square.position(RIGHT[i] * MESH - 0.5, DOWN[i] * MESH - 0.5));
                meshX[i] = at.x() + 0.5 + (i > 0 && period > 0 ? period * Math.rint((meshX[0] - at.x()) / period) : 0);
                meshY[i] = at.y() + 0.5;
            }
            Extent pixels = square.intersection(part).orElseThrow();
            for (int row = pixels.row(); row < pixels.row() + pixels.height(); row++) {
                for (int column = pixels.column(); column < pixels.column() + pixels.width(); column++) {
                    for (int i = 0; i < 4; i++) {
                        double across = (column - square.column() + RIGHT[i]) / (double) MESH;
                        double down = (row - square.row() + DOWN[i]) / (double) MESH;
                        xs[i] = between(meshX, across, down);
                        ys[i] = between(meshY, across, down);
                    }
                    gatherPixel(part.indexOf(column, row));
                }
            }
        }

        private void gatherPixel(int index) {
            double area = Math.abs((xs[2] - xs[0]) * (ys[3] - ys[1]) - (xs[3] - xs[1]) * (ys[2] - ys[0])) / 2;
            if (!(area > 0) || covered[index] >= 1) {
                return;
            }
            int left = (int) Math.floor(least(xs, 1));
            int top = (int) Math.floor(least(ys, 1));
            int right = (int) Math.floor(-least(xs, -1));
            int bottom = (int) Math.floor(-least(ys, -1));
            double people = 0;
            double known = 0;
            for (int row = Math.max(0, top); row <= Math.min(bottom, placement.height() - 1); row++) {
                for (int column = left; column <= right; column++) {
                    float value =
                            sampler.at(period >= 1 ? Math.floorMod(column, (int) Math.round(period)) : column, row);
                    if (value >= 0) {
                        double share = left == right && top == bottom ? area : overlap(column, row);
                        people += value * share;
                        known += share / area;
                    }
                }
            }
            if (known > 0) {
                sums[index] += (float) (people * Math.min(1, (1 - covered[index]) / known));
                covered[index] += (float) known;
            }
        }

        /** The area that the pixel shares with a cell: the sum of the signed areas of the cell under its four sides. */
        private double overlap(int column, int row) {
            double sum = 0;
            for (int i = 0; i < 4; i++) {
                int next = (i + 1) % 4;
                double from = Math.max(column, Math.min(column + 1, xs[i]));
                double to = Math.max(column, Math.min(column + 1, xs[next]));
                if (from != to) {
                    double slope = (ys[next] - ys[i]) / (xs[next] - xs[i]);
                    sum += (to - from)
                            * meanClamped(ys[i] + slope * (from - xs[i]) - row, ys[i] + slope * (to - xs[i]) - row);
                }
            }
            return Math.abs(sum);
        }

        /** The mean, between two values, of a value held between 0 and 1. */
        private static double meanClamped(double a, double b) {
            return Math.abs(b - a) < 1e-7 ? Math.max(0, Math.min(1, a)) : (integral(b) - integral(a)) / (b - a);
        }

        private static double integral(double t) {
            return t <= 0 ? 0 : t < 1 ? t * t / 2 : t - 0.5;
        }

        private static double between(double[] corners, double across, double down) {
            double upper = corners[0] + (corners[1] - corners[0]) * across;
            return upper + (corners[3] + (corners[2] - corners[3]) * across - upper) * down;
        }

        private static double least(double[] values, int sign) {
            return Math.min(Math.min(sign * values[0], sign * values[1]), Math.min(sign * values[2], sign * values[3]));
        }
    }
}
