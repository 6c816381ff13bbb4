package org.commshed.tuning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.criteria.Gaussian;
import org.jspecify.annotations.Nullable;

/**
 * Maximum likelihood for a {@link Design} with normal errors, within bounds. With no floor this is least squares. Readings
 * piled at a floor are censored (J. Tobin, 1958), and a survey that lacks them is truncated. The robust form is Huber's.
 * Each step solves a bounded quadratic problem in the coefficients and ln σ, which is the last unknown.
 */
final class Regression {
    private static final double HUBER = 1.345;
    private static final double LEAST_SIGMA_DB = 0.01;
    private static final int STEPS = 60;

    private final Design design;
    private final double[] levelsDbm;
    private final @Nullable NoiseFloor[] floors;
    private final double huber;
    /** The mean of ψ(z)·z for normal errors, which makes the robust σ estimate the usual one. */
    private final double consistency;

    private final int count;
    private final BitSet held = new BitSet();

    /** The changes of the coefficients, followed by ln σ. */
    static final class Solution {
        final double[] values;

        private Solution(double[] values) {
            this.values = values;
        }

        double sigmaDb() {
            return Math.exp(values[values.length - 1]);
        }
    }

    /** One row's share of minus the log likelihood: its value, gradient and curvature in the level (m) and ln σ (s). */
    private record Share(double cost, double m, double s, double mm, double ms, double ss) {}

    /** Sets up a fit, holding each coefficient that {@code independent} readings could not determine. */
    Regression(Design design, double[] levelsDbm, @Nullable NoiseFloor[] floors, boolean robust, int independent) {
        this.design = design;
        this.levelsDbm = levelsDbm;
        this.floors = floors;
        // A truncated likelihood with Huber's long tails has no maximum.
        boolean truncated = Stream.of(floors).anyMatch(floor -> floor != null && !floor.pilesUp());
        huber = robust && !truncated ? HUBER : Double.POSITIVE_INFINITY;
        consistency = robust && !truncated ? 2 * Gaussian.below(HUBER) - 1 : 1;
        count = design.unknowns.size();
        holdUndetermined(independent);
    }

    boolean isHeld(int unknown) {
        return held.get(unknown);
    }

    boolean isRobust() {
        return huber == HUBER;
    }

    /** Fits some of the rows, starting from an earlier solution if there is one. */
    Solution solve(int[] rows, @Nullable Solution from) {
        double[] values = from == null ? start(rows) : from.values.clone();
        double cost = cost(rows, values);
        for (int round = 0; round < STEPS; round++) {
            double[] gradient = new double[count + 1];
            double[][] curvature = curvature(rows, values, gradient);
            double[] step = boundedStep(curvature, gradient, values);
            double[] next = values;
            double nextCost = Double.POSITIVE_INFINITY;
            for (double length = 1; length > 1e-3 && !(nextCost <= cost); length /= 2) {
                next = new double[count + 1];
                for (int i = 0; i <= count; i++) {
                    next[i] = clamp(i, values[i] + length * step[i]);
                }
                nextCost = cost(rows, next);
            }
            double gain = cost - nextCost;
            if (gain >= 0) {
                values = next;
                cost = nextCost;
            }
            if (!(gain > 1e-5)) {
                break;
            }
        }
        return new Solution(values);
    }

    /**
     * The standard error of each coefficient. Errors within a block of ground go together, so this is the sandwich
     * estimate over blocks (Liang and Zeger, 1986), and if possible no less than the plain one.
     */
    double[] standardErrors(int[] blocks, Solution solution) {
        int[] rows = IntStream.range(0, blocks.length).toArray();
        int[] free = IntStream.rangeClosed(0, count).filter(i -> !held.get(i)).toArray();
        RealMatrix inverse = solver(curvature(rows, solution.values, new double[count + 1]), free)
                .getInverse();
        Map<Integer, double[]> scores = new TreeMap<>();
        for (int row : rows) {
            Share share = share(row, solution.values, solution.sigmaDb());
            double[] score = scores.computeIfAbsent(blocks[row], block -> new double[count + 1]);
            design.addRow(row, -share.m(), score);
            score[count] += share.s();
        }
        double[] variances = new double[count + 1];
        for (double[] score : scores.values()) {
            double[] pull = inverse.operate(
                    Arrays.stream(free).mapToDouble(i -> score[i]).toArray());
            for (int i = 0; i < free.length; i++) {
                variances[free[i]] += pull[i] * pull[i] * scores.size() / Math.max(1, scores.size() - 1);
            }
        }
        // With sets, the plain variance is mostly that of the split between members and whole, which predicts nothing.
        boolean sets = design.unknowns.stream().anyMatch(Design.Unknown::shrunk);
        for (int i = 0; i < free.length - 1; i++) {
            if (!sets) {
                variances[free[i]] = Math.max(variances[free[i]], inverse.getEntry(i, i));
            }
        }
        return Arrays.stream(variances).map(Math::sqrt).toArray();
    }

    /** Sweeps the normal equations in order, so that a term is judged by what it adds to those before it. */
    private void holdUndetermined(int independent) {
        double[][] sums = new double[count + 1][count + 1];
        double[] none = new double[count];
        for (int row = 0; row < levelsDbm.length; row++) {
            double error = design.levelDbm(row, none) - levelsDbm[row];
            design.addSquare(row, 1, sums);
            design.addRow(row, error, sums[count]);
            sums[count][count] += error * error;
        }
        for (int i = 0; i < count; i++) {
            sums[i][count] = sums[count][i];
            sums[i][i] += design.unknowns.get(i).shrunk() ? 1e-3 : 0;
        }
        double sigmaDb = Math.max(1, Math.sqrt(sweep(sums, (i, left) -> left > 1e-6) / levelsDbm.length));
        sweep(sums, (i, left) -> {
            Design.Unknown unknown = design.unknowns.get(i);
            double information = left * independent / levelsDbm.length;
            held.set(i, !unknown.shrunk() && !(information * Math.pow(unknown.typical() / sigmaDb, 2) > 1));
            return !held.get(i);
        });
    }

    /** Eliminates each unknown that passes a test of what is left of its square; returns what is left of the errors'. */
    private double sweep(double[][] sums, BiPredicate<Integer, Double> takes) {
        double[][] left = Stream.of(sums).map(double[]::clone).toArray(double[][]::new);
        for (int pivot = 0; pivot < count; pivot++) {
            if (takes.test(pivot, left[pivot][pivot])) {
                for (int i = pivot + 1; i <= count; i++) {
                    double factor = left[i][pivot] / left[pivot][pivot];
                    for (int j = pivot + 1; j <= count; j++) {
                        left[i][j] -= factor * left[pivot][j];
                    }
                }
            }
        }
        return Math.max(0, left[count][count]);
    }

    private double[] start(int[] rows) {
        double[] values = new double[count + 1];
        Arrays.setAll(values, i -> clamp(i, 0));
        double[] errors = Arrays.stream(rows)
                .mapToDouble(row -> design.levelDbm(row, values) - levelsDbm[row])
                .toArray();
        values[count] = Math.log(1 + ErrorStatistics.of(errors).rmseDb());
        return values;
    }

    private double clamp(int unknown, double value) {
        if (unknown == count) {
            return Math.max(Math.log(LEAST_SIGMA_DB), value);
        }
        Design.Unknown range = design.unknowns.get(unknown);
        return Math.max(range.least(), Math.min(range.most(), held.get(unknown) ? 0 : value));
    }

    private double cost(int[] rows, double[] values) {
        double cost = 0;
        double sigma = Math.exp(values[count]);
        for (int row : rows) {
            cost += share(row, values, sigma).cost();
        }
        for (int i = 0; i < count; i++) {
            cost += design.unknowns.get(i).precision() * values[i] * values[i] / 2;
        }
        return cost;
    }

    private double[][] curvature(int[] rows, double[] values, double[] gradient) {
        double[][] curvature = new double[count + 1][count + 1];
        double sigma = Math.exp(values[count]);
        for (int row : rows) {
            Share share = share(row, values, sigma);
            design.addRow(row, -share.m(), gradient);
            gradient[count] += share.s();
            design.addSquare(row, share.mm(), curvature);
            design.addRow(row, -share.ms(), curvature[count]);
            curvature[count][count] += share.ss();
        }
        for (int i = 0; i < count; i++) {
            double precision = design.unknowns.get(i).precision();
            curvature[i][count] = curvature[count][i];
            curvature[i][i] += precision;
            gradient[i] += precision * values[i];
        }
        curvature[count][count] += 1e-6;
        return curvature;
    }

    private Share share(int row, double[] values, double sigma) {
        double mean = design.levelDbm(row, values);
        double z = (levelsDbm[row] - mean) / sigma;
        NoiseFloor floor = floors[row];
        double a = floor == null ? Double.NEGATIVE_INFINITY : (floor.limitDbm() - mean) / sigma;
        if (floor != null && floor.pilesUp() && z <= a) {
            double hazard = Gaussian.hazardBelow(a);
            double bend = Math.max(0, hazard * (hazard + a));
            return new Share(
                    -Gaussian.logBelow(a),
                    hazard / sigma,
                    hazard * a,
                    bend / (sigma * sigma),
                    bend * a / sigma,
                    bend * a * a);
        }
        if (floor != null && !floor.pilesUp() && a > -6) {
            // The curvature is the covariance of z and z² under the truncated normal distribution.
            double mean1 = Gaussian.hazardBelow(-a);
            double mean2 = 1 + a * mean1;
            double b = Math.min(a, 4);
            double h = Gaussian.hazardBelow(-b);
            return new Share(
                    values[count] + z * z / 2 + Gaussian.logBelow(-a),
                    (mean1 - z) / sigma,
                    mean2 - z * z,
                    (1 + b * h - h * h) / (sigma * sigma),
                    ((2 + b * b) * h - h * (1 + b * h)) / sigma,
                    3 + (3 * b + b * b * b) * h - (1 + b * h) * (1 + b * h));
        }
        double pull = Math.max(-huber, Math.min(huber, z));
        double weight = Math.abs(z) > huber ? pull / z : 1;
        return new Share(
                consistency * values[count] + pull * (z - pull / 2),
                -pull / sigma,
                consistency - pull * z,
                weight / (sigma * sigma),
                pull / sigma,
                pull * z + consistency);
    }

    /** The step to the least of a quadratic within the bounds, by an active set. */
    private double[] boundedStep(double[][] curvature, double[] gradient, double[] values) {
        double[] step = new double[count + 1];
        BitSet fixed = (BitSet) held.clone();
        RealMatrix matrix = new Array2DRowRealMatrix(curvature, false);
        for (int round = 0; round < 4 * count + 8; round++) {
            int[] free =
                    IntStream.rangeClosed(0, count).filter(i -> !fixed.get(i)).toArray();
            double[] slope = matrix.operate(step);
            double[] move = free.length == 0
                    ? new double[0]
                    : solver(curvature, free)
                            .solve(new ArrayRealVector(Arrays.stream(free)
                                    .mapToDouble(i -> -gradient[i] - slope[i])
                                    .toArray()))
                            .toArray();
            double length = 1;
            int blocking = -1;
            for (int k = 0; k < free.length; k++) {
                double at = values[free[k]] + step[free[k]];
                double allowed = clamp(free[k], at + move[k]);
                if (allowed != at + move[k] && (allowed - at) / move[k] < length) {
                    length = Math.max(0, (allowed - at) / move[k]);
                    blocking = free[k];
                }
            }
            for (int k = 0; k < free.length; k++) {
                step[free[k]] += length * move[k];
            }
            if (blocking >= 0) {
                fixed.set(blocking);
                continue;
            }
            double[] after = matrix.operate(step);
            OptionalInt inward = fixed.stream()
                    .filter(i -> {
                        double at = values[i] + step[i];
                        return Math.abs(clamp(i, at - 1e-6 * Math.signum(gradient[i] + after[i])) - at) > 5e-7;
                    })
                    .findFirst();
            if (inward.isEmpty()) {
                break;
            }
            fixed.clear(inward.getAsInt());
        }
        return step;
    }

    private static DecompositionSolver solver(double[][] matrix, int[] part) {
        return new LUDecomposition(new Array2DRowRealMatrix(matrix, false).getSubMatrix(part, part), 0).getSolver();
    }
}
