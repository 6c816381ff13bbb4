package org.commshed.raster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.FileProblem;

/** Opens raster files, telling their format from their content where it can be told. */
public final class RasterFiles {
    private static final Pattern EXTENSIONS = Pattern.compile("(?i)[^.].*\\.(tiff?|hgt|hgt\\.gz|zip)");

    private RasterFiles() {}

    /**
     * The rasters in a file, or in the raster files of a folder and its subfolders. Only headers are read.
     *
     * @throws FileProblem if there are none, or one cannot be read
     */
    public static List<Raster> open(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            return openFile(fileOrFolder);
        }
        try (Stream<Path> files = Files.walk(fileOrFolder, 4, FileVisitOption.FOLLOW_LINKS)) {
            List<Raster> rasters = files.filter(Files::isRegularFile)
                    .filter(file -> EXTENSIONS
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .sorted()
                    .flatMap(file -> openFile(file).stream())
                    .toList();
            if (rasters.isEmpty()) {
                throw new FileProblem(fileOrFolder, "the folder holds no GeoTIFF or .hgt file");
            }
            return rasters;
        } catch (IOException e) {
            throw FileProblem.of(fileOrFolder, e);
        } catch (UncheckedIOException e) {
            throw FileProblem.of(fileOrFolder, Objects.requireNonNull(e.getCause()));
        }
    }

    private static List<Raster> openFile(Path file) {
        FileProblem.requireFile(file, Long.MAX_VALUE);
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
            if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
                return List.of(GeoTiffRaster.open(file));
            }
            if (start.startsWith("PK")) {
                return HgtRaster.openZipped(file);
            }
            if (start.matches("(?is)(\u00ef\u00bb\u00bf)?\\s*<(!doctype|html|head|\\?xml|error).*")) {
                throw new InvalidInputException("this is a web page, not a raster. The download probably failed");
            }
            if (file.toString().matches("(?i).*\\.hgt(\\.gz)?")) {
                return List.of(HgtRaster.open(file));
            }
            throw new InvalidInputException("this is not a GeoTIFF or an SRTM .hgt tile");
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        } catch (InvalidInputException e) {
            throw new FileProblem(file, String.valueOf(e.getMessage()), e);
        }
    }
}
