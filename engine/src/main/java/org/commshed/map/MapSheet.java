package org.commshed.map;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.commshed.network.Site;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;

/**
 * A map to hand on: relief, one result, sites, a title, a legend and a scale bar.
 *
 * @param caption a line under the title that says how the result was made
 */
public record MapSheet(String title, String caption, Terrain terrain, Grid grid, Legend legend, List<Site> sites) {
    private static final int LONGER_SIDE = 1600;
    private static final double OPACITY = 0.68;

    public MapSheet {
        sites = List.copyOf(sites);
    }

    /** Draws the whole of the result. */
    public BufferedImage draw() {
        return draw(MapView.of(grid.extent().bounds().grown(0.01), LONGER_SIDE));
    }

    /** Draws a given view. */
    public BufferedImage draw(MapView view) {
        MapImage map = new MapImage(view, Relief.background(false));
        new Relief(terrain, grid.extent().bounds()).paint(map, false, Progress.NONE);
        map.paint(grid, legend, OPACITY);
        BufferedImage image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, view.width(), view.height(), map.toArgb());
        Graphics2D graphics = image.createGraphics();
        try {
            new SheetFurniture(graphics, view).draw(this);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** Writes the whole of the result as PNG, straight to a file. */
    public void writePng(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(draw(), "png", stream);
        }
    }
}
