package org.commshed.tuning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.calibration.FittedValue;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.LogPreview;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Survey;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.commshed.testing.Worlds;

/** Simulated surveys about one place, written to a log and read back as a user's would be. */
final class Simulation {
    static final Catalog CATALOG = Catalog.installed();
    static final LatLon SITE = new LatLon(50, 9);
    static final Geodata FLAT = Geodata.of(Terrain.NONE);

    /** Where a sample is taken. */
    record Spot(Cell cell, LatLon position, double distanceM, double azimuthDeg, double heightM) {}

    private Simulation() {}

    static Project project(Cell... cells) {
        return Project.named("Simulated")
                .withPropagation(Worlds.freeSpace())
                .withCoverage(CoverageSettings.DEFAULT.withSize(3, 30))
                .withNetwork(new Network(List.of(new Site(1, "Site", SITE, List.of(cells)))));
    }

    /** Spots from 100 m to 5 km out, evenly in log distance, of each cell in turn. */
    static List<Spot> spots(Project project, int count, double... heightsM) {
        Random random = new Random(7);
        List<Cell> cells = project.network().cells();
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double distanceM = 100 * Math.pow(50, random.nextDouble());
                    double azimuthDeg = 360 * random.nextDouble() - 180;
                    return new Spot(
                            cells.get(i % cells.size()),
                            SITE.travel(azimuthDeg, distanceM),
                            distanceM,
                            azimuthDeg,
                            heightsM[random.nextInt(heightsM.length)]);
                })
                .toList();
    }

    /** A survey whose samples have the given levels; a NaN is a sample that was not heard. */
    static Survey survey(Path folder, List<Spot> spots, ToDoubleFunction<Spot> levelDbm) throws IOException {
        StringBuilder text = new StringBuilder("transmitter,lat,lon,level_dbm,rx_height_m\n");
        spots.forEach(spot -> text.append(String.format(
                Locale.ROOT,
                "%s,%.8f,%.8f,%.3f,%s%n",
                spot.cell().name(),
                spot.position().latDeg(),
                spot.position().lonDeg(),
                levelDbm.applyAsDouble(spot),
                spot.heightM())));
        return surveyOf(Files.writeString(Files.createTempFile(folder, "simulated", ".csv"), text))
                .withSimulated(true);
    }

    static Survey surveyOf(Path log) {
        LogPreview preview = Logs.preview(log);
        return preview.survey(1, preview.mapping());
    }

    static MatchedSurvey match(Project project, Geodata ground, Survey survey) {
        return new Tuner(CATALOG, project, ground).match(survey, Logs.read(survey, Progress.NONE), Progress.NONE);
    }

    static TuningResult tune(Project project, Geodata ground, Survey survey, TuningOptions options) {
        FilteredSurvey selection = match(project, ground, survey).select(survey.filter(), Progress.NONE);
        return new Tuner(CATALOG, project, ground).tune("Tuned", List.of(selection), options, Progress.NONE);
    }

    static FittedValue value(TuningResult result, String key) {
        return result.model().provenance().coefficients().stream()
                .filter(value -> value.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
