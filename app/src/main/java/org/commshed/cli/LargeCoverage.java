package org.commshed.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.Mosaic;
import org.commshed.project.ProjectDigest;
import org.commshed.raster.GeoTiffWriter;
import org.commshed.storage.AtomicFiles;
import org.commshed.task.Progress;

/** The files of {@code commshed coverage PROJECT} for a network that is too large for memory. */
final class LargeCoverage {
    private static final String UNFINISHED = ".commshed-unfinished";

    private final Path out;
    private final Mosaic mosaic;

    /** Computes the squares that an earlier run has not left in the working folder. */
    LargeCoverage(Calculation calculation, Path out, Progress progress) {
        this.out = out;
        mosaic = Mosaic.compute(
                calculation, out.resolve(UNFINISHED).resolve(ProjectDigest.of(calculation.project())), progress);
    }

    Coverage summarise(Report report) {
        Coverage coverage = mosaic.summary();
        report.warnAll(coverage.warnings());
        report.count("resumed_squares", "Squares kept from an earlier run", mosaic.resumedSquares());
        return coverage;
    }

    void addTo(AtomicFiles files, List<String> attribution) {
        String credit = String.join("; ", attribution);
        files.add(out.resolve("level.tif"), file -> GeoTiffWriter.write(mosaic.levelDbm(), credit, file));
        files.add(out.resolve("server.tif"), file -> GeoTiffWriter.write(mosaic.server(), credit, file));
        files.add(out.resolve("sinr.tif"), file -> GeoTiffWriter.write(mosaic.sinrDb(), credit, file));
    }

    /** Call it once the files are in place: until then, another run can take up the squares. */
    void removeWorkingFolder(Report report) {
        try (Stream<Path> left = Files.walk(out.resolve(UNFINISHED))) {
            for (Path file : left.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            report.warn(
                    "The working folder " + out.resolve(UNFINISHED) + " could not be removed. It is safe to delete");
        }
    }
}
