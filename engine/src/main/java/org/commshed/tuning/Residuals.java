package org.commshed.tuning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.calibration.Anchor;
import org.commshed.calibration.CorrectionLayer;
import org.commshed.calibration.Covariance;
import org.commshed.criteria.Gaussian;
import org.commshed.geo.LatLon;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/** Measured minus predicted levels, gathered into the anchors of each cell's correction layer. */
final class Residuals {
    private static final double ANCHOR_SPACING_M = 20;
    private static final int IMPUTATIONS = 2;

    private final List<Reading> readings;
    private final double[] levelsDbm;
    private final double sigmaDb;
    /** For each cell, the readings of each anchor. */
    private final Map<Integer, List<List<Integer>>> groups = new TreeMap<>();

    Residuals(List<Reading> readings, int[] rows, double[] levelsDbm, double sigmaDb) {
        this.readings = readings;
        this.levelsDbm = levelsDbm;
        this.sigmaDb = sigmaDb;
        Map<Integer, Map<Long, List<Integer>>> squares = new TreeMap<>();
        for (int row : rows) {
            Reading reading = readings.get(row);
            squares.computeIfAbsent(reading.from().cell().id(), id -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            SpatialFolds.square(reading.eastM(), reading.northM(), ANCHOR_SPACING_M),
                            key -> new ArrayList<>())
                    .add(row);
        }
        squares.forEach((id, cell) -> groups.put(id, List.copyOf(cell.values())));
    }

    /** What a receiver would log, given the model's level and the correction. */
    static double expectedDbm(Reading reading, double levelDbm, CorrectionLayer layer) {
        CorrectionLayer.Estimate estimate = layer.at(reading.eastM(), reading.northM());
        NoiseFloor floor = reading.floor();
        // In a survey that is cut off, the anchors have already lost the noise that fell below the floor.
        double noiseDb = floor != null && floor.pilesUp() ? layer.covariance().noiseDb() : 0;
        return reading.expectedDbm(levelDbm + estimate.correctionDb(), Math.hypot(estimate.uncertaintyDb(), noiseDb));
    }

    /** One covariance for all the cells. */
    Covariance covariance(Progress progress) {
        Covariance fitted = Covariance.fittedTo(
                groups.values().stream().map(this::fromModel).toList(), progress);
        // Readings at a floor hide some of the spread, which the regression has recovered.
        return readings.stream().anyMatch(Reading::isCensored) ? fitted.scaledTo(sigmaDb) : fitted;
    }

    /** A layer for each cell. A reading at the floor counts as its expected level, given those around it. */
    Map<Integer, CorrectionLayer> layers(Covariance covariance, Progress progress) {
        Map<Integer, CorrectionLayer> layers = new HashMap<>();
        groups.forEach((id, cell) -> {
            LatLon site = readings.get(cell.get(0).get(0)).from().position();
            List<Anchor> anchors = fromModel(cell);
            int[] censored = IntStream.range(0, cell.size())
                    .filter(i -> cell.get(i).stream()
                            .anyMatch(row -> readings.get(row).isCensored()))
                    .toArray();
            for (int round = 0; round < IMPUTATIONS && censored.length > 0; round++) {
                CorrectionLayer layer = new CorrectionLayer(site, covariance, anchors);
                Parallel.forEach(censored.length, progress.quiet(), i -> {
                    CorrectionLayer.Estimate around = layer.without(censored[i]);
                    anchors.set(
                            censored[i],
                            anchor(
                                    cell.get(censored[i]),
                                    around.correctionDb(),
                                    Math.hypot(around.uncertaintyDb(), covariance.noiseDb())));
                });
            }
            layers.put(id, new CorrectionLayer(site, covariance, anchors));
        });
        return layers;
    }

    private List<Anchor> fromModel(List<List<Integer>> cell) {
        return cell.stream().map(rows -> anchor(rows, 0, sigmaDb)).collect(Collectors.toCollection(ArrayList::new));
    }

    private Anchor anchor(List<Integer> rows, double priorDb, double priorSdDb) {
        double east = 0;
        double north = 0;
        double residual = 0;
        double total = 0;
        for (int row : rows) {
            Reading reading = readings.get(row);
            NoiseFloor floor = reading.floor();
            // Repeats at one place share much of their error, so many count as no more than two.
            double weight = 2.0 * reading.samples() / (reading.samples() + 1);
            double db = floor != null && reading.isCensored()
                    ? priorDb
                            - priorSdDb
                                    * Gaussian.hazardBelow((floor.limitDbm() - levelsDbm[row] - priorDb) / priorSdDb)
                    : reading.levelDbm() - levelsDbm[row];
            east += weight * reading.eastM();
            north += weight * reading.northM();
            residual += weight * db;
            total += weight;
        }
        return new Anchor(east / total, north / total, residual / total, total);
    }
}
