package org.commshed.advice;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;

/** The input that a plot varies, and the values that it takes. Immutable. */
public final class Axis {
    private static final int STEPS = 120;

    private final String label;
    private final String unit;
    private final double from;
    private final double to;
    private final BiFunction<Case, Double, Case> change;

    private Axis(String label, String unit, double from, double to, BiFunction<Case, Double, Case> change) {
        if (from >= to) {
            throw new InvalidInputException(label + " must run from a lower value to a higher one, not from "
                    + Numbers.plain(from) + " to " + Numbers.withUnit(to, unit));
        }
        this.label = label;
        this.unit = unit;
        this.from = from;
        this.to = to;
        this.change = change;
    }

    /**
     * Distance, frequency or a height between two values in its unit.
     *
     * @throws InvalidInputException naming the quantity, if the values make no sense or are not in rising order
     */
    public static Axis of(Quantity quantity, double from, double to) {
        return new Axis(
                quantity.label(),
                quantity.unit(),
                quantity.require(from),
                quantity.require(to),
                (base, value) -> base.with(quantity, value));
    }

    /**
     * A model's parameter between two values. Models that do not read it give a level line.
     *
     * @throws InvalidInputException naming the parameter, if the values are not accepted or are not in rising order
     */
    public static Axis of(Parameter.Numeric parameter, double from, double to) {
        Numbers.requireWithin(parameter.name(), from, parameter.min(), parameter.max(), parameter.unit());
        Numbers.requireWithin(parameter.name(), to, parameter.min(), parameter.max(), parameter.unit());
        return new Axis(parameter.label(), parameter.unit(), from, to, (base, value) -> base.with(parameter, value));
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** True if the values are evenly spaced in their logarithm, as they are when they span more than a decade. */
    public boolean isLogarithmic() {
        return from > 0 && to > 10 * from;
    }

    /** The values at which every curve is evaluated, in rising order and with both ends. */
    public List<Double> values() {
        return IntStream.rangeClosed(0, STEPS).mapToObj(this::value).toList();
    }

    Case apply(Case base, double value) {
        return change.apply(base, value);
    }

    private double value(int step) {
        if (step == STEPS) {
            return to;
        }
        double value =
                isLogarithmic() ? from * Math.pow(to / from, (double) step / STEPS) : from + (to - from) * step / STEPS;
        return Math.min(to, value);
    }
}
