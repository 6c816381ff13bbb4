package org.commshed.tuning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.commshed.criteria.Gaussian;

/**
 * The level below which a survey could not measure a cell. Fitted as if it were not there, it flattens the slope.
 *
 * @param pilesUp whether weaker signals were logged at the floor; otherwise they are missing from the survey
 * @param limitDbm the level at or below which a reading tells only that the signal was no stronger
 * @param readingDbm what such readings show on average
 */
public record NoiseFloor(boolean pilesUp, double limitDbm, double readingDbm) {
    private static final int FEWEST = 50;
    private static final double WINDOW_DB = 3;

    /**
     * Looks for a floor in one reading from each place. The thresholds are our own.
     *
     * @param logDistances log10 of the distance of each
     */
    static Optional<NoiseFloor> in(double[] levelsDbm, double[] logDistances) {
        if (levelsDbm.length < FEWEST) {
            return Optional.empty();
        }
        double[] sorted = Arrays.stream(levelsDbm).sorted().toArray();
        if (sorted[sorted.length * 99 / 100] < sorted[0] + 4 * WINDOW_DB) {
            return Optional.empty();
        }
        return clamp(sorted).or(() -> heap(sorted)).or(() -> cut(sorted, levelsDbm, logDistances));
    }

    /** The mean of what a receiver with this floor would log, where the level is normally distributed. */
    double expectedReadingDbm(double meanDbm, double sdDb) {
        double z = (limitDbm - meanDbm) / sdDb;
        if (!pilesUp) {
            return meanDbm + sdDb * Gaussian.hazardBelow(-z);
        }
        double share = Gaussian.below(z);
        return share * readingDbm + (1 - share) * meanDbm + sdDb * Gaussian.density(z);
    }

    /** A receiver that reports one least value: there are far more of it than of each value just above. */
    private static Optional<NoiseFloor> clamp(double[] sorted) {
        int lowest = count(sorted, sorted[0], sorted[0] + 1e-3);
        double stepDb = Math.min(2, sorted[lowest] - sorted[0]);
        double usual = count(sorted, sorted[0] + 1e-3, sorted[0] + 4.001) * Math.max(stepDb, 0.25) / 4;
        return lowest >= Math.max(5, sorted.length / 100) && lowest > 2 * usual + 2 * Math.sqrt(usual)
                ? Optional.of(new NoiseFloor(true, sorted[0] + stepDb / 2, sorted[0]))
                : Optional.empty();
    }

    /** A receiver that reports its own noise: a narrow heap at the bottom of the histogram. */
    private static Optional<NoiseFloor> heap(double[] sorted) {
        double bottom = sorted[sorted.length / 100];
        double top = DoubleStream.iterate(bottom, from -> from <= bottom + 2, from -> from + 0.25)
                        .boxed()
                        .max(Comparator.comparingInt(from -> count(sorted, from, from + WINDOW_DB)))
                        .orElseThrow()
                + WINDOW_DB;
        int heap = count(sorted, top - WINDOW_DB, top);
        int above = count(sorted, top, top + WINDOW_DB);
        if (heap < 0.1 * sorted.length || heap < 1.5 * above + 4 * Math.sqrt(heap)) {
            return Optional.empty();
        }
        double limit = top - 1e-3;
        return Optional.of(new NoiseFloor(
                true,
                limit,
                Arrays.stream(sorted).filter(level -> level <= limit).average().orElseThrow()));
    }

    /** A receiver that logs nothing when it hears nothing: the histogram ends in a cliff, where a fitted line expects a tail. */
    private static Optional<NoiseFloor> cut(double[] sorted, double[] levelsDbm, double[] logDistances) {
        Line line = Line.through(logDistances, levelsDbm);
        double stepDb = Math.min(2, sorted[count(sorted, sorted[0], sorted[0] + 1e-3)] - sorted[0]);
        double limit = sorted[0] - stepDb / 2;
        double expectedBelow = Arrays.stream(logDistances)
                .map(x -> Gaussian.below((limit - line.at(x)) / Math.max(0.01, line.sd())))
                .sum();
        return expectedBelow > Math.max(6, 0.01 * sorted.length)
                        && count(sorted, limit, limit + WINDOW_DB) > Math.max(8, 0.03 * sorted.length)
                ? Optional.of(new NoiseFloor(false, limit, limit))
                : Optional.empty();
    }

    private static int count(double[] values, double from, double to) {
        return (int) Arrays.stream(values)
                .filter(value -> value >= from && value < to)
                .count();
    }
}
