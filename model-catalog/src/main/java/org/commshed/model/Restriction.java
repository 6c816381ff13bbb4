package org.commshed.model;

/**
 * Values that a standard forbids, as opposed to those for which it was merely not made. A single link refuses them; maps,
 * comparison and tuning use the nearest allowed value and warn.
 */
public sealed interface Restriction {
    /** The allowed range of a quantity. A model must itself give a map a sensible answer at a forbidden distance. */
    record OfQuantity(Limit allowed) implements Restriction {}

    /** The allowed range of a parameter, inclusive. */
    record OfParameter(Parameter.Numeric parameter, double min, double max) implements Restriction {}

    static Restriction of(Quantity quantity, double min, double max) {
        return new OfQuantity(new Limit(quantity, min, max));
    }

    static Restriction of(Parameter.Numeric parameter, double min, double max) {
        return new OfParameter(parameter, min, max);
    }
}
