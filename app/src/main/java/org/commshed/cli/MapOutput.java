package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.export.Export;
import org.commshed.export.ExportFormat;
import org.commshed.geo.Area;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legend;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.storage.FileProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a study's map. */
final class MapOutput {
    @Option(names = "--out", paramLabel = "FILE", description = "Write the map as .tif, .png, .kmz, .geojson or .gpkg.")
    @Nullable
    Path file;

    /** A project whose area is the one polygon of a file, if a file is given. */
    static Project within(Project project, @Nullable Path polygon) {
        if (polygon == null) {
            return project;
        }
        List<Area> rings = org.commshed.statistics.Region.read(polygon, null).rings();
        if (rings.size() != 1) {
            throw new FileProblem(
                    polygon, "a service area is one polygon with no holes, and this has " + rings.size() + " rings");
        }
        return project.withCoverage(project.coverage().withArea(rings.get(0)));
    }

    /** Refuses an unknown format before any work is done. */
    void check(Action command) {
        if (file != null) {
            command.extensionOf(
                    file,
                    Stream.concat(Stream.of(ExportFormat.values()).map(ExportFormat::extension), Stream.of(".tiff"))
                            .toArray(String[]::new));
        }
    }

    void write(String title, Grid grid, Legend legend, Project project, Geodata geodata, Report report) {
        if (file != null) {
            new Export(title, grid, legend, project.network().sites(), geodata.attribution(project.layers()))
                    .write(file);
            report.text("out", "Written to", file.toString());
        }
    }
}
