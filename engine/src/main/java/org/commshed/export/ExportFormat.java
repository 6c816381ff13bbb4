package org.commshed.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.storage.FileProblem;

/** The formats that a result can be written in. */
public enum ExportFormat {
    TIF("GeoTIFF of the values"),
    PNG("PNG with a world file"),
    KMZ("KMZ for Google Earth"),
    GEOJSON("Contour polygons in GeoJSON"),
    GPKG("Contour polygons in GeoPackage");

    private final String label;

    ExportFormat(String label) {
        this.label = label;
    }

    /** The format that a file's name asks for, or a {@link FileProblem} that lists the extensions. */
    public static ExportFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.tiff$", ".tif");
        return Stream.of(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst()
                .orElseThrow(() -> new FileProblem(
                        file,
                        "the name must end in "
                                + Stream.of(values())
                                        .map(ExportFormat::extension)
                                        .collect(Collectors.joining(", "))));
    }

    public String label() {
        return label;
    }

    /** Such as ".tif". */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }
}
