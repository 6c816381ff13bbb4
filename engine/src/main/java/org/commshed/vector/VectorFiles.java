package org.commshed.vector;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;
import org.commshed.storage.Sidecars;
import org.commshed.table.TextFile;
import org.jspecify.annotations.Nullable;

/** Opens GeoJSON, Shapefile (also zipped), GeoPackage, KML and KMZ, telling them apart by their content. */
public final class VectorFiles {
    /** The most that a file, or one that is unzipped, may hold. */
    static final long MAX_BYTES = 512L << 20;

    private static final Pattern EXTENSIONS = Pattern.compile("(?i).*\\.(geojson|shp|gpkg|kml|kmz)");

    private VectorFiles() {}

    /**
     * The features of a file, or of the vector files in a folder and its subfolders.
     *
     * @throws MissingCoordinateSystem if a file names no system, and none is assumed
     * @throws FileProblem if there are none, or a file cannot be read
     */
    public static Features open(Path fileOrFolder, @Nullable Integer assumedEpsg) {
        FeatureCollector collector = new FeatureCollector();
        for (Path named :
                Files.isDirectory(fileOrFolder) ? DataFiles.in(fileOrFolder, EXTENSIONS) : List.of(fileOrFolder)) {
            Path file = mainFile(named);
            FileProblem.naming(file, () -> read(file, assumedEpsg, collector));
        }
        return FileProblem.naming(fileOrFolder, collector::finish);
    }

    /** Whether a file is, or is named as, one of these formats; or a folder holds one. */
    public static boolean recognises(Path fileOrFolder) {
        if (Files.isDirectory(fileOrFolder)) {
            return !DataFiles.in(fileOrFolder, EXTENSIONS).isEmpty();
        }
        Path file = mainFile(fileOrFolder);
        String start = DataFiles.start(file);
        if (EXTENSIONS.matcher(file.toString()).matches()) {
            return true;
        }
        if (start.startsWith("PK")) {
            return FileProblem.naming(file, () -> {
                try (Archive archive = new Archive(file)) {
                    return !archive.named(".shp").isEmpty()
                            || !archive.named(".kml").isEmpty();
                }
            });
        }
        return isKml(start)
                || DataFiles.asText(start).matches("(?s)\\{.*\"(features|coordinates|FeatureCollection)\".*");
    }

    /** The .shp for any part of a Shapefile; otherwise the file itself. */
    public static Path mainFile(Path file) {
        return file.toString().matches("(?i).*\\.(dbf|shx|cpg|prj)")
                ? Sidecars.find(file, "shp").orElse(file)
                : file;
    }

    private static FeatureCollector read(Path file, @Nullable Integer assumedEpsg, FeatureCollector into)
            throws IOException {
        String start = DataFiles.start(file);
        if (start.startsWith("SQLite format 3")) {
            GeoPackageReader.read(file, assumedEpsg, into);
            return into;
        }
        FileProblem.requireFile(file, MAX_BYTES);
        if (start.startsWith("\0\0'\n")) {
            ShapefileReader.read(
                    file,
                    extension -> {
                        Optional<Path> part =
                                extension.equals("shp") ? Optional.of(file) : Sidecars.find(file, extension);
                        return part.isPresent() ? Files.newInputStream(part.get()) : null;
                    },
                    assumedEpsg,
                    into);
        } else if (start.startsWith("PK")) {
            readArchive(file, assumedEpsg, into);
        } else if (isKml(start)) {
            readKml(file, into);
        } else if (DataFiles.asText(start).startsWith("{")) {
            GeoJsonReader.read(file, assumedEpsg, into);
        } else {
            throw new InvalidInputException(
                    DataFiles.isWebPage(start)
                            ? "this is a web page, not map data. The download probably failed"
                            : "this is not GeoJSON, a Shapefile, a GeoPackage, KML or KMZ");
        }
        return into;
    }

    private static void readKml(Path file, FeatureCollector into) throws IOException {
        try (BufferedReader text = TextFile.open(file).reader()) {
            KmlReader.read(text, "KML", into);
        }
    }

    private static void readArchive(Path file, @Nullable Integer assumedEpsg, FeatureCollector into)
            throws IOException {
        try (Archive archive = new Archive(file)) {
            List<String> shapefiles = archive.named(".shp");
            for (String name : shapefiles) {
                String stem = name.substring(0, name.length() - "shp".length());
                ShapefileReader.read(file, extension -> archive.open(stem + extension), assumedEpsg, into);
            }
            // The root of a KMZ may hold only links to the others, so all are read.
            for (String name : shapefiles.isEmpty() ? archive.named(".kml") : List.<String>of()) {
                try (InputStream in = Objects.requireNonNull(archive.open(name))) {
                    KmlReader.read(in, "KMZ", into);
                }
            }
        }
    }

    private static boolean isKml(String start) {
        return DataFiles.asText(start).matches("(?s)(?=<).*<(\\w+:)?(kml|Placemark)[\\s>].*");
    }
}
