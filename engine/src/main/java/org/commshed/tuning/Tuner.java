package org.commshed.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.commshed.calibration.CorrectionLayer;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Survey;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * Compares a project's predictions with measurements, and tunes models to them. Geodata with no terrain stands for flat
 * ground. It holds nothing but its three inputs, so make a new one for each version of the project.
 */
public final class Tuner {
    /** The most paths that are predicted for one purpose. Beyond it, samples share the path of a wider bin. */
    static final int MOST_PATHS = 100_000;

    private static final int RANKED_PATHS = 1200;
    /** Tuned models that are this close are equal. One within its range is preferred, then the one that needed least tuning. */
    private static final double TIE_DB = 0.1;

    private final Catalog catalog;
    private final Project project;
    private final Geodata geodata;
    private final Paths paths;

    public Tuner(Catalog catalog, Project project, Geodata geodata) {
        this.catalog = catalog;
        this.project = project;
        this.geodata = geodata;
        paths = new Paths(catalog, project, geodata);
    }

    /** Finds each sample's cell. Match again when the sites, cells, antennas, layers, equipment or assignment change. */
    public MatchedSurvey match(Survey survey, Samples samples, Progress progress) {
        return new MatchedSurvey(paths, survey, samples, progress);
    }

    /** The sites that a survey's samples could be of. A change to any other leaves its match and comparison as they are. */
    public List<Site> sitesHeard(Survey survey, Samples samples) {
        Network network = project.network();
        CellMatcher matcher = new CellMatcher(network, survey.assignment());
        return samples.sources().stream()
                .flatMap(source -> matcher.candidates(source).stream())
                .distinct()
                .flatMap(place -> network.siteOf(network.cells().get(place).id()).stream())
                .toList();
    }

    /** Every sample, unfiltered, beside what the project predicts for it, with whatever tuning its cell has. */
    public Agreement compare(MatchedSurvey survey, Progress progress) {
        return compare(survey, Map.of(), 0, progress);
    }

    /**
     * Every sample of a survey that was not fitted, unfiltered, beside a tuned model. A noise floor of the fitted surveys
     * is taken to hold for this one too, unless it has readings well below it.
     */
    public Agreement score(TuningResult result, MatchedSurvey survey, Progress progress) {
        Map<Integer, NoiseFloor> floors = new HashMap<>(result.floors());
        Map<Integer, Integer> surplus = new HashMap<>();
        for (int i = 0; i < survey.size(); i++) {
            NoiseFloor floor = floors.get(survey.cellId(i));
            if (floor != null) {
                // More than one in fifty.
                surplus.merge(survey.cellId(i), survey.measuredDbm(i) < floor.readingDbm() - 4 ? 49 : -1, Integer::sum);
            }
        }
        floors.keySet().removeIf(id -> surplus.getOrDefault(id, 0) > 0);
        return new Tuner(catalog, TunedModels.applyToAll(project, result.model()), geodata)
                .compare(survey, floors, result.model().provenance().sigmaDb(), progress);
    }

    /**
     * Every model of the catalogue, tuned and cross-validated, best first; those that refuse come last. A large survey is
     * thinned for this.
     *
     * @throws InvalidInputException if there are too few samples
     */
    public List<Ranked> rank(List<FilteredSurvey> selections, TuningOptions options, Progress progress) {
        return ranking(Averages.of(selections, options.floors()).readings(), options, progress);
    }

    /**
     * Tunes a model.
     *
     * @throws InvalidInputException if there are too few samples, or they are all at one distance, or the model refuses
     */
    public TuningResult tune(String name, List<FilteredSurvey> selections, TuningOptions options, Progress progress) {
        Averages averages = Averages.of(selections, options.floors());
        if (options.coefficients().containsKey(Coefficient.SLOPE.key())) {
            averages.requireSpreadOfDistance();
        }
        requireTerrainUnderCells(averages.readings());
        Propagation chosen = options.model();
        List<Ranked> ranking =
                chosen == null ? ranking(averages.readings(), options, progress.part(0, 0.3)) : List.of();
        Propagation base = chosen == null ? ranking.get(0).propagation() : chosen.withTuning(null);
        progress.describe("Tuning " + catalog.model(base.model()).description().name());
        return new Fit(catalog, paths, base, averages, options, progress.part(0.3, 0.6))
                .result(name, selections, ranking, progress.part(0.6, 1));
    }

    private List<Ranked> ranking(List<Reading> all, TuningOptions options, Progress progress) {
        progress.describe("Ranking the models");
        requireTerrainUnderCells(all);
        List<Reading> readings = new ArrayList<>(all);
        Collections.shuffle(readings, new Random(1));
        List<Reading> some = readings.subList(0, Math.min(RANKED_PATHS, readings.size()));
        Propagation settings = Objects.requireNonNullElse(options.model(), project.propagation())
                .withTuning(null);
        List<Propagation> models = catalog.models().stream()
                .map(model -> settings.withModel(model.description().id()))
                .toList();
        List<Paths.Run> runs = paths.probe(models, some, progress.part(0, 0.7));
        List<Ranked> ranking = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            progress.report(0.7 + 0.3 * i / models.size());
            Paths.Run run = runs.get(i);
            String refusal = run.refusal;
            if (refusal != null) {
                ranking.add(new Ranked(models.get(i), null, null, List.of(refusal)));
                continue;
            }
            Problem problem = Fit.problem(some, run, List.of(), options);
            ranking.add(new Ranked(
                    models.get(i),
                    problem.agreement(problem.design.baseDbm).statistics(),
                    problem.crossValidate(null, progress.quiet()).plain().statistics(),
                    List.copyOf(run.warnings)));
        }
        ranking.sort(Comparator.comparingDouble(ranked -> rmseDb(ranked.tuned())));
        double tiedDb = rmseDb(ranking.get(0).tuned()) + TIE_DB;
        ranking.subList(0, (int) ranking.stream()
                        .filter(ranked -> rmseDb(ranked.tuned()) <= tiedDb)
                        .count())
                .sort(Comparator.comparing((Ranked ranked) -> !ranked.notes().isEmpty())
                        .thenComparingDouble(ranked -> rmseDb(ranked.untuned())));
        return List.copyOf(ranking);
    }

    private Agreement compare(
            MatchedSurvey survey, Map<Integer, NoiseFloor> floors, double sigmaDb, Progress progress) {
        Map<Integer, CorrectionLayer> layers = new HashMap<>();
        for (Transmitter from : Transmitter.allOf(project.network())) {
            CorrectionLayer layer =
                    project.tuningOf(from.position(), from.cell()).correction();
            if (layer != null) {
                layers.put(from.cell().id(), layer);
            }
        }
        return new Agreement(survey, survey.perSample(MOST_PATHS, readings -> {
            double[] levels = paths.levelsDbm(readings, progress.part(0, 0.8));
            Parallel.forEach(levels.length, progress.part(0.8, 1), i -> {
                int cellId = readings.get(i).from().cell().id();
                Reading reading = readings.get(i).withFloor(floors.get(cellId));
                CorrectionLayer layer = layers.get(cellId);
                levels[i] = layer == null
                        ? reading.expectedDbm(levels[i], sigmaDb)
                        : Residuals.expectedDbm(reading, levels[i], layer);
            });
            return levels;
        }));
    }

    private void requireTerrainUnderCells(List<Reading> readings) {
        Map<LatLon, String> sites = new LinkedHashMap<>();
        readings.forEach(reading -> sites.putIfAbsent(
                reading.from().position(), reading.from().cell().name()));
        sites.forEach((site, name) -> {
            if (!paths.hasTerrainUnder(site)) {
                throw new InvalidInputException("There is no terrain under '" + name + "' at " + site + " (tile "
                        + Terrain.tileName(site) + ")");
            }
        });
    }

    private static double rmseDb(@Nullable ErrorStatistics errors) {
        return errors == null || errors.samples() == 0 ? Double.POSITIVE_INFINITY : errors.rmseDb();
    }
}
