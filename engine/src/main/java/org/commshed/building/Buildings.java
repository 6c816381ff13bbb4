package org.commshed.building;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.commshed.geo.Bounds;
import org.commshed.geo.Frame;
import org.commshed.geo.LatLon;
import org.commshed.geo.Transect;
import org.commshed.geo.Warp;
import org.commshed.raster.Placement;
import org.commshed.raster.Raster;
import org.commshed.raster.Sampler;
import org.commshed.task.Progress;

/**
 * The height above the ground of the building at any place: 0 on surveyed ground that has none, and NaN where no layer
 * says. Where layers overlap, the tallest counts. Thread-safe.
 */
public final class Buildings {
    public static final Buildings NONE = new Buildings(List.of(), List.of());

    /** Anything lower in a raster is taken as its noise; our own choice. */
    private static final double LOWEST_M = 2;

    private static final double TALLEST_M = 1000;

    private final List<Source> sources;
    private final List<String> assumptions;

    /** In a raster of heights, unlike one of footprints, no-data stands for ground without a building. */
    private record Source(Raster raster, double factor, boolean drawn) {
        float heightM(Sampler sampler, Placement placement, double x, double y) {
            if (!(x >= -0.5 && y >= -0.5 && x < placement.width() - 0.5 && y < placement.height() - 0.5)) {
                return Float.NaN;
            }
            float heightM = (float) (sampler.nearest(x, y) * factor);
            return drawn || (heightM >= LOWEST_M && heightM <= TALLEST_M) ? heightM : 0;
        }
    }

    private Buildings(List<Source> sources, List<String> assumptions) {
        this.sources = sources;
        this.assumptions = assumptions;
    }

    /** Buildings from a raster of heights above the ground, in a unit of the given length. */
    public static Buildings of(Raster heights, double metresPerUnit) {
        return new Buildings(List.of(new Source(heights, metresPerUnit, false)), List.of());
    }

    /** Buildings from the footprints that were read from a file. */
    public static Buildings of(Path file, Footprints footprints) {
        return new Buildings(
                List.of(new Source(new FootprintRaster(file, footprints), 1, true)), footprints.assumptions());
    }

    public static Buildings merge(List<Buildings> parts) {
        return new Buildings(
                parts.stream().flatMap(part -> part.sources.stream()).toList(),
                parts.stream().flatMap(part -> part.assumptions.stream()).toList());
    }

    /** The boxes around the layers' files. */
    public List<Bounds> bounds() {
        return sources.stream().map(source -> source.raster().bounds()).toList();
    }

    /** What was assumed for buildings without a height. */
    public List<String> assumptions() {
        return assumptions;
    }

    public double heightM(LatLon position) {
        return heightsM(new Transect(1, distanceM -> position), new double[1])[0];
    }

    /** The heights at ascending distances along a line. */
    public float[] heightsM(Transect line, double[] distancesM) {
        float[] heights = unknown(distancesM.length);
        for (Source source : sources) {
            Raster raster = source.raster();
            Sampler sampler = new Sampler(raster);
            line.visit(
                    raster.placement(),
                    raster.bounds(),
                    distancesM,
                    (i, x, y) -> keep(heights, i, source.heightM(sampler, raster.placement(), x, y)));
        }
        return heights;
    }

    /** The heights at the pixel centres of a frame, row by row, from overviews where it is coarse. */
    public float[] resampleForDisplay(Frame frame, Progress progress) {
        float[] heights = unknown(frame.width() * frame.height());
        for (Source source : sources) {
            Raster raster = source.raster().forDisplay(frame.pixelSizeM());
            new Warp(frame, raster.placement()).visit(progress.quiet(), () -> {
                Sampler sampler = new Sampler(raster);
                return (index, count, x, y, stepX, stepY) -> {
                    for (int i = 0; i < count; i++) {
                        keep(
                                heights,
                                index + i,
                                source.heightM(sampler, raster.placement(), x + i * stepX, y + i * stepY));
                    }
                };
            });
        }
        return heights;
    }

    private static void keep(float[] heights, int index, float heightM) {
        if (Float.isNaN(heights[index]) || heightM > heights[index]) {
            heights[index] = heightM;
        }
    }

    private static float[] unknown(int size) {
        float[] heights = new float[size];
        Arrays.fill(heights, Float.NaN);
        return heights;
    }
}
