package org.commshed.criteria;

import org.commshed.model.Numbers;

/**
 * What reliability is judged by (TSB-88 §5.8 and §5.9).
 *
 * @param sigmaDb the spread of the level about its prediction, where neither tuning nor a clutter class gives one
 * @param uncertaintyDb a margin for the errors of the prediction itself
 * @param requiredDb the C/(I+N) that the service needs
 */
public record ReliabilityCriteria(double sigmaDb, double uncertaintyDb, double requiredDb, double targetPercent) {
    /** TSB-88's 5.6 dB and 1 dB, and the 17 dB of its example. */
    public static final ReliabilityCriteria DEFAULT = new ReliabilityCriteria(5.6, 1, 17, 95);

    public ReliabilityCriteria {
        Numbers.requireWithin("σ", sigmaDb, 0, 30, "dB");
        Numbers.requireWithin("The uncertainty margin", uncertaintyDb, 0, 30, "dB");
        Numbers.requireWithin("The required C/(I+N)", requiredDb, -40, 80, "dB");
        Numbers.requireWithin("The target", targetPercent, 1, 99.99, "%");
    }

    /** How far above the sensitivity a predicted level must be for a share of locations to be covered. */
    public double marginDb(double percent) {
        return sigmaDb * Gaussian.deviateBelow(percent / 100) + uncertaintyDb;
    }

    public ReliabilityCriteria withSigmaDb(double value) {
        return new ReliabilityCriteria(value, uncertaintyDb, requiredDb, targetPercent);
    }

    public ReliabilityCriteria withUncertaintyDb(double value) {
        return new ReliabilityCriteria(sigmaDb, value, requiredDb, targetPercent);
    }

    public ReliabilityCriteria withRequiredDb(double value) {
        return new ReliabilityCriteria(sigmaDb, uncertaintyDb, value, targetPercent);
    }

    public ReliabilityCriteria withTargetPercent(double value) {
        return new ReliabilityCriteria(sigmaDb, uncertaintyDb, requiredDb, value);
    }
}
