package org.commshed.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.calibration.FittedValue;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;

/**
 * Says what is hard to believe in a fit. A coefficient may be large only because it undoes part of the model, and along a
 * route distance goes with height and with hills. So the tuned model is judged as a whole, over level ground, by changing one
 * input at a time from those that were measured. The thresholds are our own.
 */
final class Plausibility {
    private static final double FREE_SPACE_DB_PER_DECADE = 20;
    private static final double STEEPEST_DB_PER_DECADE = 70;
    private static final double HARMLESS_DB_PER_DECADE = 2;
    private static final double LARGEST_OFFSET_DB = 25;
    private static final double LEAST_DIFFRACTION_WEIGHT = 0.25;
    private static final int MOST_PROBES = 41;
    private static final double STEP = 1.25;

    private final Catalog catalog;
    private final Propagation tuned;
    private final List<Probe> probes;

    /** A path over level ground, with the transmitter at the effective height that it had on the real one. */
    private record Probe(double frequencyMhz, double distanceKm, double txHeightM, double rxHeightM) {
        Probe scaled(Quantity quantity, double factor) {
            return new Probe(
                    frequencyMhz,
                    quantity == Quantity.DISTANCE ? factor * distanceKm : distanceKm,
                    quantity == Quantity.TX_HEIGHT ? factor * txHeightM : txHeightM,
                    quantity == Quantity.RX_HEIGHT ? factor * rxHeightM : rxHeightM);
        }
    }

    Plausibility(Catalog catalog, Propagation tuned, Problem problem) {
        this.catalog = catalog;
        this.tuned = tuned;
        int count = Math.min(MOST_PROBES, problem.readings.size());
        probes = IntStream.range(0, count)
                .map(i -> i * problem.readings.size() / count)
                .mapToObj(row -> {
                    Reading reading = problem.readings.get(row);
                    return new Probe(
                            reading.from().cell().frequencyMhz(),
                            reading.distanceM() / 1000,
                            withRoom(problem.terms.get(row).effectiveHeightM()),
                            withRoom(reading.heightM()));
                })
                .toList();
    }

    /** The doubts about some coefficients, given how fast the tuned loss grows along the routes themselves. */
    List<String> warnings(List<FittedValue> values, double routeDbPerDecade) {
        List<String> warnings = new ArrayList<>();
        for (FittedValue value : values) {
            String figure = (Numbers.fixed(value.value(), 2) + " " + value.unit()).strip();
            if (value.state() == FittedValue.State.AT_BOUND) {
                warnings.add(value.label() + " stopped at its bound of " + figure);
            } else if (is(value, Coefficient.OFFSET) && Math.abs(value.value()) > LARGEST_OFFSET_DB) {
                warnings.add("The offset is " + figure + ": check the cells' power and the receiver's calibration");
            } else if (is(value, Coefficient.TX_HEIGHT) || is(value, Coefficient.RX_HEIGHT)) {
                ofHeight(value, is(value, Coefficient.TX_HEIGHT) ? Quantity.TX_HEIGHT : Quantity.RX_HEIGHT)
                        .ifPresent(warnings::add);
            }
            if (is(value, Coefficient.DIFFRACTION) && value.value() < LEAST_DIFFRACTION_WEIGHT) {
                warnings.add("With a diffraction weight of " + figure
                        + " the model hardly sees hills: do not use it on rougher ground");
            }
        }
        values.stream()
                .filter(value -> is(value, Coefficient.SLOPE) && value.state() != FittedValue.State.HELD)
                .findFirst()
                .flatMap(slope -> ofSlope(slope, routeDbPerDecade))
                .ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> ofHeight(FittedValue value, Quantity height) {
        double netDb = value.value() > 0 ? dbPerDecade(height) : 0;
        return netDb > leewayDb(value)
                ? Optional.of("The tuned loss grows by " + Numbers.fixed(netDb, 1) + " dB per decade of "
                        + height.label().toLowerCase(Locale.ROOT)
                        + ", which is unphysical: do not use the model to choose heights")
                : Optional.empty();
    }

    /** A slope may stand in for hills that the model misses, so it must be odd both along the routes and without them. */
    private Optional<String> ofSlope(FittedValue slope, double routeDb) {
        double levelDb = dbPerDecade(Quantity.DISTANCE);
        return Math.max(routeDb, levelDb) < FREE_SPACE_DB_PER_DECADE - leewayDb(slope)
                        || Math.min(routeDb, levelDb) > STEEPEST_DB_PER_DECADE
                ? Optional.of("The tuned loss grows by " + Numbers.fixed(levelDb, 1)
                        + " dB per decade of distance, which is unphysical"
                        + " (free space gives 20): do not use the model beyond the distances that were measured")
                : Optional.empty();
    }

    /** The median, since a ground reflection swings from path to path; NaN if the model refuses level ground. */
    private double dbPerDecade(Quantity quantity) {
        try {
            return ErrorStatistics.of(probes.stream()
                            .mapToDouble(
                                    probe -> (lossDb(probe.scaled(quantity, STEP)) - lossDb(probe)) / Math.log10(STEP))
                            .toArray())
                    .medianDb();
        } catch (InvalidInputException refusal) {
            return Double.NaN;
        }
    }

    private double lossDb(Probe probe) {
        return catalog.predictor(tuned, probe.frequencyMhz(), probe.txHeightM(), probe.rxHeightM())
                .predictAt(probe.distanceKm())
                .lossDb();
    }

    /** How far a rate may pass its physical limit by chance: two standard errors. */
    private static double leewayDb(FittedValue rate) {
        return Math.max(HARMLESS_DB_PER_DECADE, 2 * rate.uncertainty());
    }

    /** A height that every model takes, and still takes after a step. */
    private static double withRoom(double heightM) {
        return Math.max(1, Math.min(heightM, 2000));
    }

    private static boolean is(FittedValue value, Coefficient coefficient) {
        return value.key().equals(coefficient.key());
    }
}
