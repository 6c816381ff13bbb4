package org.commshed.tuning;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.calibration.CorrectionLayer;
import org.commshed.calibration.Covariance;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.calibration.FittedValue;
import org.commshed.calibration.Provenance;
import org.commshed.calibration.TunedCell;
import org.commshed.calibration.TunedModel;
import org.commshed.clutter.ClutterClass;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.prediction.Tuning;
import org.commshed.task.Progress;

/** One model fitted to averaged samples, and what is made of the fit: the tuned model, its figures and its warnings. */
final class Fit {
    private static final int MOST_MODEL_WARNINGS = 6;

    private final Catalog catalog;
    private final Propagation base;
    private final Averages averages;
    private final TuningOptions options;
    private final List<Problem.Own> own = new ArrayList<>();
    private final Problem problem;
    private final List<ClutterClass> classes;
    private final List<String> warnings = new ArrayList<>();

    Fit(Catalog catalog, Paths paths, Propagation base, Averages averages, TuningOptions options, Progress progress) {
        this.catalog = catalog;
        this.base = base;
        classes = paths.project.clutter().classes();
        this.averages = averages;
        this.options = options;
        List<Reading> readings = averages.readings();
        Cell cell = readings.get(0).from().cell();
        Radio radio = catalog.predictor(
                        base,
                        cell.frequencyMhz(),
                        cell.heightM(),
                        readings.get(0).heightM())
                .radio();
        List<Propagation> variants = new ArrayList<>(List.of(base));
        List<Parameter.Numeric> parameters = parametersToFit(readings);
        // The effect of a model's own parameter is found by changing it, and taken to be linear.
        parameters.forEach(parameter -> variants.add(
                base.with(parameter.name(), Double.toString(radio.number(parameter) + step(parameter, radio)))));
        List<Paths.Run> runs = paths.probe(variants, readings, progress);
        runs.stream()
                .map(run -> run.refusal)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(refusal -> {
                    throw new InvalidInputException(refusal);
                });
        for (int i = 0; i < parameters.size(); i++) {
            Parameter.Numeric parameter = parameters.get(i);
            double[] before = lossesDb(runs.get(0));
            double[] change = lossesDb(runs.get(i + 1));
            Arrays.setAll(change, row -> (change[row] - before[row]) / step(parameter, radio));
            own.add(new Problem.Own(
                    Coefficient.of(parameter),
                    radio.number(parameter),
                    Arrays.stream(change).boxed().toList()));
        }
        problem = problem(readings, runs.get(0), own, options);
        if (paths.isFlat()) {
            warnings.add("There is no terrain, so the ground is taken as flat");
        }
        warnings.addAll(averages.warnings());
        if (problem.readings.size() < readings.size()) {
            warnings.add(readings.size() - problem.readings.size()
                    + " averaged samples are over 2000 km from their cells, and are left out");
        }
        long levelled = problem.terms.stream().filter(PathTerms::levelled).count();
        if (levelled > 0) {
            warnings.add("Terrain is missing on the paths to " + levelled + " of " + readings.size()
                    + " averaged samples. The ground is taken as level from where it ends");
        }
        runs.get(0).warnings.stream().limit(MOST_MODEL_WARNINGS).forEach(warnings::add);
    }

    /** The problem of the readings that have a prediction. */
    static Problem problem(List<Reading> readings, Paths.Run run, List<Problem.Own> own, TuningOptions options) {
        List<Reading> known = IntStream.range(0, readings.size())
                .filter(i -> run.terms[i] != null)
                .mapToObj(readings::get)
                .toList();
        if (known.size() < Averages.FEWEST) {
            throw new InvalidInputException(
                    "The samples are over 2000 km from their cells: check the coordinates of both");
        }
        List<PathTerms> terms = Stream.of(run.terms).filter(Objects::nonNull).toList();
        return new Problem(known, terms, own, Averages.folds(known, options.blockM()), options);
    }

    TuningResult result(String name, List<FilteredSurvey> selections, List<Ranked> ranking, Progress progress) {
        double[] levels = problem.levelsDbm(problem.solution);
        Covariance covariance = null;
        Map<Integer, CorrectionLayer> layers = Map.of();
        if (options.correction()) {
            progress.describe("Kriging the residuals");
            Residuals residuals = new Residuals(
                    problem.readings, IntStream.range(0, levels.length).toArray(), levels, problem.solution.sigmaDb());
            covariance = residuals.covariance(progress);
            layers = residuals.layers(covariance, progress);
        }
        progress.describe("Cross-validating");
        Problem.Validation validated = problem.crossValidate(covariance, progress.part(0.3, 1));
        Agreement before = problem.agreement(problem.design.baseDbm);
        Agreement after = problem.agreement(levels);
        ErrorStatistics heldOut = validated.plain().statistics();
        List<FittedValue> values = problem.values();
        Propagation tuned = tuned(name);
        warnOf(tuned, values, levels);
        Provenance provenance = new Provenance(
                selections.stream()
                        .map(selection -> selection.survey().survey().name())
                        .toList(),
                selections.stream()
                        .anyMatch(selection -> selection.survey().survey().simulated()),
                selections.stream().mapToInt(FilteredSurvey::kept).sum(),
                LocalDate.now(ZoneId.systemDefault()).toString(),
                before.statistics(),
                after.statistics(),
                heldOut,
                covariance == null ? null : validated.corrected().statistics(),
                problem.folds.blockM,
                // Errors at a floor look smaller than they are.
                Math.max(heldOut.rmseDb(), averages.floors().isEmpty() ? 0 : problem.solution.sigmaDb()),
                values,
                warnings);
        TunedModel model = new TunedModel(
                tuned, problem.value(Coefficient.PATTERN, ""), options.correction(), cells(layers), provenance);
        return new TuningResult(model, before, after, validated.corrected(), exponent(), ranking, averages.floors());
    }

    private Propagation tuned(String name) {
        Propagation tuned = base;
        for (Problem.Own parameter : own) {
            double value = problem.value(parameter.coefficient(), "");
            if (value != parameter.start()) {
                tuned = tuned.with(parameter.coefficient().key(), Numbers.plain(value));
            }
        }
        return tuned.withTuning(new Tuning(
                name.strip(),
                problem.value(Coefficient.OFFSET, ""),
                problem.value(Coefficient.SLOPE, ""),
                problem.value(Coefficient.TX_HEIGHT, ""),
                problem.value(Coefficient.RX_HEIGHT, ""),
                problem.value(Coefficient.DIFFRACTION, ""),
                classes.stream()
                        .filter(type -> problem.value(Coefficient.CLUTTER, type.name()) != 0)
                        .collect(Collectors.toMap(
                                ClutterClass::id, type -> problem.value(Coefficient.CLUTTER, type.name())))));
    }

    private List<TunedCell> cells(Map<Integer, CorrectionLayer> layers) {
        Map<Integer, Transmitter> measured = new TreeMap<>();
        problem.readings.forEach(reading -> measured.put(reading.from().cell().id(), reading.from()));
        return measured.values().stream()
                .map(from -> new TunedCell(
                        from.cell().id(),
                        from.cell().name(),
                        from.position(),
                        from.cell().frequencyMhz(),
                        problem.trendOf(from.cell().id()),
                        layers.get(from.cell().id())))
                .toList();
    }

    private Exponent exponent() {
        Line line = lossLine(i -> problem.readings.get(i).levelDbm(), 1);
        return new Exponent(line.slope() / 10, line.at(-1), line.sd());
    }

    /** Path loss against log distance in km, for some levels and a weight on the antenna's pattern. */
    private Line lossLine(IntToDoubleFunction levelDbm, double patternWeight) {
        return Line.through(
                problem.terms.stream().mapToDouble(PathTerms::logDistance).toArray(),
                IntStream.range(0, problem.terms.size())
                        .mapToDouble(i -> {
                            PathTerms path = problem.terms.get(i);
                            return path.lossDb()
                                    + path.levelDbm()
                                    - levelDbm.applyAsDouble(i)
                                    - (patternWeight - 1) * path.patternDb();
                        })
                        .toArray());
    }

    private void warnOf(Propagation tuned, List<FittedValue> values, double[] levels) {
        if (options.robust() && !problem.regression.isRobust()) {
            warnings.add(
                    "A robust fit is not possible where a survey is cut off at a floor, so plain least squares are used");
        }
        double routeDbPerDecade =
                lossLine(i -> levels[i], problem.value(Coefficient.PATTERN, "")).slope();
        warnings.addAll(new Plausibility(catalog, tuned, problem).warnings(values, routeDbPerDecade));
    }

    /** The model's own parameters that were asked for, but for any whose default differs from cell to cell. */
    private List<Parameter.Numeric> parametersToFit(List<Reading> readings) {
        List<Radio> radios = readings.stream()
                .map(reading -> reading.from().cell())
                .distinct()
                .map(cell -> new Radio(
                        cell.frequencyMhz(),
                        cell.heightM(),
                        readings.get(0).heightM(),
                        base.kFactor(),
                        base.settings()))
                .toList();
        List<Parameter.Numeric> parameters = new ArrayList<>();
        for (Parameter.Numeric parameter : Coefficient.parametersOf(catalog, base)) {
            if (!options.coefficients().containsKey(parameter.name())) {
                continue;
            }
            if (radios.stream().map(radio -> radio.number(parameter)).distinct().count() == 1) {
                parameters.add(parameter);
            } else {
                warnings.add(
                        "'" + parameter.name()
                                + "' is not fitted, since it differs between the cells' frequencies. Fit the offset, or give it a value to start from");
            }
        }
        return parameters;
    }

    private static double step(Parameter.Numeric parameter, Radio radio) {
        double step = (parameter.max() - parameter.min()) / 100;
        return radio.number(parameter) + step > parameter.max() ? -step : step;
    }

    private static double[] lossesDb(Paths.Run run) {
        return Stream.of(run.terms)
                .filter(Objects::nonNull)
                .mapToDouble(PathTerms::lossDb)
                .toArray();
    }
}
