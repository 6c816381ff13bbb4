package org.commshed.terrain;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.commshed.geo.Bounds;
import org.commshed.geo.Frame;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Transect;
import org.commshed.geo.Warp;
import org.commshed.model.Numbers;
import org.commshed.raster.Raster;
import org.commshed.raster.RasterFiles;
import org.commshed.raster.Sampler;
import org.commshed.task.Progress;

/**
 * The height of the ground above sea level, from any number of rasters in any coordinate systems. Where they overlap the
 * finest wins. Heights are interpolated bilinearly, also across the seam between two tiles. Where there is no data the
 * height is NaN, never zero. Thread-safe.
 */
public final class Terrain {
    /** No terrain anywhere. */
    public static final Terrain NONE = new Terrain(List.of());

    private static final double WHOLE = 0.999_999;
    /** The bilinear weight at the outer edge of a raster's last pixel. */
    private static final double AT_EDGE = 0.499;

    private final List<Heights> rasters;

    private Terrain(List<Heights> rasters) {
        // Sizes within a tenth of an octave count as equal, so that tiles of one data set keep their order.
        this.rasters = rasters.stream()
                .sorted(Comparator.comparingLong(raster -> Math.round(Math.log(raster.pixelSizeM()) * 14)))
                .toList();
    }

    /** Terrain from files and folders of heights in metres. */
    public static Terrain open(List<Path> filesOrFolders) {
        return of(
                filesOrFolders.stream()
                        .flatMap(path -> RasterFiles.open(path).stream())
                        .toList(),
                1);
    }

    /** Terrain from rasters whose values are in a unit of the given length. */
    public static Terrain of(List<Raster> rasters, double metresPerUnit) {
        return of(rasters, metresPerUnit, false);
    }

    /** Like {@link #of(List, double)}. A surface model is one whose heights are those of trees and roofs. */
    public static Terrain of(List<Raster> rasters, double metresPerUnit, boolean surfaceModel) {
        return new Terrain(rasters.stream()
                .map(raster -> new Heights(raster, metresPerUnit, surfaceModel))
                .toList());
    }

    /** One mosaic of several. */
    public static Terrain merge(List<Terrain> parts) {
        return new Terrain(parts.stream().flatMap(part -> part.rasters.stream()).toList());
    }

    /** The box around all of the terrain, if there is any. */
    public Optional<Bounds> bounds() {
        return rasters.stream().map(Raster::bounds).reduce(Bounds::union);
    }

    /** The height at a position, or NaN. */
    public double elevationM(LatLon position) {
        return elevationsM(List.of(position))[0];
    }

    /** The heights at many positions; NaN where there is no data. */
    public double[] elevationsM(List<LatLon> positions) {
        Blend blend = new Blend(positions.size());
        for (Heights raster : rasters) {
            Sampler sampler = new Sampler(raster);
            Bounds near = raster.bounds().grown(0.5);
            for (int i = 0; i < positions.size(); i++) {
                if (blend.isOpen(i) && near.contains(positions.get(i))) {
                    Point pixel = raster.placement().pixel(positions.get(i));
                    blend.add(i, sampler, pixel.x(), pixel.y());
                }
            }
        }
        return blend.finishAsDoubles();
    }

    /** The heights at ascending distances along a line: interpolated, or else those of the nearest samples. */
    public double[] elevationsM(Transect line, double[] distancesM, boolean nearest) {
        Blend blend = new Blend(distancesM.length);
        for (Heights raster : rasters) {
            Sampler sampler = new Sampler(raster);
            line.visit(raster.placement(), raster.bounds(), distancesM, (i, x, y) -> {
                if (blend.isOpen(i)) {
                    blend.add(i, sampler, nearest ? Math.rint(x) : x, nearest ? Math.rint(y) : y);
                }
            });
        }
        return blend.finishAsDoubles();
    }

    /** Whether any of the terrain holds trees and roofs. */
    public boolean hasSurfaceModel() {
        return rasters.stream().anyMatch(Heights::isSurfaceModel);
    }

    /** At ascending distances along a line, the pixel size of the surface model that gives the height; 0 on bare ground. */
    public float[] surfacePixelsM(Transect line, double[] distancesM) {
        float[] sizes = new float[distancesM.length];
        if (!hasSurfaceModel()) {
            return sizes;
        }
        boolean[] settled = new boolean[sizes.length];
        for (Heights raster : rasters) {
            Sampler sampler = new Sampler(raster);
            line.visit(raster.placement(), raster.bounds(), distancesM, (i, x, y) -> {
                if (!settled[i] && !Float.isNaN(sampler.nearest(x, y))) {
                    settled[i] = true;
                    sizes[i] = raster.isSurfaceModel() ? (float) raster.pixelSizeM() : 0;
                }
            });
        }
        return sizes;
    }

    /** The heights at the pixel centres of a frame, row by row. */
    public float[] resample(Frame frame, Progress progress) {
        return resample(frame, false, progress);
    }

    /** Like {@link #resample}, but for the eye: smooth when enlarged, and from overviews when reduced. */
    public float[] resampleForDisplay(Frame frame, Progress progress) {
        return resample(frame, true, progress);
    }

    /** A warning about the small voids that were filled inside a box, among the terrain read so far. */
    public Optional<String> filledVoidsWarning(Bounds bounds) {
        return filledVoidsWarning(bounds::contains);
    }

    /** The same for the voids that lie near enough to a path to be under it. */
    public Optional<String> filledVoidsWarning(LatLon from, LatLon to) {
        double azimuthDeg = from.azimuthDeg(to);
        double lengthM = from.distanceM(to);
        return filledVoidsWarning(filled -> from.travel(azimuthDeg, Math.min(lengthM, from.distanceM(filled)))
                        .distanceM(filled)
                < Heights.LARGEST_VOID_M);
    }

    private Optional<String> filledVoidsWarning(Predicate<LatLon> counts) {
        long count =
                rasters.stream().flatMap(Heights::filledVoids).filter(counts).count();
        return count == 0
                ? Optional.empty()
                : Optional.of((count == 1 ? "1 small void" : count + " small voids") + " in the terrain (under "
                        + Numbers.plain(Heights.LARGEST_VOID_M) + " m across) " + (count == 1 ? "was" : "were")
                        + " filled from the ground around");
    }

    /** The name of the one-degree tile that holds a position, such as N36W085. */
    public static String tileName(LatLon position) {
        int south = (int) Math.floor(position.latDeg());
        int west = position.lonDeg() == 180 ? -180 : (int) Math.floor(position.lonDeg());
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
    }

    private float[] resample(Frame frame, boolean forDisplay, Progress progress) {
        Blend blend = new Blend(frame.width() * frame.height());
        Bounds wanted = frame.bounds();
        double pixelSizeM = frame.pixelSizeM();
        for (Heights full : rasters) {
            if (full.bounds().grown(0.1).intersects(wanted)) {
                Raster raster = forDisplay ? full.overview(pixelSizeM) : full;
                boolean cubic = forDisplay && pixelSizeM < raster.pixelSizeM();
                new Warp(frame, raster.placement())
                        .visit(progress.quiet(), () -> blend.reader(new Sampler(raster), cubic));
            }
        }
        return blend.finish();
    }

    /** Heights being gathered. A raster that has all four pixels around a point settles it; partial ones add up. */
    private static final class Blend {
        private final float[] sums;
        private final float[] weights;

        Blend(int size) {
            sums = new float[size];
            weights = new float[size];
        }

        boolean isOpen(int index) {
            return weights[index] >= 0;
        }

        private boolean anyOpen(int first, int count) {
            int index = first;
            while (index < first + count && !isOpen(index)) {
                index++;
            }
            return index < first + count;
        }

        Warp.Span reader(Sampler sampler, boolean cubic) {
            float[] line = new float[Warp.LONGEST_SPAN];
            return (index, count, x, y, stepX, stepY) -> {
                boolean whole = !cubic && anyOpen(index, count) && sampler.line(x, y, stepX, stepY, line, count);
                for (int i = 0; i < count; i++) {
                    if (isOpen(index + i)) {
                        float smooth =
                                whole ? line[i] : cubic ? sampler.cubic(x + i * stepX, y + i * stepY) : Float.NaN;
                        if (Float.isNaN(smooth)) {
                            add(index + i, sampler, x + i * stepX, y + i * stepY);
                        } else {
                            settle(index + i, smooth);
                        }
                    }
                }
            };
        }

        void add(int index, Sampler sampler, double x, double y) {
            double sum = sampler.weightedSum(x, y);
            if (sampler.weight() > WHOLE) {
                settle(index, (float) sum);
            } else {
                sums[index] += (float) sum;
                weights[index] += (float) sampler.weight();
                if (Math.abs(weights[index] - 1) < 1e-4) {
                    settle(index, sums[index] / weights[index]);
                }
            }
        }

        float[] finish() {
            for (int i = 0; i < sums.length; i++) {
                if (isOpen(i)) {
                    sums[i] = weights[i] >= AT_EDGE ? sums[i] / weights[i] : Float.NaN;
                }
            }
            return sums;
        }

        double[] finishAsDoubles() {
            float[] heights = finish();
            double[] wide = new double[heights.length];
            Arrays.setAll(wide, i -> heights[i]);
            return wide;
        }

        private void settle(int index, float height) {
            sums[index] = height;
            weights[index] = -1;
        }
    }
}
