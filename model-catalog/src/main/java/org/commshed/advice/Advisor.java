package org.commshed.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.commshed.model.Environment;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Limit;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.commshed.model.Standing;
import org.commshed.model.Trait;
import org.commshed.model.Use;

/**
 * Picks a model by what the descriptions say; it knows no model by name. Each test breaks the ties of the one before.
 *
 * <ol>
 *   <li>Its {@link Fit}: the wrong surroundings cost tens of decibels, more than a stretched range does.
 *   <li>How far its range must be stretched, in whole doublings of the worst quantity; finer steps would mean nothing.
 *   <li>How far its frequency band must be stretched.
 *   <li>In range, its {@link Standing}. Out of range, an established model, and then the least stretch in all.
 *   <li>For a cell, how near to the mast it holds.
 *   <li>The catalogue's order.
 * </ol>
 */
final class Advisor {
    /** Further than this factor from its band, a model says less than an ideal case does. */
    private static final double OCTAVE = 2;

    private final Case asked;
    private final Environment environment;

    /** A path that is stated to be clear is what a model of spreading alone was made for. */
    private final boolean lineOfSight;

    Advisor(Case asked) {
        this.asked = asked;
        environment = Environment.of(asked.radio());
        lineOfSight = Boolean.parseBoolean(
                asked.radio().settings().getOrDefault("los", "").strip());
    }

    Comparison choose(List<Comparison.Result> results) {
        Comparison.Result best = results.stream()
                .filter(result -> result.prediction().isPresent())
                .min(Comparator.comparing(this::fit)
                        .thenComparingDouble(this::doublings)
                        .thenComparingDouble(this::frequencyStretch)
                        .thenComparingInt(Advisor::rank)
                        .thenComparingDouble(
                                result -> stretches(result).map(Math::log).sum())
                        .thenComparingDouble(result -> asked.isCell() ? nearestKm(result) : 0))
                .orElseThrow(() ->
                        new InvalidInputException(results.get(0).warnings().get(0)));
        return new Comparison(results, best, reason(best));
    }

    private Fit fit(Comparison.Result result) {
        Use use = result.model().use();
        if (frequencyStretch(result) > OCTAVE) {
            return Fit.OTHER_BAND;
        }
        if (use.standing() == Standing.REFERENCE) {
            return lineOfSight && !result.model().has(Trait.INCLUDES_GROUND) ? Fit.MADE_FOR_IT : Fit.REFERENCE;
        }
        return use.madeFor().contains(environment) ? Fit.MADE_FOR_IT : Fit.OTHER_SURROUNDINGS;
    }

    /** Zero for a valid result; a warning of any other kind counts as the first doubling. */
    private double doublings(Comparison.Result result) {
        double worst = stretches(result).max().orElse(1);
        return result.valid() ? 0 : Math.max(1, Math.ceil(Math.log(worst) / Math.log(2) - 1e-9));
    }

    private double frequencyStretch(Comparison.Result result) {
        return limits(result, Quantity.FREQUENCY)
                .mapToDouble(asked::stretch)
                .max()
                .orElse(1);
    }

    private DoubleStream stretches(Comparison.Result result) {
        return result.model().limits().stream().mapToDouble(asked::stretch);
    }

    private static int rank(Comparison.Result result) {
        Standing standing = result.model().use().standing();
        if (result.valid()) {
            return List.of(Standing.values()).indexOf(standing);
        }
        return standing == Standing.ESTABLISHED ? 0 : 1;
    }

    private static double nearestKm(Comparison.Result result) {
        return limits(result, Quantity.DISTANCE).mapToDouble(Limit::min).max().orElse(0);
    }

    private static Stream<Limit> limits(Comparison.Result result, Quantity quantity) {
        return result.model().limits().stream().filter(limit -> limit.quantity() == quantity);
    }

    private String reason(Comparison.Result best) {
        String name = best.model().name();
        String surroundings = environment.id() + " surroundings";
        String caveat = best.valid() ? "" : ", and " + doubt(best);
        if (fit(best) == Fit.MADE_FOR_IT && best.model().use().standing() == Standing.REFERENCE) {
            return "No model made for " + surroundings + " holds here, but the path is clear, so " + name
                    + " serves as long as the first Fresnel zone is clear too" + caveat + ".";
        }
        return switch (fit(best)) {
            case MADE_FOR_IT ->
                best.valid()
                        ? name + " is " + praise(best.model().use().standing()) + " that was made for " + surroundings
                                + " and is in range" + extent(best) + "."
                        : "No model made for " + surroundings + " holds here; " + name
                                + " is the safest to stretch, but " + doubt(best) + ".";
            case OTHER_SURROUNDINGS ->
                "No model near this frequency was made for " + surroundings + "; " + name
                        + " comes closest, but was made for others" + caveat + ".";
            case REFERENCE ->
                "No model of real surroundings comes near this case; " + name
                        + " is only a yardstick, to be checked against measurements" + caveat + ".";
            case OTHER_BAND ->
                "No model comes near this frequency; " + name + " is the least stretched, but " + doubt(best) + ".";
        };
    }

    private String extent(Comparison.Result best) {
        if (!asked.isCell()) {
            return "";
        }
        return nearestKm(best) > 0
                ? " from " + Numbers.withUnit(nearestKm(best), "km") + " to the edge of the cell"
                : " over the whole cell";
    }

    private static String praise(Standing standing) {
        return switch (standing) {
            case SPECIFIC -> "the most detailed model";
            case ESTABLISHED -> "the best-established model";
            case GENERAL -> "the best general model";
            case ROUGH, REFERENCE -> "only a rough guide, but the best model";
        };
    }

    private static String doubt(Comparison.Result result) {
        List<String> names = result.outOfRange().stream()
                .map(quantity -> quantity.label().toLowerCase(Locale.ROOT))
                .toList();
        int last = names.size() - 1;
        if (last < 0) {
            return "it comes with a warning";
        }
        return last == 0
                ? "the " + names.get(0) + " is out of its range"
                : "the " + String.join(", ", names.subList(0, last)) + " and " + names.get(last)
                        + " are out of its range";
    }

    /** How well a model's purpose matches the case, best first. */
    private enum Fit {
        MADE_FOR_IT,
        OTHER_SURROUNDINGS,
        REFERENCE,
        OTHER_BAND
    }
}
