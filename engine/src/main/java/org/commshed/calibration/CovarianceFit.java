package org.commshed.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.commshed.task.Progress;

/**
 * Maximum likelihood for a {@link Covariance}, in the approximation of A. V. Vecchia (Estimation and model identification
 * for continuous spatial processes, 1988): anchors are put in random order, and each is predicted from the nearest of
 * those before it. Only a fixed number are predicted, so the cost hardly grows with the survey.
 */
final class CovarianceFit {
    private static final int TARGETS = 1000;
    private static final int NEIGHBOURS = 14;
    private static final int STEPS = 90;
    private static final long SEED = 1;

    private final List<Neighbourhood> targets = new ArrayList<>();
    private final double fadeM;
    /** The shape's start: noise and shared spread relative to the local one, then the three ranges. */
    private final double[] start;

    /** Minus twice the log likelihood at the best scale of a shape, and the square of that scale. */
    private record Score(double deviance, double scaleSquared) {}

    CovarianceFit(List<List<Anchor>> cells) {
        int total = cells.stream().mapToInt(List::size).sum();
        fadeM = Math.max(
                200,
                cells.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Anchor::rangeM)
                        .average()
                        .orElse(0));
        start = new double[] {0.6, 1, Math.sqrt(10 * fadeM), 0.4, 0.8};
        for (List<Anchor> cell : cells) {
            List<Anchor> shuffled = new ArrayList<>(cell);
            Collections.shuffle(shuffled, new Random(SEED));
            int count = (int) Math.min(cell.size(), Math.ceil((double) TARGETS * cell.size() / total));
            for (int i = 0; i < count; i++) {
                // Early anchors have distant neighbours, and tell most about the long ranges: more of them are taken.
                double share = i / (double) count;
                int rank = i + (int) ((cell.size() - count) * share * share);
                Anchor place = shuffled.get(rank);
                Anchor[] near = new AnchorTree(shuffled.subList(0, rank), false).nearest(place, NEIGHBOURS, false);
                targets.add(new Neighbourhood(near));
            }
        }
    }

    Covariance best(Progress progress) {
        double[] best = new SimplexOptimizer(new SimpleValueChecker(0, 0.02, STEPS))
                .optimize(
                        new MaxEval(Integer.MAX_VALUE),
                        new ObjectiveFunction(point -> {
                            progress.checkCancelled();
                            // A weak pull toward the start keeps a small survey's shape sensible.
                            return score(shape(point)).deviance()
                                    + Arrays.stream(point).map(x -> x * x).sum() / 2;
                        }),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[start.length]),
                        new NelderMeadSimplex(start.length, 0.8))
                .getPoint();
        Covariance shape = shape(best);
        return shape.scaledTo(Math.hypot(shape.fieldDb(), shape.noiseDb())
                * Math.sqrt(score(shape).scaleSquared()));
    }

    /** Each figure stays within a factor of about twenty of its start. */
    private Covariance shape(double[] point) {
        double[] value = new double[start.length];
        Arrays.setAll(value, i -> start[i] * Math.exp(3 * Math.tanh(point[i] / 3)));
        return new Covariance(value[0], 1, value[2], value[1], value[3], value[4], fadeM);
    }

    private Score score(Covariance shape) {
        CorrectionLayer.Estimate[] estimates =
                targets.parallelStream().map(target -> target.estimate(shape)).toArray(CorrectionLayer.Estimate[]::new);
        double logs = 0;
        double squares = 0;
        for (int i = 0; i < estimates.length; i++) {
            Anchor place = targets.get(i).place();
            double variance = Math.pow(estimates[i].uncertaintyDb(), 2) + Math.pow(shape.noiseDb(), 2) / place.weight();
            logs += Math.log(variance);
            squares += Math.pow(place.residualDb() - estimates[i].correctionDb(), 2) / variance;
        }
        double scale = Math.max(1e-6, squares / Math.max(1, estimates.length));
        return new Score(logs + estimates.length * Math.log(scale), scale);
    }
}
