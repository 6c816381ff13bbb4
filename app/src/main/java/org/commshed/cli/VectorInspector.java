package org.commshed.cli;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.commshed.building.Footprints;
import org.commshed.clutter.Clutter;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.geodata.LayerData;
import org.commshed.geodata.Proposal;
import org.commshed.vector.Features;
import org.commshed.vector.VectorFiles;

/** Describes vector files: overlays and the footprints of buildings. */
final class VectorInspector implements Inspector {
    @Override
    public String formats() {
        return "GeoJSON, Shapefile, GeoPackage, KML, KMZ";
    }

    @Override
    public boolean accepts(Path path) {
        return VectorFiles.recognises(path);
    }

    @Override
    public void describe(Path path, ReadingOptions options, Report report) {
        Layer guess = Proposal.of(path, options.assumedEpsg).layer();
        Layer layer = options.applyTo(
                options.heightAttribute == null ? guess : guess.withKind(Layer.Kind.BUILDING_FOOTPRINTS),
                Clutter.DEFAULT);
        LayerData data = Geodata.open(List.of(layer)).dataOf(layer).orElseThrow();
        Features features = Objects.requireNonNull(data.features());
        report.text("kind", "Kind", "vector");
        report.text("layer", "Layer", Choices.nameOf(layer.kind()));
        report.text("format", "Format", features.format());
        report.count("features", "Features", features.all().size());
        report.count("skipped", "Skipped", features.skipped());
        report.text("crs", "Coordinate system", features.systemName());
        Inspector.reportBounds(features.bounds(), report);
        features.attributeNames().forEach(report.json().putArray("attributes")::add);
        report.row("Attributes", String.join(", ", features.attributeNames()));
        Footprints footprints = data.footprints();
        if (footprints != null) {
            DoubleSummaryStatistics heights = IntStream.range(0, features.all().size())
                    .mapToDouble(footprints::heightM)
                    .filter(height -> height > 0)
                    .summaryStatistics();
            footprints.heightAttribute().ifPresent(name -> report.text("height_attribute", "Heights from", name));
            report.count("buildings_with_height", "With a height", footprints.measured());
            report.number("height_min_m", "Lowest", heights.getMin(), 1, "m");
            report.number("height_max_m", "Tallest", heights.getMax(), 1, "m");
        }
        Inspector.reportAssumptions(data.buildings().assumptions(), report);
        report.warnAll(features.warnings());
    }
}
