package org.commshed.prediction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commshed.model.Described;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Limit;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;

/** One part's {@link Restriction}s applied to a radio: the nearest radio that is allowed, and what had to change. */
final class Allowance {
    /** No formula holds on the ground itself, so a lower receiver is raised to this. */
    static final double LOWEST_RECEIVER_M = 0.1;

    private final Described part;
    private final List<String> refusals = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Radio radio;

    Allowance(Described part, Radio asked) {
        this.part = part;
        Map<String, String> settings = new HashMap<>(asked.settings());
        for (Restriction restriction : part.restrictions()) {
            if (restriction instanceof Restriction.OfParameter range) {
                Parameter.Numeric parameter = range.parameter();
                double value = asked.number(parameter);
                double nearest = nearest(parameter.name(), value, range.min(), range.max(), parameter.unit());
                if (nearest != value) {
                    settings.put(parameter.name(), Double.toString(nearest));
                }
            }
        }
        radio = new Radio(
                nearest(Quantity.FREQUENCY, asked.frequencyMhz()),
                nearest(Quantity.TX_HEIGHT, asked.txHeightM()),
                Math.max(nearest(Quantity.RX_HEIGHT, asked.rxHeightM()), LOWEST_RECEIVER_M),
                asked.kFactor(),
                settings);
    }

    Radio radio() {
        return radio;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Throws an {@link InvalidInputException} if anything was forbidden, or the distance is. */
    void require(double distanceKm) {
        if (!refusals.isEmpty()) {
            throw new InvalidInputException(refusals.get(0));
        }
        limits(Quantity.DISTANCE)
                .filter(limit -> !limit.contains(distanceKm))
                .findFirst()
                .ifPresent(limit -> {
                    throw new InvalidInputException(refusal("Distance", distanceKm, limit.min(), limit.max(), "km"));
                });
    }

    private double nearest(Quantity quantity, double value) {
        return limits(quantity)
                .findFirst()
                .map(limit -> nearest(quantity.label(), value, limit.min(), limit.max(), quantity.unit()))
                .orElse(value);
    }

    private double nearest(String label, double value, double min, double max, String unit) {
        double nearest = Math.max(min, Math.min(max, value));
        if (nearest != value) {
            refusals.add(refusal(label, value, min, max, unit));
            warnings.add(refusal(label, value, min, max, unit) + ": " + Numbers.withUnit(nearest, unit) + " is used");
        }
        return nearest;
    }

    private String refusal(String label, double value, double min, double max, String unit) {
        return label + " " + Numbers.withUnit(value, unit) + " is outside what "
                + part.description().name() + " allows (" + Numbers.plain(min) + " to " + Numbers.withUnit(max, unit)
                + ")";
    }

    private Stream<Limit> limits(Quantity quantity) {
        return part.restrictions().stream()
                .flatMap(restriction -> restriction instanceof Restriction.OfQuantity range
                        ? Stream.of(range.allowed())
                        : Stream.empty())
                .filter(limit -> limit.quantity() == quantity);
    }
}
