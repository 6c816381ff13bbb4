package org.commshed.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;
import org.jspecify.annotations.Nullable;

/** Opens raster files, telling their format from their content where it can be told. */
public final class RasterFiles {
    private static final Pattern EXTENSIONS = Pattern.compile("(?i).*\\.(tiff?|hgt|hgt\\.gz|zip|asc|dt[0-2])");

    private RasterFiles() {}

    /**
     * The rasters in a file, or in the raster files of a folder and its subfolders. Only headers are read.
     *
     * @throws FileProblem if there are none, or one cannot be read
     */
    public static List<Raster> open(Path fileOrFolder) {
        return open(fileOrFolder, null);
    }

    /**
     * Like {@link #open(Path)}, with a system to assume for files that name none.
     *
     * @throws MissingCoordinateSystem if one names none, and none is assumed
     */
    public static List<Raster> open(Path fileOrFolder, @Nullable Integer assumedEpsg) {
        return files(fileOrFolder).stream()
                .flatMap(file ->
                        FileProblem.naming(file, () -> openFile(file, assumedEpsg, file.equals(fileOrFolder))).stream())
                .toList();
    }

    /** The pictures in a GeoTIFF or a folder of them, as rasters of colours, 0xRRGGBB. */
    public static List<Raster> openPictures(Path fileOrFolder, @Nullable Integer assumedEpsg) {
        return files(fileOrFolder).stream()
                .map(file -> FileProblem.naming(file, () -> {
                    if (!isTiff(DataFiles.start(file))) {
                        throw new InvalidInputException("a photo must be a GeoTIFF, and this is not one");
                    }
                    return GeoTiffRaster.open(file, assumedEpsg, true);
                }))
                .toList();
    }

    /** Whether a file is a TIFF of red, green and blue. */
    public static boolean isColourPicture(Path file) {
        int photometric = photometric(file);
        return photometric == 2 || photometric == 6;
    }

    /** Whether a file is a TIFF whose values stand for the colours of a palette. */
    public static boolean hasPalette(Path file) {
        return photometric(file) == 3;
    }

    /** Whether a file is, or is named as, a raster; or a folder holds one. */
    public static boolean recognises(Path fileOrFolder) {
        if (Files.isDirectory(fileOrFolder)) {
            return !DataFiles.in(fileOrFolder, EXTENSIONS).isEmpty();
        }
        String start = DataFiles.start(fileOrFolder);
        return isTiff(start)
                || DtedRaster.recognises(start)
                || AsciiRaster.recognises(start)
                || EXTENSIONS.matcher(fileOrFolder.toString()).matches();
    }

    private static List<Path> files(Path fileOrFolder) {
        List<Path> files =
                Files.isDirectory(fileOrFolder) ? DataFiles.in(fileOrFolder, EXTENSIONS) : List.of(fileOrFolder);
        if (files.isEmpty()) {
            throw new FileProblem(fileOrFolder, "the folder holds no GeoTIFF, .hgt, ESRI ASCII or DTED file");
        }
        return files;
    }

    private static List<Raster> openFile(Path file, @Nullable Integer assumedEpsg, boolean alone) throws IOException {
        String start = DataFiles.start(file);
        if (isTiff(start)) {
            return List.of(GeoTiffRaster.open(file, assumedEpsg, false));
        }
        if (start.startsWith("PK")) {
            return HgtRaster.openZipped(file);
        }
        if (DtedRaster.recognises(start)) {
            return List.of(DtedRaster.open(file, start));
        }
        if (AsciiRaster.recognises(start)) {
            return List.of(AsciiRaster.open(file, assumedEpsg, alone));
        }
        if (DataFiles.isWebPage(start)) {
            throw new InvalidInputException("this is a web page, not a raster. The download probably failed");
        }
        if (file.toString().matches("(?i).*\\.hgt(\\.gz)?")) {
            return List.of(HgtRaster.open(file));
        }
        throw new InvalidInputException("this is not a GeoTIFF, an SRTM .hgt tile, an ESRI ASCII grid or a DTED cell");
    }

    private static int photometric(Path file) {
        return isTiff(DataFiles.start(file)) ? FileProblem.naming(file, () -> GeoTiffRaster.photometric(file)) : 1;
    }

    private static boolean isTiff(String start) {
        return start.matches("(?s)(II[*+]\0|MM\0[*+]).*");
    }
}
