package org.commshed.coverage;

import java.util.List;
import org.commshed.geo.Area;
import org.commshed.raster.Grid;

/** How many pixels were asked for, how many of them reach a threshold, and how many lack terrain. */
record PixelCounts(int asked, int reaching, int withoutTerrain) {
    static final PixelCounts NONE = new PixelCounts(0, 0, 0);

    private static final int INFINITY_BITS = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

    /** Of a result's first band. */
    static PixelCounts of(Combiner.Result result, double threshold) {
        return result.tiles().values().parallelStream()
                .map(tile -> of(tile.bands().get(0), threshold))
                .reduce(NONE, PixelCounts::plus);
    }

    static PixelCounts of(float[] values, double threshold) {
        float least = (float) threshold < threshold ? Math.nextUp((float) threshold) : (float) threshold;
        int asked = 0;
        int finite = 0;
        int reaching = 0;
        // By sign bits, since branches at the edge of coverage cannot be predicted, and this runs after every edit.
        for (float value : values) {
            int magnitude = Float.floatToRawIntBits(value) & Integer.MAX_VALUE;
            int isNumber = (magnitude - INFINITY_BITS - 1) >>> 31;
            asked += isNumber;
            finite += (magnitude - INFINITY_BITS) >>> 31;
            reaching += isNumber & (~Float.floatToRawIntBits(value - least + 0f) >>> 31);
        }
        return new PixelCounts(asked, reaching, asked - finite);
    }

    PixelCounts plus(PixelCounts other) {
        return new PixelCounts(asked + other.asked, reaching + other.reaching, withoutTerrain + other.withoutTerrain);
    }

    Coverage coverage(Calculation of, Grid levelDbm, Grid server, double pixelAreaKm2, List<String> warnings) {
        Area area = of.project().coverage().area();
        long known = (area == null ? asked : area.pixelsOn(of.lattice())) - withoutTerrain;
        return new Coverage(
                levelDbm,
                server,
                reaching * pixelAreaKm2,
                known <= 0 ? 0 : reaching / (double) known,
                asked,
                withoutTerrain,
                warnings);
    }
}
