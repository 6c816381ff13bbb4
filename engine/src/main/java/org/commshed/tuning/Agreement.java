package org.commshed.tuning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.model.Numbers;

/**
 * Measured beside predicted levels, as columns that are read by index. Both are levels at a 0 dBi receiver. A prediction
 * is NaN where there is none: for a sample of no cell, or of one with no terrain under it.
 */
public final class Agreement {
    private final Points points;
    private final double[] predictedDbm;

    /** The measured side. */
    interface Points {
        int size();

        int cellId(int index);

        String clutter(int index);

        double distanceKm(int index);

        double measuredDbm(int index);
    }

    /** How many errors fall in each bin, from the one that starts at {@code fromDb}. */
    public record Histogram(double fromDb, double binDb, List<Integer> counts) {}

    Agreement(Points points, double[] predictedDbm) {
        this.points = points;
        this.predictedDbm = predictedDbm;
    }

    public int size() {
        return predictedDbm.length;
    }

    public int cellId(int index) {
        return points.cellId(index);
    }

    public double distanceKm(int index) {
        return points.distanceKm(index);
    }

    public double measuredDbm(int index) {
        return points.measuredDbm(index);
    }

    public double predictedDbm(int index) {
        return predictedDbm[index];
    }

    /** Predicted minus measured. */
    public double errorDb(int index) {
        return predictedDbm[index] - points.measuredDbm(index);
    }

    /** The same columns, with no prediction for the indices that fail a test such as {@link FilteredSurvey#isKept}. */
    public Agreement only(IntPredicate kept) {
        double[] some = new double[size()];
        Arrays.setAll(some, i -> kept.test(i) ? predictedDbm[i] : Double.NaN);
        return new Agreement(points, some);
    }

    public ErrorStatistics statistics() {
        return ErrorStatistics.of(errors().toArray());
    }

    /** The figures of each cell, by its id. */
    public SortedMap<Integer, ErrorStatistics> byCell() {
        return grouped(points::cellId);
    }

    /** The figures of each clutter class, by its name; empty without a map of them. */
    public SortedMap<String, ErrorStatistics> byClutter() {
        SortedMap<String, ErrorStatistics> classes = grouped(points::clutter);
        classes.remove("");
        return classes;
    }

    public Histogram histogram(double binDb) {
        Numbers.requireWithin("The width of a bin", binDb, 0.1, 100, "dB");
        int[] bins = errors().mapToInt(error -> (int) Math.floor(error / binDb)).toArray();
        int first = Arrays.stream(bins).min().orElse(0);
        int[] counts = new int[Arrays.stream(bins).max().orElse(-1) - first + 1];
        Arrays.stream(bins).forEach(bin -> counts[bin - first]++);
        return new Histogram(first * binDb, binDb, Arrays.stream(counts).boxed().toList());
    }

    private DoubleStream errors() {
        return IntStream.range(0, size()).mapToDouble(this::errorDb).filter(Double::isFinite);
    }

    private <K extends Comparable<K>> SortedMap<K, ErrorStatistics> grouped(IntFunction<K> keyOf) {
        Map<K, DoubleStream.Builder> groups = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            if (Double.isFinite(errorDb(i))) {
                groups.computeIfAbsent(keyOf.apply(i), key -> DoubleStream.builder())
                        .add(errorDb(i));
            }
        }
        SortedMap<K, ErrorStatistics> figures = new TreeMap<>();
        groups.forEach((key, errors) ->
                figures.put(key, ErrorStatistics.of(errors.build().toArray())));
        return figures;
    }
}
