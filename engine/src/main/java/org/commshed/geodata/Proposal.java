package org.commshed.geodata;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commshed.building.Footprints;
import org.commshed.clutter.CoverScheme;
import org.commshed.geo.Bounds;
import org.commshed.model.Numbers;
import org.commshed.raster.Raster;
import org.commshed.raster.RasterFiles;
import org.commshed.raster.RasterValues;
import org.commshed.storage.FileProblem;
import org.commshed.vector.Features;
import org.commshed.vector.VectorFiles;
import org.jspecify.annotations.Nullable;

/**
 * The layer that a file or folder seems to be, and what was found in it.
 *
 * @param description a line such as "GeoTIFF of 3600 × 3600 pixels at 30.8 m, in WGS 84, with heights from −8 to 1976 m"
 * @param assumptions what was guessed or left out, for the user to check
 * @param values of a raster, perhaps from a sample of it
 * @param attributes the names of a vector file's attributes
 */
public record Proposal(
        Layer layer,
        String description,
        Bounds bounds,
        List<String> assumptions,
        @Nullable RasterValues values,
        List<String> attributes) {
    private static final Pattern POPULATION = word("ppp|pop|gpw|population\\w*|worldpop|landscan");
    private static final Pattern BUILDINGS = word("buildings?|bldgs?|ndsm|bati|footprints?");
    private static final Pattern TERRAIN = word("dem|dsm|dtm|srtm|nasadem|terrain|elevation|height");
    private static final Pattern CLUTTER = word("clutter|land[-_ ]?(cover|use)|lulc|class(es)?");
    private static final Pattern PHOTO = word("ortho\\w*|photo|aerial");

    public Proposal {
        assumptions = List.copyOf(assumptions);
        attributes = List.copyOf(attributes);
    }

    /**
     * Looks at a file or folder. It reads some of it, which may take seconds.
     *
     * @param assumedEpsg the system of files that name none, once the user has been asked
     * @throws MissingCoordinateSystem if one is needed
     * @throws FileProblem if it is no geodata, or cannot be read
     */
    public static Proposal of(Path fileOrFolder, @Nullable Integer assumedEpsg) {
        LayerOptions options = LayerOptions.AUTOMATIC.withAssumedEpsg(assumedEpsg);
        Path path = VectorFiles.mainFile(fileOrFolder);
        if (VectorFiles.recognises(path)) {
            Features features = VectorFiles.open(path, assumedEpsg);
            boolean buildings = Footprints.describeBuildings(features)
                    || (named(path, BUILDINGS)
                            && features.all().stream()
                                    .anyMatch(feature -> feature.geometry().getDimension() == 2));
            return ofFeatures(
                    Layer.of(buildings ? Layer.Kind.BUILDING_FOOTPRINTS : Layer.Kind.VECTOR, path)
                            .withOptions(options),
                    features);
        }
        if (!RasterFiles.recognises(path)) {
            throw new FileProblem(
                    path,
                    "this is not geodata that can be read: GeoTIFF, .hgt, ESRI ASCII, DTED, GeoJSON, Shapefile, GeoPackage, KML or KMZ");
        }
        List<Raster> rasters = RasterFiles.open(path, assumedEpsg);
        RasterValues values = RasterValues.sampled(rasters);
        return ofRasters(Layer.of(kindOf(path, rasters.get(0), values), path).withOptions(options), rasters, values);
    }

    /** Looks again, with the kind and options that the user chose. It fails as {@link #of(Path, Integer)} does. */
    public static Proposal of(Layer layer) {
        Integer epsg = layer.options().assumedEpsg();
        if (layer.kind() == Layer.Kind.VECTOR || layer.kind() == Layer.Kind.BUILDING_FOOTPRINTS) {
            return ofFeatures(layer, VectorFiles.open(layer.path(), epsg));
        }
        List<Raster> rasters = RasterFiles.open(layer.path(), epsg);
        return ofRasters(layer, rasters, RasterValues.sampled(rasters));
    }

    private static Layer.Kind kindOf(Path path, Raster first, RasterValues values) {
        boolean codes = !values.cellsByCode().isEmpty();
        if (RasterFiles.isColourPicture(first.file()) || named(path, PHOTO)) {
            return Layer.Kind.ORTHO_PHOTO;
        }
        if (named(path, POPULATION) || named(first.file(), POPULATION)) {
            return Layer.Kind.POPULATION;
        }
        if (named(path, BUILDINGS) || named(first.file(), BUILDINGS)) {
            return Layer.Kind.BUILDING_HEIGHTS;
        }
        if (first.format().matches("DTED|SRTM.*") || named(first.file(), TERRAIN)) {
            return Layer.Kind.TERRAIN;
        }
        boolean palette = RasterFiles.hasPalette(first.file());
        if (CoverScheme.detect(first, values).isPresent() || (codes && (palette || named(path, CLUTTER)))) {
            return Layer.Kind.CLUTTER;
        }
        return palette ? Layer.Kind.ORTHO_PHOTO : Layer.Kind.TERRAIN;
    }

    private static Proposal ofRasters(Layer guess, List<Raster> rasters, RasterValues values) {
        Raster first = rasters.get(0);
        LayerOptions options = guess.options();
        List<String> assumptions = new ArrayList<>();
        String content = "";
        if (guess.kind() == Layer.Kind.TERRAIN || guess.kind() == Layer.Kind.BUILDING_HEIGHTS) {
            double factor = LayerData.factor(first, options);
            content = ", with heights from " + Numbers.fixed(values.min() * factor, 0) + " to "
                    + Numbers.fixed(values.max() * factor, 0) + " m";
            if (options.heightUnit() == null && !first.format().matches("DTED|SRTM.*")) {
                assumptions.add(
                        first.declaredUnitM() == 1
                                ? "Heights are taken as metres"
                                : "Heights are in feet, as the file declares");
            }
            if (guess.kind() == Layer.Kind.TERRAIN
                    && options.surfaceModel() == null
                    && LayerData.isSurfaceModel(first, options)) {
                assumptions.add("By its name it is a surface model, which holds trees and roofs");
            }
        } else if (guess.kind() == Layer.Kind.CLUTTER) {
            if (options.scheme() == null && options.classIdsByCode().isEmpty()) {
                options = options.withScheme(CoverScheme.detect(first, values).orElse(null));
                CoverScheme scheme = options.scheme();
                assumptions.add(
                        scheme == null
                                ? "Its codes fit no known scheme: each must be given a class"
                                : "Its codes are read as " + scheme.label());
            }
            content = ", with " + values.cellsByCode().size() + " codes";
        } else if (guess.kind() == Layer.Kind.POPULATION) {
            content = values.complete() ? ", with " + Numbers.fixed(values.sum(), 0) + " people" : "";
            assumptions.add("Values are taken as people per cell, not as a density");
        }
        String description =
                (rasters.size() > 1 ? rasters.size() + " rasters, the first a " : "") + first.format() + " of "
                        + first.placement().width() + " × " + first.placement().height() + " pixels at "
                        + Numbers.fixed(first.pixelSizeM(), 1)
                        + " m, in " + first.placement().projection().name() + content
                        + (values.complete() || content.isEmpty() ? "" : " in a sample");
        Bounds bounds =
                rasters.stream().map(Raster::bounds).reduce(Bounds::union).orElseThrow();
        return new Proposal(guess.withOptions(options), description, bounds, assumptions, values, List.of());
    }

    private static Proposal ofFeatures(Layer guess, Features features) {
        List<String> assumptions = new ArrayList<>(features.warnings());
        String description =
                features.format() + " of " + features.all().size() + " features, in " + features.systemName();
        Layer layer = guess;
        if (guess.kind() == Layer.Kind.BUILDING_FOOTPRINTS) {
            Footprints footprints =
                    FileProblem.naming(guess.path(), () -> LayerData.footprints(features, guess.options()));
            description += footprints
                    .heightAttribute()
                    .map(name -> ", with " + footprints.measured() + " heights from '" + name + "'")
                    .orElse("");
            assumptions.addAll(footprints.assumptions());
            layer = guess.withOptions(guess.options()
                    .withHeightAttribute(footprints.heightAttribute().orElse(null)));
        }
        if (layer.attribution() == null
                && (named(layer.path(), word("osm"))
                        || features.attributeNames().contains("osm_id"))) {
            layer = layer.withAttribution("© OpenStreetMap contributors");
        }
        return new Proposal(layer, description, features.bounds(), assumptions, null, features.attributeNames());
    }

    private static boolean named(Path path, Pattern hint) {
        return hint.matcher(String.valueOf(path.getFileName())).find();
    }

    private static Pattern word(String choices) {
        return Pattern.compile("(?i)(?<![a-z])(" + choices + ")(?![a-z])");
    }
}
