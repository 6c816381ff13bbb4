package org.commshed.coverage;

import java.util.List;
import org.commshed.raster.Grid;

/** How many pixels were asked for, how many of them reach a threshold, and how many lack terrain. */
record Census(int asked, int reaching, int withoutTerrain) {
    static final Census NONE = new Census(0, 0, 0);

    static Census of(Grid grid, double threshold) {
        return grid.extent().tiles().parallelStream()
                .filter(grid::hasTile)
                .map(tile -> of(grid.valuesOf(tile), threshold))
                .reduce(NONE, Census::plus);
    }

    static Census of(float[] values, double threshold) {
        int asked = 0;
        int reaching = 0;
        int withoutTerrain = 0;
        for (float value : values) {
            asked += Float.isNaN(value) ? 0 : 1;
            reaching += value >= threshold ? 1 : 0;
            withoutTerrain += Float.isInfinite(value) ? 1 : 0;
        }
        return new Census(asked, reaching, withoutTerrain);
    }

    Census plus(Census other) {
        return new Census(asked + other.asked, reaching + other.reaching, withoutTerrain + other.withoutTerrain);
    }

    Coverage coverage(Grid levelDbm, Grid server, double pixelAreaKm2, List<String> warnings) {
        return new Coverage(levelDbm, server, reaching * pixelAreaKm2, asked, withoutTerrain, warnings);
    }
}
