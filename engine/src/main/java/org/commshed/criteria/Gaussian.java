package org.commshed.criteria;

/** The standard normal distribution. */
public final class Gaussian {
    private Gaussian() {}

    /** The chance of a deviate below z, within 8 × 10⁻⁸: Abramowitz and Stegun, Handbook of Mathematical Functions, 26.2.17. */
    public static double below(double z) {
        double t = 1 / (1 + 0.2316419 * Math.abs(z));
        double tail = Math.exp(-z * z / 2)
                / Math.sqrt(2 * Math.PI)
                * t
                * (0.319381530 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
        return z < 0 ? tail : 1 - tail;
    }

    /** The chance that a margin with some spread is not negative. With no spread it is 0 or 1. */
    public static double chanceOf(double marginDb, double sigmaDb) {
        return sigmaDb > 0 ? below(marginDb / sigmaDb) : marginDb >= 0 ? 1 : 0;
    }

    /** The deviate that has a given chance below it. */
    public static double deviateBelow(double chance) {
        double low = -8;
        double high = 8;
        for (int step = 0; step < 50; step++) {
            double middle = (low + high) / 2;
            if (below(middle) < chance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
