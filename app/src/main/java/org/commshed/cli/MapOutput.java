package org.commshed.cli;

import java.nio.file.Path;
import org.commshed.export.Export;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legend;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a study's map. */
final class MapOutput {
    @Option(names = "--out", paramLabel = "FILE", description = "Write the map as .tif, .png, .kmz, .geojson or .gpkg.")
    @Nullable
    Path file;

    void write(String title, Grid grid, Legend legend, Project project, Geodata geodata, Report report) {
        if (file != null) {
            new Export(title, grid, legend, project.network().sites(), geodata.attribution(project.layers()))
                    .write(file);
            report.text("out", "Written to", file.toString());
        }
    }
}
