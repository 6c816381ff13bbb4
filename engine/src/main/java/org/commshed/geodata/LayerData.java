package org.commshed.geodata;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commshed.building.Buildings;
import org.commshed.building.Footprints;
import org.commshed.clutter.CoverScheme;
import org.commshed.clutter.LandCover;
import org.commshed.model.InvalidInputException;
import org.commshed.raster.Raster;
import org.commshed.raster.RasterFiles;
import org.commshed.raster.RasterValues;
import org.commshed.storage.FileProblem;
import org.commshed.terrain.Terrain;
import org.commshed.vector.Features;
import org.commshed.vector.VectorFiles;
import org.jspecify.annotations.Nullable;

/** What has been read from one layer. Only the parts that its kind has are filled. */
public record LayerData(
        List<Raster> rasters,
        Terrain terrain,
        LandCover landCover,
        Buildings buildings,
        @Nullable Features features,
        @Nullable Footprints footprints) {
    private static final Pattern SURFACE_NAME = Pattern.compile(
            "(?i).*((?<![a-z])(dsm|mns|dom)(?![a-z])|cop(ernicus)?[-_]?(dem|30|90)|glo[-_]?[39]0|aw3d).*");

    /** Reads a layer, or throws a {@link FileProblem}. */
    static LayerData open(Layer.Source source) {
        return FileProblem.naming(source.path(), () -> read(source, source.options()));
    }

    /** Whether a raster of terrain holds trees and roofs: as the options say, or else as its name does. */
    static boolean isSurfaceModel(Raster raster, LayerOptions options) {
        return Objects.requireNonNullElse(
                options.surfaceModel(),
                SURFACE_NAME
                        .matcher(String.valueOf(raster.file().getFileName()))
                        .matches());
    }

    /** The scheme that the options name or, unless they have a table of their own, the one that the rasters fit. */
    private static Optional<CoverScheme> scheme(List<Raster> rasters, LayerOptions options) {
        if (options.scheme() != null || !options.classIdsByCode().isEmpty()) {
            return Optional.ofNullable(options.scheme());
        }
        return CoverScheme.detect(rasters.get(0), RasterValues.sampled(rasters));
    }

    /** The credits that well-known data asks for, told by the names of its files. */
    Stream<String> knownCredits() {
        return rasters.stream()
                .map(raster -> String.valueOf(raster.file().getFileName()))
                .flatMap(name -> {
                    if (name.startsWith("Copernicus_DSM")) {
                        return Stream.of(
                                "Produced using Copernicus WorldDEM-" + (name.contains("COG_30") ? 90 : 30)
                                        + " © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH 2014-2018 provided under COPERNICUS by the European Union and ESA; all rights reserved");
                    }
                    String year = name.contains("_2020_") ? "2020" : "2021";
                    return name.toLowerCase(Locale.ROOT).contains("worldcover")
                            ? Stream.of("© ESA WorldCover project " + year
                                    + " / Contains modified Copernicus Sentinel data (" + year
                                    + ") processed by ESA WorldCover consortium")
                            : Stream.empty();
                });
    }

    private static LayerData read(Layer.Source source, LayerOptions options) {
        Layer.Kind kind = source.kind();
        if (kind == Layer.Kind.VECTOR || kind == Layer.Kind.BUILDING_FOOTPRINTS) {
            Features features = VectorFiles.open(source.path(), options.assumedEpsg());
            Footprints footprints = kind == Layer.Kind.VECTOR ? null : footprints(features, options);
            Buildings buildings = footprints == null ? Buildings.NONE : Buildings.of(source.path(), footprints);
            return new LayerData(List.of(), Terrain.NONE, LandCover.NONE, buildings, features, footprints);
        }
        List<Raster> rasters = kind == Layer.Kind.ORTHO_PHOTO
                ? RasterFiles.openPictures(source.path(), options.assumedEpsg())
                : RasterFiles.open(source.path(), options.assumedEpsg());
        if (kind != Layer.Kind.ORTHO_PHOTO
                && RasterFiles.isColourPicture(rasters.get(0).file())) {
            throw new FileProblem(
                    rasters.get(0).file(),
                    "this is a colour picture, which can be an ortho-photo but holds no heights, classes or counts");
        }
        return new LayerData(
                rasters,
                kind == Layer.Kind.TERRAIN
                        ? Terrain.merge(rasters.stream()
                                .map(raster -> Terrain.of(
                                        List.of(raster), factor(raster, options), isSurfaceModel(raster, options)))
                                .toList())
                        : Terrain.NONE,
                kind == Layer.Kind.CLUTTER ? landCover(rasters, options) : LandCover.NONE,
                kind == Layer.Kind.BUILDING_HEIGHTS
                        ? Buildings.merge(rasters.stream()
                                .map(raster -> Buildings.of(raster, factor(raster, options)))
                                .toList())
                        : Buildings.NONE,
                null,
                null);
    }

    static Footprints footprints(Features features, LayerOptions options) {
        HeightUnit unit = options.heightUnit();
        return new Footprints(features, options.heightAttribute(), unit == null ? null : unit.metres());
    }

    private static LandCover landCover(List<Raster> rasters, LayerOptions options) {
        Optional<CoverScheme> scheme = scheme(rasters, options);
        if (scheme.isEmpty() && options.classIdsByCode().isEmpty()) {
            throw new InvalidInputException(
                    "its values are not the codes of WorldCover, NLCD, CORINE or Copernicus land cover. Say which class each code stands for");
        }
        return LandCover.of(rasters, scheme.orElse(null), options.classIdsByCode());
    }

    /** The factor from a raster's values, in which its declared unit has been applied, to metres. */
    static double factor(Raster raster, LayerOptions options) {
        HeightUnit unit = options.heightUnit();
        return unit == null ? 1 : unit.metres() / raster.declaredUnitM();
    }
}
