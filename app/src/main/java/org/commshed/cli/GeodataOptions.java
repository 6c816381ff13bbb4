package org.commshed.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterUse;
import org.commshed.geodata.Layer;
import org.commshed.project.Project;
import org.commshed.vector.VectorFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name the ground, and say how it counts. */
final class GeodataOptions {
    @Option(
            names = "--terrain",
            paramLabel = "PATH",
            description =
                    "A GeoTIFF, SRTM .hgt (also zipped), ESRI ASCII grid or DTED cell, or a folder of them. Repeatable.")
    List<Path> terrain = new ArrayList<>();

    @Option(
            names = "--clutter",
            paramLabel = "PATH",
            description = "A raster of land cover, or a folder of them. Repeatable; the earlier wins.")
    List<Path> clutter = new ArrayList<>();

    @Option(
            names = "--buildings",
            paramLabel = "PATH",
            description =
                    "Footprints (GeoJSON, Shapefile, GeoPackage, KML), or a raster of heights above the ground. Repeatable.")
    List<Path> buildings = new ArrayList<>();

    @Option(
            names = "--clutter-use",
            paramLabel = "HOW",
            converter = UseName.class,
            description =
                    "How the receiver's clutter enters: automatic (the default), environment, class-loss, heights or none.")
    @Nullable
    ClutterUse use;

    @Mixin
    DownloadOptions download = new DownloadOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    /** Refuses a call that has no ground at hand, and does not ask to download it. */
    void requireGround(boolean atHand, Action action) {
        if (!atHand && !download.ground) {
            throw action.wrongCall("Give the ground with --terrain, or --download it");
        }
    }

    /** A project with the layers that the options name before its own, and with the use of clutter that was asked for. */
    Project applyTo(Project project) {
        Clutter own = project.clutter();
        return project.withLayers(Stream.concat(layers(own).stream(), project.layers().stream())
                        .toList())
                .withClutter(own.withUse(Objects.requireNonNullElse(use, own.use())));
    }

    private List<Layer> layers(Clutter table) {
        return Stream.of(
                        buildings.stream()
                                .map(path -> Layer.of(
                                        VectorFiles.recognises(path)
                                                ? Layer.Kind.BUILDING_FOOTPRINTS
                                                : Layer.Kind.BUILDING_HEIGHTS,
                                        path)),
                        clutter.stream().map(path -> Layer.of(Layer.Kind.CLUTTER, path)),
                        terrain.stream().map(path -> Layer.of(Layer.Kind.TERRAIN, path)))
                .flatMap(Function.identity())
                .map(layer -> reading.applyTo(layer, table))
                .toList();
    }

    static final class UseName implements CommandLine.ITypeConverter<ClutterUse> {
        @Override
        public ClutterUse convert(String text) {
            return Choices.named(text, List.of(ClutterUse.values()), Choices::nameOf);
        }
    }
}
