package org.commshed.map;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.commshed.geodata.Geodata;
import org.commshed.model.Description;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * A map to hand on: relief, one result, sites, a title, a legend and a scale bar.
 *
 * @param caption a line under the title that says how the result was made
 * @param layers what is painted under the result, or null for the relief of the terrain alone
 * @param units those of the scale bar
 */
public record MapSheet(
        String title,
        String caption,
        Terrain terrain,
        Grid grid,
        Legend legend,
        List<Site> sites,
        @Nullable Layers layers,
        UnitSystem units) {
    private static final int LONGER_SIDE = 1600;
    private static final double OPACITY = 0.68;

    /** A project's layers, opened. */
    public record Layers(Project project, Geodata geodata) {}

    public MapSheet {
        sites = List.copyOf(sites);
    }

    /** A sheet with a metric scale bar. */
    public MapSheet(
            String title,
            String caption,
            Terrain terrain,
            Grid grid,
            Legend legend,
            List<Site> sites,
            @Nullable Layers layers) {
        this(title, caption, terrain, grid, legend, sites, layers, UnitSystem.METRIC);
    }

    /** A sheet over relief alone. */
    public MapSheet(String title, String caption, Terrain terrain, Grid grid, Legend legend, List<Site> sites) {
        this(title, caption, terrain, grid, legend, sites, null);
    }

    /** A legend by itself, on a clear ground. */
    public static BufferedImage legendPicture(Legend legend, boolean hatched) {
        MapView room = new MapView(0, 0, 0, 900, 700);
        BufferedImage image = new BufferedImage(room.width(), room.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        try {
            Rectangle used = new SheetFurniture(graphics, room)
                    .drawLegend(legend, hatched)
                    .intersection(image.getRaster().getBounds());
            return image.getSubimage(used.x, used.y, used.width, used.height);
        } finally {
            graphics.dispose();
        }
    }

    /** The credits that the sheet's data asks for. */
    public List<String> attribution() {
        return layers == null
                ? List.of()
                : layers.geodata().attribution(layers.project().layers());
    }

    /** The view that shows the whole of the result. */
    public MapView wholeView() {
        return MapView.of(grid.extent().bounds().grown(0.01), LONGER_SIDE);
    }

    /** The same sheet with another result. */
    public MapSheet withResult(Grid newGrid, Legend newLegend) {
        return new MapSheet(title, caption, terrain, newGrid, newLegend, sites, layers, units);
    }

    /** A sheet of a project's levels, captioned with how they were predicted. */
    public static MapSheet ofLevel(Project project, Catalog catalog, Geodata geodata, Grid levelDbm) {
        List<Cell> cells = project.cellsInPlay();
        String models = cells.stream()
                .map(project::propagationOf)
                .distinct()
                .map(choice -> catalog.parts(choice).stream()
                        .filter(part -> !part.id().equals("none"))
                        .map(Description::name)
                        .collect(Collectors.joining(" + ", "", choice.tuning() == null ? "" : ", tuned")))
                .distinct()
                .limit(3)
                .collect(Collectors.joining("; "));
        DoubleSummaryStatistics mhz =
                cells.stream().mapToDouble(Cell::frequencyMhz).summaryStatistics();
        String band = Numbers.plain(mhz.getMin())
                + (mhz.getMax() > mhz.getMin() ? " to " + Numbers.plain(mhz.getMax()) : "") + " MHz";
        String caption = (cells.isEmpty() ? "No active cells" : models + " · " + band) + " · receiver at "
                + Numbers.plain(project.receiver().heightM()) + " m · "
                + Numbers.plain(levelDbm.extent().lattice().resolutionM()) + " m pixels";
        return new MapSheet(
                project.name(),
                caption,
                geodata.terrain(),
                levelDbm,
                Legend.level(project.receiver().sensitivityDbm()),
                project.network().sites().stream()
                        .filter(project.plan().filter()::accepts)
                        .toList(),
                new Layers(project, geodata));
    }

    public MapSheet withLegend(Legend value) {
        return new MapSheet(title, caption, terrain, grid, value, sites, layers, units);
    }

    public MapSheet withUnits(UnitSystem value) {
        return new MapSheet(title, caption, terrain, grid, legend, sites, layers, value);
    }

    /** Draws the whole of the result. */
    public BufferedImage draw() {
        return draw(wholeView());
    }

    /** Draws a given view. */
    private BufferedImage draw(MapView view) {
        MapImage map = new MapImage(view, Relief.background(false));
        if (layers == null || layers.project().layers().isEmpty()) {
            new Relief(terrain, grid.extent().bounds()).paint(map, false, Progress.NONE);
        } else {
            new LayerPainter(layers.geodata(), grid.extent().bounds())
                    .paint(map, layers.project(), false, Progress.NONE);
        }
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
