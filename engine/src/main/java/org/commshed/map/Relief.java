package org.commshed.map;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.commshed.geo.Bounds;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;

/** Paints terrain as a hillshade lit from the north-west, tinted by height in quiet colours that leave results the stage. */
public final class Relief {
    private static final int[] LIGHT_TINTS = {0xd5dccb, 0xdfdfca, 0xe5dcc5, 0xe0d2bc, 0xe8dfd4, 0xf8f6f3};
    private static final int[] DARK_TINTS = {0x323a3e, 0x3c4245, 0x494b4b, 0x585653, 0x696561, 0x827e7a};
    private static final int LIGHT_SEA = 0xb7d0e2;
    private static final int DARK_SEA = 0x1b2c3f;
    private static final int STEPS = 512;
    /** The least range of heights that the tints are spread over, so that a plain does not look like mountains. */
    private static final double LEAST_RANGE_M = 300;

    private final Terrain terrain;
    private final double lowestM;
    private final double rangeM;

    /** Surveys the terrain's range of heights, so that tints stay the same wherever the map is panned. */
    Relief(Terrain terrain, Bounds around) {
        this.terrain = terrain;
        float[] heights = terrain.resampleForDisplay(MapView.of(around, 160), Progress.NONE);
        DoubleSummaryStatistics range = IntStream.range(0, heights.length)
                .mapToDouble(i -> heights[i])
                .filter(Double::isFinite)
                .summaryStatistics();
        lowestM = range.getCount() == 0 ? 0 : range.getMin();
        rangeM = Math.max(LEAST_RANGE_M, range.getMax() - lowestM);
    }

    /** The colour of the map where there is nothing, as 0xRRGGBB. */
    public static int background(boolean dark) {
        return dark ? 0x161b22 : 0xeceff3;
    }

    /** Tints and shades a picture. */
    void paint(MapImage image, boolean dark, Progress progress) {
        paint(image, terrain, 1, dark, progress);
    }

    /** Paints a part of the terrain in the tints of the whole. Over a base map, it only shades. */
    void paint(MapImage image, Terrain part, double opacity, boolean dark, Progress progress) {
        MapView view = image.view();
        int alpha = (int) Math.round(256 * opacity);
        float[] heights = part.resampleForDisplay(view, progress);
        int[] tints = IntStream.range(0, STEPS)
                .map(i -> Colours.along(dark ? DARK_TINTS : LIGHT_TINTS, i / (STEPS - 1.0)))
                .toArray();
        // Slopes flatten as pixels grow, so small scales are exaggerated more.
        double pixelM = view.pixelSizeM();
        float perPixel = (float) (1.35 * Math.pow(Math.max(1, pixelM / 60), 0.45) / (2 * pixelM));
        int width = view.width();
        Parallel.forEach(view.height(), progress, row -> {
            int up = row > 0 ? width : 0;
            int down = row + 1 < view.height() ? width : 0;
            for (int column = 0; column < width; column++) {
                int i = row * width + column;
                float height = heights[i];
                if (Float.isNaN(height)) {
                    continue;
                }
                float east = (heights[column + 1 < width ? i + 1 : i] - heights[column > 0 ? i - 1 : i]) * perPixel;
                float south = (heights[i + down] - heights[i - up]) * perPixel;
                int step = (int) Math.max(0, Math.min(STEPS - 1, (height - lowestM) / rangeM * STEPS));
                boolean sea = height == 0 && east == 0 && south == 0;
                if (!image.hasPicture(i)) {
                    image.blend(i, sea ? (dark ? DARK_SEA : LIGHT_SEA) : tints[step], alpha);
                }
                if (!Float.isNaN(east + south)) {
                    // Lambert's law for a sun 45° high, less its value on level ground.
                    float light = (0.707f + 0.5f * (east + south)) / (float) Math.sqrt(1 + east * east + south * south)
                            - 0.707f;
                    float strength = light < 0 ? (dark ? 230 : 175) : (dark ? 150 : 260);
                    image.shade(i, (int) Math.max(0, Math.min(255, MapImage.UNSHADED + light * strength * opacity)));
                }
            }
        });
    }
}
