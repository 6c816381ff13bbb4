package org.commshed.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.commshed.geodata.Layer;
import picocli.CommandLine.Option;

/** The options that name the ground. */
final class GeodataOptions {
    @Option(
            names = "--terrain",
            paramLabel = "PATH",
            description = "A GeoTIFF, an SRTM .hgt (also zipped) or a folder of them. Repeatable.")
    List<Path> terrain = new ArrayList<>();

    List<Layer> layers() {
        return terrain.stream().map(path -> Layer.of(Layer.Kind.TERRAIN, path)).toList();
    }
}
