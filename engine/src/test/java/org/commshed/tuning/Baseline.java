package org.commshed.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The plain method that tuning must beat, for one transmitter: a line in log distance, and simple kriging of what it
 * leaves. Residuals are averaged over 10 m, an exponential variogram with a nugget is fitted to them by weighted least
 * squares, and each prediction uses the nearest 32.
 */
final class Baseline {
    private static final int LAGS = 20;
    private static final int NEIGHBOURS = 32;

    private final Line line;
    private final List<double[]> points;
    private double nugget;
    private double sill;
    private double rangeM;

    Baseline(List<Reading> samples) {
        line = Line.through(
                samples.stream()
                        .mapToDouble(sample -> Math.log10(sample.distanceM()))
                        .toArray(),
                samples.stream().mapToDouble(Reading::levelDbm).toArray());
        points = samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> SpatialFolds.square(sample.eastM(), sample.northM(), 10),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(bin -> new double[] {
                    mean(bin, Reading::eastM),
                    mean(bin, Reading::northM),
                    mean(bin, sample -> sample.levelDbm() - lineDbm(sample))
                })
                .toList();
        fitVariogram(mean(samples, Reading::distanceM));
    }

    double lineDbm(Reading sample) {
        return line.at(Math.log10(sample.distanceM()));
    }

    double levelDbm(Reading sample) {
        double[] place = {sample.eastM(), sample.northM()};
        List<double[]> near = points.stream()
                .sorted(Comparator.comparingDouble(point -> gapM(point, place)))
                .limit(NEIGHBOURS)
                .toList();
        double[][] matrix = new double[near.size()][near.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = sill * Math.exp(-gapM(near.get(i), near.get(j)) / rangeM) + (i == j ? nugget : 0);
            }
        }
        return lineDbm(sample)
                + new LUDecomposition(new Array2DRowRealMatrix(matrix))
                        .getSolver()
                        .solve(new ArrayRealVector(
                                near.stream().mapToDouble(point -> point[2]).toArray()))
                        .dotProduct(new ArrayRealVector(near.stream()
                                .mapToDouble(point -> sill * Math.exp(-gapM(point, place) / rangeM))
                                .toArray()));
    }

    /** Lags grow geometrically from 10 m. Weights are the square roots of the numbers of pairs. */
    private void fitVariogram(double longestM) {
        double[] counts = new double[LAGS];
        double[] gaps = new double[LAGS];
        double[] halves = new double[LAGS];
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                double gapM = gapM(points.get(i), points.get(j));
                int lag = (int) Math.max(0, LAGS * Math.log(gapM / 10) / Math.log(longestM / 10));
                if (lag < LAGS) {
                    counts[lag]++;
                    gaps[lag] += gapM;
                    halves[lag] += Math.pow(points.get(i)[2] - points.get(j)[2], 2) / 2;
                }
            }
        }
        double variance = points.stream()
                .mapToDouble(point -> point[2] * point[2])
                .average()
                .orElseThrow();
        double best = Double.POSITIVE_INFINITY;
        for (double range = 10; range < 3 * longestM; range *= 1.2) {
            for (int percent = 2; percent < 100; percent += 2) {
                double misfit = 0;
                for (int lag = 0; lag < LAGS; lag++) {
                    if (counts[lag] > 0) {
                        double model =
                                variance * (1 - (1 - percent / 100.0) * Math.exp(-gaps[lag] / counts[lag] / range));
                        misfit += Math.sqrt(counts[lag]) * Math.pow(halves[lag] / counts[lag] / model - 1, 2);
                    }
                }
                if (misfit < best) {
                    best = misfit;
                    nugget = variance * percent / 100;
                    sill = variance - nugget;
                    rangeM = range;
                }
            }
        }
    }

    private static double gapM(double[] a, double[] b) {
        return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));
    }

    private static double mean(List<Reading> samples, ToDoubleFunction<Reading> value) {
        return samples.stream().mapToDouble(value).average().orElseThrow();
    }
}
