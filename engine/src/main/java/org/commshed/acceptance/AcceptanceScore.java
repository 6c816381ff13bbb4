package org.commshed.acceptance;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.criteria.AcceptanceCriteria;
import org.commshed.geo.LatLon;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Survey;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;

/**
 * The verdict on a drive. A tile's test sample is the mean power of the readings in it.
 *
 * @param states those of tiles 1 onward
 */
public record AcceptanceScore(AcceptanceCriteria criteria, List<State> states) {
    public AcceptanceScore {
        states = List.copyOf(states);
    }

    /** What came of one tile. */
    public enum State {
        PASSED,
        FAILED,
        TOO_FEW_SUBSAMPLES,
        NOT_DRIVEN,
        ELIMINATED
    }

    /** What came of the test. */
    public enum Verdict {
        PASS,
        FAIL,
        /** Too few tiles were tested for the stated confidence. */
        INCOMPLETE
    }

    /** Readings by their number. Those whose level is NaN are passed over. */
    public record Readings(int count, IntFunction<LatLon> position, IntToDoubleFunction levelDbm) {
        /** The levels of a survey, with its calibration offset. Of the cells that one scan heard, only the strongest counts. */
        public static Readings of(Survey survey, Progress progress) {
            Samples samples = Logs.read(survey, progress);
            if (samples.isPathLoss()) {
                throw new FileProblem(survey.path(), "it holds path losses, and an acceptance test needs levels");
            }
            BitSet strongest = strongestOfEachScan(samples);
            return new Readings(
                    samples.size(),
                    samples::position,
                    i -> strongest.get(i)
                            ? samples.value(i) + survey.equipment().calibrationDb()
                            : Double.NaN);
        }

        /** A scan is a run of samples at one place and time, each of another transmitter. */
        private static BitSet strongestOfEachScan(Samples samples) {
            BitSet strongest = new BitSet();
            BitSet heard = new BitSet();
            int best = 0;
            for (int i = 0; i < samples.size(); i++) {
                boolean sameScan = i > 0
                        && !heard.get(samples.source(i))
                        && Double.compare(samples.timeS(i), samples.timeS(best)) == 0
                        && samples.position(i).equals(samples.position(best));
                if (!sameScan) {
                    heard.clear();
                    best = i;
                } else if (samples.value(i) > samples.value(best)) {
                    strongest.clear(best);
                    best = i;
                }
                heard.set(samples.source(i));
                strongest.set(best);
            }
            return strongest;
        }
    }

    /**
     * The least reading of a survey that meets a project's sensitivity, which is a level of the whole signal. An RSRP lies below
     * that by the share of one subcarrier; where the cells in play differ in it, the strictest counts.
     */
    public static double thresholdDbm(Project project, Survey survey) {
        return project.receiver().sensitivityDbm()
                - project.cellsInPlay().stream()
                        .mapToDouble(survey.equipment()::belowFullPowerDb)
                        .filter(db -> db > 0)
                        .min()
                        .orElse(0);
    }

    /** Scores readings against the least level that serves. */
    public static AcceptanceScore of(
            TestTiles tiles, AcceptanceCriteria criteria, Readings readings, double thresholdDbm) {
        int[] counts = new int[tiles.count() + 1];
        double[] milliwatts = new double[counts.length];
        for (int i = 0; i < readings.count(); i++) {
            double levelDbm = readings.levelDbm().applyAsDouble(i);
            if (Double.isFinite(levelDbm)) {
                int number = tiles.numberAt(readings.position().apply(i));
                counts[number]++;
                milliwatts[number] += Math.pow(10, levelDbm / 10);
            }
        }
        Set<Integer> closed = Set.copyOf(criteria.inaccessibleTiles());
        IntPredicate tested = number -> counts[number] >= criteria.leastSubsamples();
        IntToDoubleFunction meanDbm = number -> 10 * Math.log10(milliwatts[number] / counts[number]);
        DoubleFunction<State> judged = dbm -> dbm >= thresholdDbm - 1e-9 ? State.PASSED : State.FAILED;
        return new AcceptanceScore(
                criteria,
                IntStream.rangeClosed(1, tiles.count())
                        .mapToObj(number -> {
                            if (!closed.contains(number)) {
                                return tested.test(number)
                                        ? judged.apply(meanDbm.applyAsDouble(number))
                                        : counts[number] > 0 ? State.TOO_FEW_SUBSAMPLES : State.NOT_DRIVEN;
                            }
                            if (criteria.inaccessible() == AcceptanceCriteria.Inaccessible.ESTIMATED
                                    && tiles.neighbours(number).noneMatch(closed::contains)) {
                                return tiles.neighbours(number).filter(tested).mapToDouble(meanDbm).average().stream()
                                        .mapToObj(judged)
                                        .findFirst()
                                        .orElse(State.ELIMINATED);
                            }
                            return criteria.inaccessible() == AcceptanceCriteria.Inaccessible.PASSED
                                    ? State.PASSED
                                    : State.ELIMINATED;
                        })
                        .toList());
    }

    public int count(State state) {
        return Collections.frequency(states, state);
    }

    /** Passes over tests (equation 50); NaN with no test. */
    public double reliabilityPercent() {
        return 100.0 * count(State.PASSED) / (count(State.PASSED) + count(State.FAILED));
    }

    /** A result above the window passes too: a better system than was asked for is no failure. */
    public Verdict verdict() {
        int tests = count(State.PASSED) + count(State.FAILED);
        if (tests == 0 || tests + count(State.ELIMINATED) < criteria.tileCount()) {
            return Verdict.INCOMPLETE;
        }
        return reliabilityPercent() >= passMarkPercent() - 1e-9 ? Verdict.PASS : Verdict.FAIL;
    }

    /** The verdict and its figures, in sentences. */
    public String summary() {
        int tests = count(State.PASSED) + count(State.FAILED);
        String figures = tests == 0
                ? "no tile has a valid test"
                : count(State.PASSED) + " of " + tests + " tiles passed (" + Numbers.fixed(reliabilityPercent(), 1)
                        + " %), and the pass mark is " + Numbers.plain(passMarkPercent()) + " %";
        String gaps = " " + count(State.NOT_DRIVEN) + " tiles were not driven, and " + count(State.TOO_FEW_SUBSAMPLES)
                + " have fewer than " + criteria.leastSubsamples() + " readings.";
        String doubt = tests < criteria.tileCount()
                ? " With " + Numbers.counted(count(State.ELIMINATED), "tile") + " eliminated, that is fewer than the "
                        + criteria.tileCount() + " tests that the confidence asks for."
                : "";
        return switch (verdict()) {
            case PASS -> "Pass: " + figures + "." + doubt;
            case FAIL -> "Fail: " + figures + "." + doubt;
            case INCOMPLETE -> "Incomplete: " + figures + ", but " + criteria.tileCount() + " tests are needed." + gaps;
        };
    }

    private double passMarkPercent() {
        return criteria.targetPercent()
                - (criteria.test() == AcceptanceCriteria.Rule.WINDOW ? criteria.errorPercent() : 0);
    }
}
