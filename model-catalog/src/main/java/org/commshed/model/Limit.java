package org.commshed.model;

/** The range of one quantity, inclusive and in its unit, for which a model was made. Outside it the model warns. */
public record Limit(Quantity quantity, double min, double max) {
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** The range in words, such as "150 to 1500 MHz". */
    public String range() {
        if (max == Double.POSITIVE_INFINITY) {
            return Numbers.withUnit(min, quantity.unit()) + " or more";
        }
        return (min == 0 ? "up" : Numbers.plain(min)) + " to " + Numbers.withUnit(max, quantity.unit());
    }
}
