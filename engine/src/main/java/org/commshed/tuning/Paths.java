package org.commshed.tuning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.ObjIntConsumer;
import org.commshed.antenna.AimedAntenna;
import org.commshed.antenna.RadiationPattern;
import org.commshed.calibration.CellTuning;
import org.commshed.clutter.ClutterClass;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.model.Environment;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.path.GroundProfile;
import org.commshed.path.Landscape;
import org.commshed.path.PathLoss;
import org.commshed.path.PathPredictor;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.prediction.Tuning;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.RadioPath;
import org.commshed.project.Project;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** Runs models over the paths to readings. The ground of each is sampled once, however many models run over it. */
final class Paths {
    private static final int CHUNK = 32;
    private static final double LONGEST_M = 2e6;

    /** Coefficients under which each term that the predictor reports is the very thing that the coefficient scales. */
    private static final Tuning PROBE = new Tuning("probe", 0, 1, 1, 1, 2, Map.of());

    final Project project;
    private final Catalog catalog;
    private final Landscape landscape;
    private final PathPredictor predictor;
    private final boolean flat;

    /** What one model said about each reading; null where it has no path. */
    static final class Run {
        final @Nullable PathTerms[] terms;
        final Set<String> warnings = new ConcurrentSkipListSet<>();
        volatile @Nullable String refusal;
        private final Set<Setup> warnedOf = ConcurrentHashMap.newKeySet();

        private Run(int size) {
            terms = new PathTerms[size];
        }
    }

    /** The way to a reading. On flat, bare ground there is only a distance, so that models give their textbook values. */
    private record Way(
            Reading reading,
            RadiationPattern pattern,
            @Nullable GroundProfile ground,
            boolean levelled) {}

    /** What a predictor's standing warnings depend on. Clutter sets the environment, and among buildings even the model. */
    private record Setup(
            String model, @Nullable String environment, double frequencyMhz, double txHeightM, double rxHeightM) {}

    private record Answer(Predictor predictor, Prediction prediction, double departureSlope) {}

    Paths(Catalog catalog, Project project, Geodata geodata) {
        this.catalog = catalog;
        this.project = project;
        landscape = new Landscape(geodata, project.clutter());
        predictor = new PathPredictor(catalog, geodata, project);
        flat = geodata.terrain().bounds().isEmpty();
    }

    boolean isFlat() {
        return flat;
    }

    boolean hasTerrainUnder(LatLon site) {
        return flat || !Double.isNaN(landscape.geodata().terrain().elevationM(site));
    }

    String clutterAt(LatLon position) {
        return landscape.classifier().isEmpty()
                ? ""
                : landscape.classifier().at(position).map(ClutterClass::name).orElse("");
    }

    /** Runs untuned models, noting what tuning could scale. A model that refuses a path is given no more. */
    List<Run> probe(List<Propagation> models, List<Reading> readings, Progress progress) {
        List<Propagation> probes =
                models.stream().map(model -> model.withTuning(PROBE)).toList();
        List<Run> runs = models.stream().map(model -> new Run(readings.size())).toList();
        forEachWay(readings, progress, (way, index) -> {
            for (int i = 0; i < runs.size(); i++) {
                Run run = runs.get(i);
                try {
                    run.terms[index] = run.refusal == null ? terms(way, probes.get(i), run) : null;
                } catch (InvalidInputException e) {
                    run.refusal = e.getMessage();
                }
            }
        });
        return runs;
    }

    /** The level that the project predicts for each reading, with any tuning but without correction layers. */
    double[] levelsDbm(List<Reading> readings, Progress progress) {
        Map<Integer, Transmitter> current = new HashMap<>();
        Transmitter.allOf(project.network())
                .forEach(from -> current.put(from.cell().id(), from));
        double[] levels = new double[readings.size()];
        Arrays.fill(levels, Double.NaN);
        forEachWay(readings, progress, (way, index) -> {
            Transmitter from = current.get(way.reading().from().cell().id());
            if (from != null) {
                Answer answer = answer(way, project.propagationOf(from.cell()));
                CellTuning tuning = project.tuningOf(from.position(), from.cell());
                levels[index] = levelDbm(way, tuning.weigh(way.pattern()), answer)
                        - tuning.trend().lossDb(way.reading().distanceM());
            }
        });
        return levels;
    }

    /** 1 for each reading in line of sight, and otherwise 0. */
    double[] lineOfSight(List<Reading> readings, Progress progress) {
        double[] clear = new double[readings.size()];
        forEachWay(readings, progress, (way, index) -> {
            GroundProfile ground = way.ground();
            double txM = way.reading().from().cell().heightM();
            double rxM = Math.max(0.1, way.reading().heightM());
            double k = project.propagation().kFactor();
            RadioPath path = ground == null
                    ? GeometryCursor.withoutTerrain(way.reading().distanceM(), txM, rxM, k)
                    : GeometryCursor.over(ground.profile(), txM, rxM, k);
            clear[index] = path.lineOfSight() ? 1 : 0;
        });
        return clear;
    }

    private PathTerms terms(Way way, Propagation probe, Run run) {
        Answer answer = answer(way, probe);
        Cell cell = way.reading().from().cell();
        Setup setup = new Setup(
                answer.predictor().parts().get(0).id(),
                answer.predictor().radio().settings().get(Environment.PARAMETER.name()),
                cell.frequencyMhz(),
                cell.heightM(),
                way.reading().heightM());
        if (run.warnedOf.add(setup)) {
            run.warnings.addAll(answer.predictor().warnings());
        }
        Prediction prediction = answer.prediction();
        double probedDb = answer.predictor().tunedDb();
        double levelDbm = levelDbm(way, way.pattern(), answer);
        return new PathTerms(
                levelDbm + probedDb,
                prediction.lossDb() - probedDb,
                cell.powerDbm() - cell.feederLossDb() + way.pattern().peakGainDbi() - prediction.lossDb() - levelDbm,
                prediction.termDb(Tuning.DIFFRACTION),
                prediction.termDb(Tuning.SLOPE),
                prediction.termDb(Tuning.TX_HEIGHT),
                prediction.termDb(Tuning.RX_HEIGHT),
                prediction.effectiveHeightM(),
                way.levelled());
    }

    private static double levelDbm(Way way, RadiationPattern pattern, Answer answer) {
        Cell cell = way.reading().from().cell();
        double gainDbi = new AimedAntenna(pattern, cell.azimuthDeg(), cell.mechanicalTiltDeg())
                .gainDbi(way.reading().azimuthDeg(), Math.toDegrees(Math.atan(answer.departureSlope())));
        return cell.powerDbm()
                - cell.feederLossDb()
                + gainDbi
                - answer.prediction().lossDb();
    }

    private Answer answer(Way way, Propagation choice) {
        Reading reading = way.reading();
        Cell cell = reading.from().cell();
        GroundProfile ground = way.ground();
        if (ground != null) {
            PathLoss loss = predictor.predict(ground, choice, cell.frequencyMhz(), cell.heightM(), reading.heightM());
            return new Answer(loss.predictor(), loss.prediction(), loss.departureSlope());
        }
        Predictor bare = catalog.predictor(
                Landscape.located(choice, reading.from().position(), reading.position()),
                cell.frequencyMhz(),
                cell.heightM(),
                reading.heightM());
        return new Answer(
                bare,
                bare.predictAt(reading.distanceM() / 1000),
                (reading.heightM() - cell.heightM()) / reading.distanceM());
    }

    /** Visits the readings whose cells have terrain under them. */
    private void forEachWay(List<Reading> readings, Progress progress, ObjIntConsumer<Way> visitor) {
        Map<Integer, RadiationPattern> patterns = new ConcurrentHashMap<>();
        Parallel.forEach((readings.size() + CHUNK - 1) / CHUNK, progress, chunk -> {
            for (int i = chunk * CHUNK; i < Math.min(readings.size(), (chunk + 1) * CHUNK); i++) {
                Reading reading = readings.get(i);
                Cell cell = reading.from().cell();
                Way way = wayTo(reading, patterns.computeIfAbsent(cell.id(), id -> project.patternOf(cell)));
                if (way != null) {
                    visitor.accept(way, i);
                }
            }
        });
    }

    private @Nullable Way wayTo(Reading reading, RadiationPattern pattern) {
        if (reading.distanceM() > LONGEST_M) {
            return null;
        } else if (flat && landscape.isBare()) {
            return new Way(reading, pattern, null, false);
        }
        LatLon site = reading.from().position();
        LatLon end = reading.distanceM() > 2 * Reading.LEAST_DISTANCE_M
                ? reading.position()
                : site.travel(reading.azimuthDeg(), reading.distanceM());
        try {
            return new Way(
                    reading, pattern, flat ? predictor.levelledGround(site, end) : predictor.ground(site, end), false);
        } catch (InvalidInputException noTerrain) {
            return hasTerrainUnder(site) ? new Way(reading, pattern, predictor.levelledGround(site, end), true) : null;
        }
    }
}
