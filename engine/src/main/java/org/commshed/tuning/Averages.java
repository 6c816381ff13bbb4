package org.commshed.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/** The filtered samples of some surveys, averaged over bins, with the noise floors that were found in them. */
record Averages(List<Reading> readings, Map<Integer, NoiseFloor> floors, List<String> warnings) {
    static final int FEWEST = 10;

    static Averages of(List<FilteredSurvey> selections, boolean allowForFloors) {
        Map<Integer, NoiseFloor> allFloors = new TreeMap<>();
        List<String> warnings = new ArrayList<>();
        List<Map<Integer, NoiseFloor>> floors = new ArrayList<>();
        for (FilteredSurvey selection : selections) {
            warnings.addAll(selection.survey().warnings());
            Map<Integer, NoiseFloor> found = selection.floors();
            floors.add(allowForFloors ? found : Map.of());
            allFloors.putAll(floors.get(floors.size() - 1));
            warnings.addAll(floorWarnings(selection, found, allowForFloors));
        }
        for (int coarseness = 1; ; coarseness *= 2) {
            List<Reading> readings = new ArrayList<>();
            for (int i = 0; i < selections.size(); i++) {
                readings.addAll(selections.get(i).averaged(floors.get(i), coarseness));
            }
            if (readings.size() <= Tuner.MOST_PATHS || coarseness > 1000) {
                if (coarseness > 1) {
                    warnings.add("The bins are " + coarseness + " times as wide as asked, to keep within "
                            + Tuner.MOST_PATHS + " averages");
                }
                requireEnough(readings, selections, warnings);
                return new Averages(readings, allFloors, warnings);
            }
        }
    }

    /** The places on one plane for all cells, cut into folds. */
    static SpatialFolds folds(List<Reading> readings, @Nullable Double blockM) {
        Projection plane = Projection.utmAt(readings.get(0).position());
        List<Point> points = readings.stream()
                .map(reading -> plane.project(reading.position()))
                .toList();
        SpatialFolds folds = new SpatialFolds(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                blockM);
        if (folds.blockCount < SpatialFolds.FOLDS) {
            throw new InvalidInputException("The samples lie in only " + folds.blockCount + " blocks of "
                    + Numbers.plain(folds.blockM) + " m, and cross-validation needs " + SpatialFolds.FOLDS
                    + ". Measure over more ground, or choose smaller blocks");
        }
        return folds;
    }

    /** Refuses a survey that says nothing about how loss grows with distance. */
    void requireSpreadOfDistance() {
        double[] distances =
                readings.stream().mapToDouble(Reading::distanceM).sorted().toArray();
        if (distances[distances.length - 1] < 1.15 * distances[0]) {
            throw new InvalidInputException("The samples are all at one distance, about "
                    + Numbers.fixed(distances[distances.length / 2] / 1000, 2)
                    + " km, so a slope cannot be fitted. Measure nearer and farther, or fit the offset alone");
        }
    }

    private static void requireEnough(List<Reading> readings, List<FilteredSurvey> selections, List<String> warnings) {
        long usable = readings.stream().filter(reading -> !reading.isCensored()).count();
        if (usable < FEWEST) {
            String excluded = selections.stream()
                    .flatMap(selection -> selection.excluded().entrySet().stream())
                    .filter(entry -> entry.getKey() != FilteredSurvey.Reason.NO_CELL)
                    .map(entry -> ". The filter on " + entry.getKey().label() + " left out " + entry.getValue())
                    .collect(Collectors.joining());
            throw new InvalidInputException("Too few samples to tune: "
                    + selections.stream().mapToInt(FilteredSurvey::kept).sum()
                    + " give " + usable + " separate places, and at least " + FEWEST + " are needed" + excluded
                    + warnings.stream().limit(1).map(warning -> ". " + warning).collect(Collectors.joining()));
        }
    }

    private static List<String> floorWarnings(
            FilteredSurvey selection, Map<Integer, NoiseFloor> floors, boolean allowed) {
        return floors.entrySet().stream()
                .collect(Collectors.partitioningBy(
                        entry -> entry.getValue().pilesUp(),
                        Collectors.summarizingDouble(entry -> entry.getValue().readingDbm())))
                .entrySet()
                .stream()
                .filter(kind -> kind.getValue().getCount() > 0)
                .map(kind -> "Levels in '" + selection.survey().survey().name() + "' "
                        + (kind.getKey() ? "pile up" : "are cut off")
                        + " at a noise floor near "
                        + Numbers.fixed(kind.getValue().getAverage(), 0) + " dBm"
                        + (kind.getValue().getCount() > 1
                                ? " for " + kind.getValue().getCount() + " cells"
                                : "")
                        + (allowed
                                ? ". The fit allows for it, and errors are of what the receiver would log"
                                : ", which flattens the fitted slope"))
                .toList();
    }
}
