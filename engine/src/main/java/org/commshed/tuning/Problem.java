package org.commshed.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.calibration.CorrectionLayer;
import org.commshed.calibration.Covariance;
import org.commshed.calibration.FittedValue;
import org.commshed.calibration.Trend;
import org.commshed.measurement.Range;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** One model set against averaged readings: its coefficients fitted to all of them, and to each fold's share. */
final class Problem {
    /** A clutter class gets a loss of its own only if it was measured in this many blocks. */
    private static final int LEAST_BLOCKS_PER_CLASS = 3;

    private static final int LEAST_BLOCKS_PER_SLOPE = 10;

    final Design design;
    final Regression regression;
    final Regression.Solution solution;
    final List<Reading> readings;
    final List<PathTerms> terms;
    final SpatialFolds folds;
    private final TuningOptions options;
    private final Map<String, DoubleSummaryStatistics> logDistances = new HashMap<>();

    /** A model's own parameter, and how much loss one unit of it adds to each reading. */
    record Own(Coefficient coefficient, double start, List<Double> lossDb) {}

    /** Each reading as predicted from the other folds, without and with correction layers. */
    record Validation(Agreement plain, Agreement corrected) {}

    Problem(List<Reading> readings, List<PathTerms> terms, List<Own> own, SpatialFolds folds, TuningOptions options) {
        this.readings = readings;
        this.terms = terms;
        this.folds = folds;
        this.options = options;
        design = new Design(terms.stream().mapToDouble(PathTerms::levelDbm).toArray());
        add(Coefficient.OFFSET, path -> 1);
        addSet(Coefficient.CELL_OFFSETS, Problem::cellOf, 1, row -> 1);
        add(Coefficient.SLOPE, PathTerms::logDistance);
        addSet(Coefficient.CLUTTER, Reading::clutter, LEAST_BLOCKS_PER_CLASS, row -> 1);
        add(Coefficient.DIFFRACTION, PathTerms::diffractionDb);
        add(Coefficient.PATTERN, PathTerms::patternDb);
        add(Coefficient.RX_HEIGHT, PathTerms::logRxHeight);
        add(Coefficient.TX_HEIGHT, PathTerms::logTxHeight);
        own.forEach(parameter -> design.add(
                unknown(parameter.coefficient(), parameter.start()),
                parameter.lossDb().stream().mapToDouble(db -> db).toArray()));
        readings.forEach(reading -> logDistances
                .computeIfAbsent(cellOf(reading), cell -> new DoubleSummaryStatistics())
                .accept(Math.log10(reading.distanceM() / 1000)));
        addSet(
                Coefficient.CELL_SLOPES,
                Problem::cellOf,
                LEAST_BLOCKS_PER_SLOPE,
                row -> Math.log10(readings.get(row).distanceM() / 1000)
                        - Objects.requireNonNull(logDistances.get(cellOf(readings.get(row))))
                                .getAverage());
        regression = new Regression(
                design,
                readings.stream().mapToDouble(Reading::levelDbm).toArray(),
                readings.stream().map(Reading::floor).toArray(NoiseFloor[]::new),
                options.robust(),
                folds.blockCount);
        solution = regression.solve(IntStream.range(0, readings.size()).toArray(), null);
    }

    /** The level of each reading under a solution. */
    double[] levelsDbm(Regression.Solution fitted) {
        return IntStream.range(0, readings.size())
                .mapToDouble(i -> design.levelDbm(i, fitted.values))
                .toArray();
    }

    /** What the receivers would log, if the true levels were spread about these as the fit says. */
    Agreement agreement(double[] levelsDbm) {
        double[] expected = new double[levelsDbm.length];
        Arrays.setAll(expected, i -> readings.get(i).expectedDbm(levelsDbm[i], solution.sigmaDb()));
        return Reading.agreement(readings, expected);
    }

    /** Predicts each fold from the others. Without a covariance there are no correction layers. */
    Validation crossValidate(@Nullable Covariance covariance, Progress progress) {
        double[] plain = new double[readings.size()];
        double[] corrected = new double[readings.size()];
        Arrays.fill(plain, Double.NaN);
        Arrays.fill(corrected, Double.NaN);
        Parallel.forEach(SpatialFolds.FOLDS, progress, fold -> {
            int[] rows = folds.fitted(fold);
            if (rows.length < 2) {
                return;
            }
            Regression.Solution fitted = regression.solve(rows, solution);
            double[] levels = levelsDbm(fitted);
            Map<Integer, CorrectionLayer> layers = covariance == null
                    ? Map.of()
                    : new Residuals(readings, rows, levels, fitted.sigmaDb()).layers(covariance, progress);
            for (int i : folds.scored(fold)) {
                progress.checkCancelled();
                Reading reading = readings.get(i);
                plain[i] = reading.expectedDbm(levels[i], fitted.sigmaDb());
                CorrectionLayer layer = layers.get(reading.from().cell().id());
                corrected[i] = layer == null ? plain[i] : Residuals.expectedDbm(reading, levels[i], layer);
            }
        });
        return new Validation(Reading.agreement(readings, plain), Reading.agreement(readings, corrected));
    }

    /** The fitted value of a coefficient, or of a member of a set, or its untuned value if it took no part. */
    double value(Coefficient coefficient, String member) {
        String key = key(coefficient, member);
        return IntStream.range(0, design.unknowns.size())
                .filter(i -> design.unknowns.get(i).key().equals(key))
                .mapToDouble(this::value)
                .findFirst()
                .orElse(coefficient.untuned());
    }

    Trend trendOf(int cellId) {
        String cell = Integer.toString(cellId);
        DoubleSummaryStatistics logs = Objects.requireNonNull(logDistances.get(cell));
        return new Trend(
                value(Coefficient.CELL_OFFSETS, cell),
                value(Coefficient.CELL_SLOPES, cell),
                Math.pow(10, logs.getMin()),
                Math.pow(10, logs.getAverage()),
                Math.pow(10, logs.getMax()));
    }

    List<FittedValue> values() {
        double[] errors = regression.standardErrors(folds.blocks, solution);
        List<FittedValue> values = new ArrayList<>();
        for (int i = 0; i < design.unknowns.size(); i++) {
            Design.Unknown unknown = design.unknowns.get(i);
            double value = value(i);
            boolean atBound =
                    Math.min(value - unknown.bounds().low(), unknown.bounds().high() - value) < 1e-7;
            values.add(new FittedValue(
                    unknown.key(),
                    unknown.label(),
                    unknown.unit(),
                    value,
                    errors[i],
                    regression.isHeld(i)
                            ? FittedValue.State.HELD
                            : atBound ? FittedValue.State.AT_BOUND : FittedValue.State.FITTED));
        }
        return values;
    }

    private double value(int index) {
        Design.Unknown unknown = design.unknowns.get(index);
        return Math.max(
                unknown.bounds().low(), Math.min(unknown.bounds().high(), unknown.start() + solution.values[index]));
    }

    private void add(Coefficient coefficient, ToDoubleFunction<PathTerms> term) {
        if (options.coefficients().containsKey(coefficient.key())) {
            design.add(
                    unknown(coefficient, coefficient.untuned()),
                    terms.stream().mapToDouble(term).toArray());
        }
    }

    private void addSet(
            Coefficient set, Function<Reading, String> memberOf, int leastBlocks, IntToDoubleFunction term) {
        boolean slopes = set.equals(Coefficient.CELL_SLOPES);
        Map<String, Set<Integer>> blocks = new TreeMap<>();
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < readings.size(); i++) {
            String member = memberOf.apply(readings.get(i));
            blocks.computeIfAbsent(member, key -> new HashSet<>()).add(folds.blocks[i]);
            names.put(
                    member,
                    set.equals(Coefficient.CLUTTER)
                            ? member
                            : readings.get(i).from().cell().name());
        }
        // A lone member is the offset, or the slope, under another name.
        boolean lone = blocks.size() == 1
                && options.coefficients().containsKey((slopes ? Coefficient.SLOPE : Coefficient.OFFSET).key());
        // Slopes are drawn toward the common one as if each block were a single reading.
        double typical = set.typical()
                * (slopes
                        ? Math.sqrt(blocks.values().stream().mapToInt(Set::size).sum() / (double) readings.size())
                        : 1);
        if (lone || !options.coefficients().containsKey(set.key())) {
            return;
        }
        Map<String, Integer> places = new HashMap<>();
        List<Design.Unknown> unknowns = new ArrayList<>();
        blocks.forEach((member, seenIn) -> {
            if (!member.isEmpty() && seenIn.size() >= leastBlocks) {
                places.put(member, unknowns.size());
                unknowns.add(new Design.Unknown(
                        key(set, member),
                        (set.equals(Coefficient.CLUTTER) ? "Loss of " : slopes ? "Slope of " : "Offset of ")
                                + names.get(member),
                        set.unit(),
                        0,
                        bounds(set),
                        typical,
                        true));
            }
        });
        design.add(
                unknowns,
                readings.stream()
                        .mapToInt(reading -> places.getOrDefault(memberOf.apply(reading), -1))
                        .toArray(),
                term);
    }

    private Design.Unknown unknown(Coefficient coefficient, double start) {
        return new Design.Unknown(
                coefficient.key(),
                coefficient.label(),
                coefficient.unit(),
                start,
                bounds(coefficient),
                coefficient.typical(),
                false);
    }

    /** The user's bounds, cut to what a tuned model can hold or, for a model's own parameter, to what the model accepts. */
    private Range bounds(Coefficient coefficient) {
        Range asked = options.coefficients().getOrDefault(coefficient.key(), Range.ANY);
        Range limits = !Coefficient.GENERIC.contains(coefficient)
                ? coefficient.bounds()
                : coefficient.untuned() == 1 ? new Range(0.0, 10.0) : new Range(-1000.0, 1000.0);
        if (asked.low() > limits.high() || asked.high() < limits.low()) {
            throw new InvalidInputException("The bounds of '" + coefficient.key() + "' must leave a value from "
                    + Numbers.plain(limits.low()) + " to " + Numbers.plain(limits.high()));
        }
        double low = Math.max(asked.low(), limits.low());
        double high = Math.min(asked.high(), limits.high());
        return new Range(low, high);
    }

    private static String cellOf(Reading reading) {
        return Integer.toString(reading.from().cell().id());
    }

    private static String key(Coefficient coefficient, String member) {
        return member.isEmpty() ? coefficient.key() : coefficient.key() + ":" + member;
    }
}
