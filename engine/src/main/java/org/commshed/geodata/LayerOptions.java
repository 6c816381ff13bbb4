package org.commshed.geodata;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.CoverScheme;
import org.jspecify.annotations.Nullable;

/**
 * How a layer's files are read. Each that is null is found from the files, and each kind of layer ignores those that are not
 * its own.
 *
 * @param heightUnit of terrain and buildings; it overrides what a file declares
 * @param surfaceModel whether terrain holds trees and roofs; guessed from each file's name
 * @param assumedEpsg the coordinate system of files that name none
 * @param scheme what the codes of clutter mean
 * @param classIdsByCode the user's own meanings of those codes, which go before the scheme's
 * @param heightAttribute the attribute of footprints that holds their height
 */
public record LayerOptions(
        @Nullable HeightUnit heightUnit,
        @Nullable Boolean surfaceModel,
        @Nullable Integer assumedEpsg,
        @Nullable CoverScheme scheme,
        Map<Integer, Integer> classIdsByCode,
        @Nullable String heightAttribute) {
    public static final LayerOptions AUTOMATIC = new LayerOptions(null, null, null, null, Map.of(), null);

    public LayerOptions {
        classIdsByCode = Collections.unmodifiableMap(new TreeMap<>(classIdsByCode));
    }

    /** The class of a table that a code of clutter is read as. */
    public Optional<ClutterClass> classOfCode(int code, Clutter table) {
        if (classIdsByCode.containsKey(code) || scheme == CoverScheme.CLASS_IDS) {
            return table.byId(classIdsByCode.getOrDefault(code, code));
        }
        return Optional.ofNullable(scheme)
                .map(known -> known.covers().get(code))
                .flatMap(table::classOf);
    }

    public LayerOptions withHeightUnit(@Nullable HeightUnit value) {
        return new LayerOptions(value, surfaceModel, assumedEpsg, scheme, classIdsByCode, heightAttribute);
    }

    public LayerOptions withSurfaceModel(@Nullable Boolean value) {
        return new LayerOptions(heightUnit, value, assumedEpsg, scheme, classIdsByCode, heightAttribute);
    }

    public LayerOptions withAssumedEpsg(@Nullable Integer value) {
        return new LayerOptions(heightUnit, surfaceModel, value, scheme, classIdsByCode, heightAttribute);
    }

    public LayerOptions withScheme(@Nullable CoverScheme value) {
        return new LayerOptions(heightUnit, surfaceModel, assumedEpsg, value, classIdsByCode, heightAttribute);
    }

    public LayerOptions withClassIdsByCode(Map<Integer, Integer> value) {
        return new LayerOptions(heightUnit, surfaceModel, assumedEpsg, scheme, value, heightAttribute);
    }

    public LayerOptions withHeightAttribute(@Nullable String value) {
        return new LayerOptions(heightUnit, surfaceModel, assumedEpsg, scheme, classIdsByCode, value);
    }
}
