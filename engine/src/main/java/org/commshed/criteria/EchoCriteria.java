package org.commshed.criteria;

import org.commshed.model.Numbers;

/**
 * The thresholds that TSB-88 §5.5 leaves open. The patch size and the reflection loss lie in the ranges that it suggests; the
 * rest of the defaults are our own.
 *
 * @param patchM the side of a patch of terrain
 * @param leastSlopeDeg flatter patches do not reflect
 * @param greatestIncidenceDeg from a patch's normal to either antenna
 * @param toleranceDeg how far a patch may face away from the direction that would mirror one antenna to the other
 * @param dynamicRangeDb signals this much weaker than the strongest are left out of a delay spread
 */
public record EchoCriteria(
        double patchM,
        double leastSlopeDeg,
        double greatestIncidenceDeg,
        double toleranceDeg,
        double reflectionLossDb,
        double dynamicRangeDb) {
    public static final EchoCriteria DEFAULT = new EchoCriteria(500, 10, 85, 80, 25, 30);

    public EchoCriteria {
        Numbers.requireWithin("The patch size", patchM, 50, 5000, "m");
        Numbers.requireWithin("The least slope", leastSlopeDeg, 0, 90, "°");
        Numbers.requireWithin("The greatest incidence", greatestIncidenceDeg, 0, 90, "°");
        Numbers.requireWithin("The tolerance", toleranceDeg, 0, 90, "°");
        Numbers.requireWithin("The reflection loss", reflectionLossDb, 0, 100, "dB");
        Numbers.requireWithin("The dynamic range", dynamicRangeDb, 1, 100, "dB");
    }

    public EchoCriteria withPatchM(double value) {
        return new EchoCriteria(
                value, leastSlopeDeg, greatestIncidenceDeg, toleranceDeg, reflectionLossDb, dynamicRangeDb);
    }

    public EchoCriteria withLeastSlopeDeg(double value) {
        return new EchoCriteria(patchM, value, greatestIncidenceDeg, toleranceDeg, reflectionLossDb, dynamicRangeDb);
    }

    public EchoCriteria withGreatestIncidenceDeg(double value) {
        return new EchoCriteria(patchM, leastSlopeDeg, value, toleranceDeg, reflectionLossDb, dynamicRangeDb);
    }

    public EchoCriteria withToleranceDeg(double value) {
        return new EchoCriteria(patchM, leastSlopeDeg, greatestIncidenceDeg, value, reflectionLossDb, dynamicRangeDb);
    }

    public EchoCriteria withReflectionLossDb(double value) {
        return new EchoCriteria(patchM, leastSlopeDeg, greatestIncidenceDeg, toleranceDeg, value, dynamicRangeDb);
    }

    public EchoCriteria withDynamicRangeDb(double value) {
        return new EchoCriteria(patchM, leastSlopeDeg, greatestIncidenceDeg, toleranceDeg, reflectionLossDb, value);
    }
}
