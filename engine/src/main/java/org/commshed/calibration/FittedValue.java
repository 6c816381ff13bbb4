package org.commshed.calibration;

/**
 * One coefficient of a tuned model.
 *
 * @param key such as "slope"; a member of a set adds its own name, as in "cell_offsets:Ridge-2"
 * @param uncertainty one standard error; zero if the value was held
 */
public record FittedValue(String key, String label, String unit, double value, double uncertainty, State state) {
    /** How the value came about. */
    public enum State {
        FITTED,
        /** The fit would have gone past a bound. */
        AT_BOUND,
        /** The measurements cannot determine it, so it keeps the untuned model's value. */
        HELD
    }
}
