package org.commshed.map;

import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterClass;
import org.commshed.geo.Bounds;
import org.commshed.geo.Warp;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.geodata.LayerData;
import org.commshed.project.Project;
import org.commshed.raster.Raster;
import org.commshed.raster.Sampler;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;

/**
 * Paints a project's visible layers. The first in its list lies on top, and the drawn areas of clutter above that; terrain
 * lies under everything, and its relief shades everything. Keep one for as long as the geodata. Thread-safe.
 */
public final class LayerPainter {
    private static final int[] PEOPLE = {0xfff3c4, 0xfdc070, 0xf07a45, 0xc83450, 0x6d1560};
    /** The decades of people per km², from one, that {@link #PEOPLE} spans. */
    private static final double PEOPLE_DECADES = 4.3;

    private final Geodata geodata;
    private final Relief relief;

    /** The tints of the terrain are spread over its heights in a box. */
    public LayerPainter(Geodata geodata, Bounds around) {
        this.geodata = geodata;
        relief = new Relief(geodata.terrain(), around);
    }

    /** Paints over what the picture holds, such as a base map. Layers that could not be opened are passed over. */
    public void paint(MapImage image, Project project, boolean dark, Progress progress) {
        List<Layer> visible = project.layers().stream()
                .filter(layer -> layer.visible() && layer.opacity() > 0)
                .toList();
        // Terrain of one opacity is painted as one mosaic, so that there is no seam between its layers.
        visible.stream()
                .filter(layer -> layer.kind() == Layer.Kind.TERRAIN)
                .collect(Collectors.groupingBy(
                        Layer::opacity,
                        TreeMap::new,
                        Collectors.flatMapping(
                                layer -> geodata.dataOf(layer).map(LayerData::terrain).stream(), Collectors.toList())))
                .forEach(
                        (opacity, parts) -> relief.paint(image, Terrain.merge(parts), opacity, dark, progress.quiet()));
        for (int i = visible.size() - 1; i >= 0; i--) {
            progress.checkCancelled();
            Layer layer = visible.get(i);
            geodata.dataOf(layer)
                    .ifPresent(data -> paint(image, layer, data, project.clutter(), dark, progress.quiet()));
        }
        if (!project.clutter().areas().isEmpty()) {
            ShapePainter.paint(image, 256, dark, false, painter -> painter.drawAreas(project.clutter()));
        }
    }

    private static void paint(
            MapImage image, Layer layer, LayerData data, Clutter clutter, boolean dark, Progress progress) {
        int alpha = (int) Math.round(256 * layer.opacity());
        switch (layer.kind()) {
            case TERRAIN -> {}
            case CLUTTER ->
                paintClasses(
                        image, new Classifier(data.landCover(), clutter.withAreas(List.of())), alpha, dark, progress);
            case BUILDING_HEIGHTS -> {
                float[] heights = data.buildings().resampleForDisplay(image.view(), progress);
                for (int i = 0; i < heights.length; i++) {
                    if (heights[i] > 0) {
                        image.blend(i, ShapePainter.roofColour(heights[i], dark), alpha);
                    }
                }
            }
            case BUILDING_FOOTPRINTS ->
                ShapePainter.paint(
                        image,
                        alpha,
                        dark,
                        false,
                        painter -> painter.drawFootprints(Objects.requireNonNull(data.footprints()), progress));
            case VECTOR ->
                ShapePainter.paint(
                        image,
                        alpha,
                        dark,
                        true,
                        painter -> painter.drawFeatures(Objects.requireNonNull(data.features()), progress));
            case ORTHO_PHOTO ->
                data.rasters()
                        .forEach(raster -> paintPixels(image, raster, progress, (index, colour) -> {
                            image.blend(index, (int) colour, alpha);
                            image.flatten(index, alpha);
                        }));
            case POPULATION ->
                data.rasters().forEach(raster -> {
                    double perKm2 = 1e6 / (raster.pixelSizeM() * raster.pixelSizeM());
                    paintPixels(image, raster, progress, (index, people) -> {
                        if (people * perKm2 >= 1) {
                            image.blend(
                                    index, Colours.along(PEOPLE, Math.log10(people * perKm2) / PEOPLE_DECADES), alpha);
                        }
                    });
                });
        }
    }

    private static void paintClasses(
            MapImage image, Classifier classifier, int alpha, boolean dark, Progress progress) {
        byte[] ids = classifier.roughIds(image.view(), progress);
        for (int i = 0; i < ids.length; i++) {
            ClutterClass type = classifier.classOf(ids[i]);
            if (type != null) {
                image.blend(i, dark ? Colours.mix(type.colour(), Relief.background(true), 120) : type.colour(), alpha);
            }
        }
    }

    private interface PixelPainter {
        void paint(int index, float value);
    }

    private static void paintPixels(MapImage image, Raster full, Progress progress, PixelPainter painter) {
        Raster raster = full.forDisplay(image.view().pixelSizeM());
        new Warp(image.view(), raster.placement()).visit(progress, () -> {
            Sampler sampler = new Sampler(raster);
            return (index, count, x, y, stepX, stepY) -> {
                for (int i = 0; i < count; i++) {
                    float value = sampler.nearest(x + i * stepX, y + i * stepY);
                    if (!Float.isNaN(value)) {
                        painter.paint(index + i, value);
                    }
                }
            };
        });
    }
}
