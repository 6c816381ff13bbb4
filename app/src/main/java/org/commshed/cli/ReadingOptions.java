package org.commshed.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellList;
import org.commshed.celllist.ColumnMapping;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.CoverScheme;
import org.commshed.geodata.HeightUnit;
import org.commshed.geodata.Layer;
import org.commshed.geodata.LayerOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say what geodata files do not say themselves. They hold for the files named on the command line. */
final class ReadingOptions {
    @Option(
            names = "--terrain-unit",
            paramLabel = "UNIT",
            converter = UnitName.class,
            description = "The unit of the terrain's heights: m, ft or us-ft (as the file declares, or m).")
    @Nullable
    HeightUnit terrainUnit;

    @Option(
            names = "--surface-model",
            arity = "0..1",
            paramLabel = "true|false",
            description = "Whether the terrain holds trees and roofs (guessed from its name).")
    @Nullable
    Boolean surfaceModel;

    @Option(
            names = "--building-unit",
            paramLabel = "UNIT",
            converter = UnitName.class,
            description = "The unit of the buildings' heights: m, ft or us-ft.")
    @Nullable
    HeightUnit buildingUnit;

    @Option(
            names = "--height-attribute",
            paramLabel = "NAME",
            description = "The attribute of footprints that holds their height (found by its name).")
    @Nullable
    String heightAttribute;

    @Option(
            names = "--assume-epsg",
            paramLabel = "CODE",
            converter = EpsgCode.class,
            description = "The coordinate system of files that name none.")
    @Nullable
    Integer assumedEpsg;

    @Option(
            names = "--clutter-scheme",
            paramLabel = "NAME",
            converter = SchemeName.class,
            description =
                    "What the clutter's codes mean: worldcover, nlcd, corine, corine-grid, copernicus-100m or class-ids (detected).")
    @Nullable
    CoverScheme scheme;

    @Option(
            names = "--clutter-code",
            split = ",",
            paramLabel = "CODE=CLASS",
            description = "The class of one code, by name or id, as in 3=forest. Repeatable.")
    Map<Integer, String> classesByCode = new LinkedHashMap<>();

    /** A layer with those of the options that were given and that its kind has. */
    Layer applyTo(Layer layer, Clutter table) {
        LayerOptions options = layer.options().withAssumedEpsg(assumedEpsg);
        return layer.withOptions(
                switch (layer.kind()) {
                    case TERRAIN -> options.withHeightUnit(terrainUnit).withSurfaceModel(surfaceModel);
                    case BUILDING_HEIGHTS, BUILDING_FOOTPRINTS ->
                        options.withHeightUnit(buildingUnit).withHeightAttribute(heightAttribute);
                    case CLUTTER ->
                        options.withScheme(scheme)
                                .withClassIdsByCode(classesByCode.entrySet().stream()
                                        .collect(Collectors.toMap(
                                                Map.Entry::getKey, code -> classId(code.getValue(), table))));
                    case VECTOR, ORTHO_PHOTO, POPULATION -> options;
                });
    }

    /** A list's columns with the system of {@code --assume-epsg}, if its coordinates cannot be degrees. */
    ColumnMapping applyTo(CellList list, ColumnMapping mapping) {
        return list.needsCoordinateSystem(mapping) || mapping.has(CellColumn.POSITION)
                ? mapping.withEpsg(assumedEpsg)
                : mapping;
    }

    private static int classId(String typed, Clutter table) {
        return Choices.named(
                        "--clutter-code",
                        typed,
                        table.classes(),
                        row -> typed.matches("\\d+") ? String.valueOf(row.id()) : row.name())
                .id();
    }

    static final class UnitName implements CommandLine.ITypeConverter<HeightUnit> {
        @Override
        public HeightUnit convert(String text) {
            return Choices.named(
                    text.replaceFirst("(?i)f(ee|oo)t$", "ft").replaceFirst("(?i)^met(re|er)s?$", "m"),
                    List.of(HeightUnit.values()),
                    HeightUnit::symbol);
        }
    }

    static final class SchemeName implements CommandLine.ITypeConverter<CoverScheme> {
        @Override
        public CoverScheme convert(String text) {
            return Choices.named(text, List.of(CoverScheme.values()), Choices::nameOf);
        }
    }

    static final class EpsgCode implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            String digits = text.strip().replaceFirst("(?i)^EPSG:?", "");
            if (!digits.matches("\\d{4,6}")) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not an EPSG code, such as 27700");
            }
            return Integer.valueOf(digits);
        }
    }
}
