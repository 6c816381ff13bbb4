package org.commshed.criteria;

import java.util.List;
import org.commshed.model.Numbers;

/**
 * The terms of an acceptance test (TSB-88 §6.1 to §6.5).
 *
 * @param errorPercent the allowance for sampling error
 * @param leastSubsamples the fewest readings that make a tile's test sample; TSB-88 asks for more than 50
 * @param inaccessibleTiles the numbers of the tiles that were declared inaccessible before the test
 */
public record AcceptanceCriteria(
        Rule test,
        double targetPercent,
        double confidencePercent,
        double errorPercent,
        int leastSubsamples,
        Inaccessible inaccessible,
        List<Integer> inaccessibleTiles) {
    public static final AcceptanceCriteria DEFAULT =
            new AcceptanceCriteria(Rule.GREATER_THAN, 95, 99, 2, 51, Inaccessible.ELIMINATED, List.of());

    private static final int FEWEST_TILES = 100;

    /** How the measured reliability is held against the target (§6.3). */
    public enum Rule {
        GREATER_THAN,
        WINDOW
    }

    /** How an inaccessible tile counts (§6.4.4). */
    public enum Inaccessible {
        ELIMINATED,
        PASSED,
        /** From the mean level of the tested tiles beside it; only a tile with no inaccessible neighbour is, and the rest are eliminated. */
        ESTIMATED
    }

    public AcceptanceCriteria {
        Numbers.requireWithin("The target", targetPercent, 50, 99.9, "%");
        Numbers.requireWithin("The confidence", confidencePercent, 60, 99.99, "%");
        Numbers.requireWithin("The error allowance", errorPercent, 0.2, 25, "%");
        Numbers.requireWithin("The least number of subsamples", leastSubsamples, 1, 100_000, "");
        inaccessibleTiles = List.copyOf(inaccessibleTiles);
    }

    /** Z²pq/e² with its floor of 100 (equations 51 and 52); Z has one tail for the greater-than test, and two for the window. */
    public int tileCount() {
        double doubt = 1 - confidencePercent / 100;
        double z = Gaussian.deviateBelow(1 - (test == Rule.WINDOW ? doubt / 2 : doubt));
        return (int) Math.max(
                FEWEST_TILES, Math.ceil(z * z * targetPercent * (100 - targetPercent) / (errorPercent * errorPercent)));
    }

    /** These terms in place of earlier ones. Another number of tiles numbers them anew, so it drops the marks. */
    public AcceptanceCriteria after(AcceptanceCriteria earlier) {
        return tileCount() == earlier.tileCount() ? this : withInaccessibleTiles(List.of());
    }

    public AcceptanceCriteria withTest(Rule value) {
        return new AcceptanceCriteria(
                value,
                targetPercent,
                confidencePercent,
                errorPercent,
                leastSubsamples,
                inaccessible,
                inaccessibleTiles);
    }

    public AcceptanceCriteria withTargetPercent(double value) {
        return new AcceptanceCriteria(
                test, value, confidencePercent, errorPercent, leastSubsamples, inaccessible, inaccessibleTiles);
    }

    public AcceptanceCriteria withConfidencePercent(double value) {
        return new AcceptanceCriteria(
                test, targetPercent, value, errorPercent, leastSubsamples, inaccessible, inaccessibleTiles);
    }

    public AcceptanceCriteria withErrorPercent(double value) {
        return new AcceptanceCriteria(
                test, targetPercent, confidencePercent, value, leastSubsamples, inaccessible, inaccessibleTiles);
    }

    public AcceptanceCriteria withLeastSubsamples(int value) {
        return new AcceptanceCriteria(
                test, targetPercent, confidencePercent, errorPercent, value, inaccessible, inaccessibleTiles);
    }

    public AcceptanceCriteria withInaccessible(Inaccessible value) {
        return new AcceptanceCriteria(
                test, targetPercent, confidencePercent, errorPercent, leastSubsamples, value, inaccessibleTiles);
    }

    public AcceptanceCriteria withInaccessibleTiles(List<Integer> value) {
        return new AcceptanceCriteria(
                test, targetPercent, confidencePercent, errorPercent, leastSubsamples, inaccessible, value);
    }
}
