package org.commshed.map;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import org.commshed.geo.Point;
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
    private boolean[] pictured = {};

    /** How far a line or a label covers each pixel, from 0 to 255; empty if there are none. */
    private byte[] inked = {};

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
        MapImage copy = new MapImage(view, colours.clone(), shades.clone());
        copy.pictured = pictured.clone();
        copy.inked = inked.clone();
        return copy;
    }

    /**
     * Paints a square tile of the usual XYZ scheme, with an opacity from 0 to 1. Terrain that is painted afterwards shades it,
     * and does not tint it.
     *
     * @param argb the tile's pixels, row by row
     */
    public void paintTile(int zoom, int tileX, int tileY, int[] argb, double opacity) {
        int side = (int) Math.round(Math.sqrt(argb.length));
        double tiles = Math.scalb(1.0, zoom);
        Point centre = view.centreOf(new MapView((tileX + 0.5) / tiles, (tileY + 0.5) / tiles, side, side, side));
        paintPicture(argb, side, side, centre, view.worldPixels() / (tiles * side), opacity);
    }

    private void paintPicture(int[] argb, int width, int height, Point centre, double scale, double opacity) {
        if (pictured.length == 0) {
            pictured = new boolean[colours.length];
        }
        // Edges are rounded a hair early, so that two tiles that share one leave no line between them.
        int left = (int) Math.max(0, Math.ceil(centre.x() - scale * width / 2 - 1e-4));
        int right = (int) Math.min(view.width(), Math.ceil(centre.x() + scale * width / 2 - 1e-4));
        int top = (int) Math.max(0, Math.ceil(centre.y() - scale * height / 2 - 1e-4));
        int bottom = (int) Math.min(view.height(), Math.ceil(centre.y() + scale * height / 2 - 1e-4));
        for (int row = top; row < bottom; row++) {
            double y = Math.max(0, Math.min(height - 1, (row - centre.y()) / scale + (height - 1) / 2.0));
            int upper = ((int) y) * width;
            int lower = Math.min(height - 1, (int) y + 1) * width;
            for (int column = left; column < right; column++) {
                double x = Math.max(0, Math.min(width - 1, (column - centre.x()) / scale + (width - 1) / 2.0));
                int first = (int) x;
                int second = Math.min(width - 1, first + 1);
                int across = (int) Math.round(256 * (x - first));
                int colour = Colours.mix(
                        Colours.mix(argb[upper + first], argb[upper + second], across),
                        Colours.mix(argb[lower + first], argb[lower + second], across),
                        (int) Math.round(256 * (y - (int) y)));
                int alpha = (int) Math.round(
                        (argb[((int) (y + 0.5)) * width + (int) (x + 0.5)] >>> 24) * opacity * 256 / 255);
                blend(row * view.width() + column, colour, alpha);
                pictured[row * view.width() + column] |= alpha > 0;
            }
        }
    }

    /** Paints a grid through a legend, with an opacity from 0 to 1. Pixels without terrain are hatched. Vector overlays stay on top. */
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
                        blend(
                                index + i,
                                colour,
                                inked.length == 0 ? alpha : alpha * (255 - (inked[index + i] & 0xff)) / 255);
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
        if (inked.length > 0) {
            inked[index] = (byte) ((inked[index] & 0xff) * (256 - opacity) / 256);
        }
    }

    /** Like {@link #blend}, for a line or a label that a result must not hide. */
    void ink(int index, int colour, int opacity) {
        if (inked.length == 0) {
            inked = new byte[colours.length];
        }
        blend(index, colour, opacity);
        inked[index] = (byte) Math.min(255, (inked[index] & 0xff) + opacity);
    }

    boolean hasPicture(int index) {
        return index < pictured.length && pictured[index];
    }

    /** Takes the relief out of a pixel that has shadows of its own, by a share from 0 to 256. */
    void flatten(int index, int share) {
        shade(index, UNSHADED + ((shades[index] & 0xff) - UNSHADED) * (256 - share) / 256);
    }

    void shade(int index, int shade) {
        shades[index] = (byte) shade;
    }
}
