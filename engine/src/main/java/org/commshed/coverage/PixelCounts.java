package org.commshed.coverage;

import java.util.List;
import org.commshed.raster.Grid;

/** How many pixels were asked for, how many of them reach a threshold, and how many lack terrain. */
record PixelCounts(int asked, int reaching, int withoutTerrain) {
    static final PixelCounts NONE = new PixelCounts(0, 0, 0);

    /** Of a result's first band. */
    static PixelCounts of(Combiner.Result result, double threshold) {
        return result.tiles().values().parallelStream()
                .map(tile -> of(tile.bands().get(0), threshold))
                .reduce(NONE, PixelCounts::plus);
    }

    static PixelCounts of(float[] values, double threshold) {
        int asked = 0;
        int reaching = 0;
        int withoutTerrain = 0;
        for (float value : values) {
            asked += Float.isNaN(value) ? 0 : 1;
            reaching += value >= threshold ? 1 : 0;
            withoutTerrain += Float.isInfinite(value) ? 1 : 0;
        }
        return new PixelCounts(asked, reaching, withoutTerrain);
    }

    PixelCounts plus(PixelCounts other) {
        return new PixelCounts(asked + other.asked, reaching + other.reaching, withoutTerrain + other.withoutTerrain);
    }

    Coverage coverage(Grid levelDbm, Grid server, double pixelAreaKm2, List<String> warnings) {
        return new Coverage(levelDbm, server, reaching * pixelAreaKm2, asked, withoutTerrain, warnings);
    }
}
