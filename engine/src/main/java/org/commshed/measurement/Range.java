package org.commshed.measurement;

import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/** The values between two inclusive ends, either of which may be open. */
public record Range(@Nullable Double min, @Nullable Double max) {
    public static final Range ANY = new Range(null, null);

    public Range {
        if ((min != null && !Double.isFinite(min)) || (max != null && !Double.isFinite(max))) {
            throw new InvalidInputException("The ends of a range must be numbers");
        }
        if (min != null && max != null && min > max) {
            throw new InvalidInputException(
                    "A range cannot run from " + Numbers.plain(min) + " down to " + Numbers.plain(max));
        }
    }

    /** The lower end, or −∞. */
    public double low() {
        return min == null ? Double.NEGATIVE_INFINITY : min;
    }

    /** The upper end, or +∞. */
    public double high() {
        return max == null ? Double.POSITIVE_INFINITY : max;
    }

    public boolean contains(double value) {
        return value >= low() && value <= high();
    }
}
