package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.CoverScheme;
import org.commshed.geodata.HeightUnit;
import org.commshed.geodata.Layer;
import org.commshed.geodata.LayerOptions;
import org.commshed.geodata.Proposal;
import org.commshed.raster.Raster;
import org.commshed.raster.RasterFiles;
import org.commshed.raster.RasterValues;
import org.commshed.task.Progress;

/** Describes rasters: terrain, clutter, building heights, photos and population. It reads every cell. */
final class RasterInspector implements Inspector {
    @Override
    public String formats() {
        return "GeoTIFF, .hgt, ESRI ASCII, DTED";
    }

    @Override
    public boolean accepts(Path path) {
        return RasterFiles.recognises(path);
    }

    @Override
    public void describe(Path path, ReadingOptions options, Report report) {
        Layer guess = Proposal.of(path, options.assumedEpsg).layer();
        Proposal proposal = Proposal.of(options.applyTo(guess, Clutter.DEFAULT));
        Layer layer = proposal.layer();
        List<Raster> rasters = RasterFiles.open(path, options.assumedEpsg);
        Raster first = rasters.get(0);
        RasterValues values = RasterValues.of(rasters, Progress.NONE);
        report.text("kind", "Kind", "raster");
        report.text("layer", "Layer", Choices.nameOf(layer.kind()));
        report.text("format", "Format", first.format());
        report.count("files", "Files", rasters.size());
        report.count("width", "Columns", first.placement().width());
        report.count("height", "Rows", first.placement().height());
        report.number("resolution_m", "Pixel", first.pixelSizeM(), 1, "m");
        report.text("crs", "Coordinate system", first.placement().projection().name());
        Inspector.reportBounds(proposal.bounds(), report);
        HeightUnit unit = layer.options().heightUnit();
        double factor = unit == null ? 1 : unit.metres() / first.declaredUnitM();
        String shown = layer.kind() == Layer.Kind.TERRAIN || layer.kind() == Layer.Kind.BUILDING_HEIGHTS ? "m" : "";
        int decimals = values.cellsByCode().isEmpty() ? 2 : 0;
        report.number("min", "Least", values.min() * factor, decimals, shown);
        report.number("max", "Greatest", values.max() * factor, decimals, shown);
        report.count("pixels_without_data", "Pixels without data", values.cellsWithoutData());
        if (layer.kind() == Layer.Kind.POPULATION) {
            report.number("sum", "People", values.sum(), 0, "");
        }
        Inspector.reportAssumptions(proposal.assumptions(), report);
        if (layer.kind() == Layer.Kind.CLUTTER) {
            describeCodes(layer.options(), values, report);
        }
    }

    private static void describeCodes(LayerOptions options, RasterValues values, Report report) {
        CoverScheme scheme = options.scheme();
        if (scheme != null) {
            report.json().put("scheme", Choices.nameOf(scheme));
        }
        ArrayNode classes = report.json().putArray("classes");
        report.line("");
        report.row("Code", "Pixels", "Class");
        values.cellsByCode().forEach((code, pixels) -> {
            String name = options.classOfCode(code, Clutter.DEFAULT)
                    .map(ClutterClass::name)
                    .orElse(null);
            classes.addObject().put("code", code).put("pixels", pixels).put("class", name);
            report.row(code.toString(), pixels.toString(), Objects.requireNonNullElse(name, "none"));
        });
    }
}
