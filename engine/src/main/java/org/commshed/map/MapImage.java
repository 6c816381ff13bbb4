package org.commshed.map;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import org.commshed.geo.Warp;
import org.commshed.raster.Grid;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/** A picture of a map being painted. Layers go on in flat colour, and the relief shades them all at the end. */
public final class MapImage {
    /** The shade of level ground, which leaves a colour as it is. */
    static final int UNSHADED = 160;

    private static final int HATCH_PERIOD = 9;

    private final MapView view;
    private final int[] colours;
    private final byte[] shades;

    /** A picture in one colour, 0xRRGGBB. */
    public MapImage(MapView view, int background) {
        this(view, new int[view.width() * view.height()], new byte[view.width() * view.height()]);
        Arrays.fill(colours, background);
        Arrays.fill(shades, (byte) UNSHADED);
    }

    private MapImage(MapView view, int[] colours, byte[] shades) {
        this.view = view;
        this.colours = colours;
        this.shades = shades;
    }

    public MapView view() {
        return view;
    }

    /** A copy to paint results on, so that this picture can serve again as their background. */
    public MapImage copy() {
        return new MapImage(view, colours.clone(), shades);
    }

    /** Paints a grid through a legend, with an opacity from 0 to 1. Pixels without terrain are hatched. */
    public void paint(Grid grid, Legend legend, double opacity) {
        DoubleToIntFunction colourer = legend.colourer();
        int alpha = (int) Math.round(256 * opacity);
        int width = view.width();
        boolean categorical = legend.categorical();
        new Warp(view, grid.extent()).visit(Progress.NONE, () -> (index, count, x, y, stepX, stepY) -> {
            int diagonal = index % width + index / width;
            for (int i = 0; i < count; i++) {
                float value = categorical
                        ? grid.nearest(x + i * stepX, y + i * stepY)
                        : grid.interpolated(x + i * stepX, y + i * stepY);
                if (Float.isFinite(value)) {
                    int colour = colourer.applyAsInt(value);
                    if (colour != Legend.CLEAR) {
                        blend(index + i, colour, alpha);
                    }
                } else if (Float.isInfinite(value)) {
                    blend(index + i, 0x808890, (diagonal + i) % HATCH_PERIOD < 2 ? 150 : 24);
                }
            }
        });
    }

    /** The finished picture, row by row, as opaque ARGB. */
    public int[] toArgb() {
        int[] argb = new int[colours.length];
        int width = view.width();
        Parallel.forEach(view.height(), Progress.NONE, row -> {
            for (int i = row * width; i < (row + 1) * width; i++) {
                int light = (shades[i] & 0xff) - UNSHADED;
                argb[i] = 0xff000000
                        | (light < 0
                                ? Colours.mix(colours[i], 0x0a0e1c, -light)
                                : Colours.mix(colours[i], 0xfffdf5, light));
            }
        });
        return argb;
    }

    /** Lays a colour over a pixel, with an opacity from 0 to 256. */
    void blend(int index, int colour, int opacity) {
        colours[index] = Colours.mix(colours[index], colour, opacity);
    }

    void shade(int index, int shade) {
        shades[index] = (byte) shade;
    }
}
