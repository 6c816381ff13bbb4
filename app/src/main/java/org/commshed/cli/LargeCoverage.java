package org.commshed.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.Mosaic;
import org.commshed.geodata.Geodata;
import org.commshed.project.Project;
import org.commshed.project.ProjectDigest;
import org.commshed.raster.GeoTiffWriter;
import org.commshed.storage.AtomicFiles;
import org.commshed.task.Progress;

/** The files of {@code commshed coverage PROJECT} for a network that is too large for memory. */
final class LargeCoverage {
    private static final String UNFINISHED = ".commshed-unfinished";

    private LargeCoverage() {}

    static Coverage write(Calculation calculation, Geodata ground, Path out, Report report, Progress progress) {
        Project project = calculation.project();
        Mosaic mosaic =
                Mosaic.compute(calculation, out.resolve(UNFINISHED).resolve(ProjectDigest.of(project)), progress);
        Coverage coverage = mosaic.summary();
        String credit = String.join("; ", ground.attribution(project.layers()));
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(out.resolve("level.tif"), file -> GeoTiffWriter.write(mosaic.levelDbm(), credit, file));
            files.add(out.resolve("server.tif"), file -> GeoTiffWriter.write(mosaic.server(), credit, file));
            files.add(out.resolve("sinr.tif"), file -> GeoTiffWriter.write(mosaic.sinrDb(), credit, file));

            files.commit();
        }
        report.warnAll(coverage.warnings());
        report.count("resumed_squares", "Squares kept from an earlier run", mosaic.resumedSquares());
        try (Stream<Path> left = Files.walk(out.resolve(UNFINISHED))) {
            for (Path file : left.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            report.warn(
                    "The working folder " + out.resolve(UNFINISHED) + " could not be removed. It is safe to delete");
        }
        return coverage;
    }
}
