package org.commshed.advice;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;

/** What the models are asked about: a link of some length, or a cell of that radius. */
record Case(Radio radio, double distanceKm, boolean isCell) {
    /** A cell is judged from a third of its radius outward: eight ninths of its area, and where coverage is decided. */
    private static final double CELL_CENTRE_SHARE = 1.0 / 3;

    Case {
        Quantity.DISTANCE.require(distanceKm);
    }

    /** The value of a quantity; for the distance in a cell, the greatest. */
    double value(Quantity quantity) {
        return switch (quantity) {
            case FREQUENCY -> radio.frequencyMhz();
            case DISTANCE -> distanceKm;
            case TX_HEIGHT -> radio.txHeightM();
            case RX_HEIGHT -> radio.rxHeightM();
        };
    }

    /** The factor by which a limit would have to widen to hold this case: 1 if it holds it already. */
    double stretch(Limit limit) {
        double greatest = value(limit.quantity());
        double least = isCell && limit.quantity() == Quantity.DISTANCE ? greatest * CELL_CENTRE_SHARE : greatest;
        return Math.max(
                least < limit.min() ? limit.min() / least : 1, greatest > limit.max() ? greatest / limit.max() : 1);
    }

    Case with(Quantity changed, double value) {
        ToDoubleFunction<Quantity> after = quantity -> quantity == changed ? value : value(quantity);
        Radio varied = new Radio(
                after.applyAsDouble(Quantity.FREQUENCY),
                after.applyAsDouble(Quantity.TX_HEIGHT),
                after.applyAsDouble(Quantity.RX_HEIGHT),
                radio.kFactor(),
                radio.settings());
        return new Case(varied, after.applyAsDouble(Quantity.DISTANCE), isCell);
    }

    Case with(Parameter.Numeric changed, double value) {
        Map<String, String> settings = new HashMap<>(radio.settings());
        settings.put(changed.name(), Double.toString(value));
        Radio varied = new Radio(radio.frequencyMhz(), radio.txHeightM(), radio.rxHeightM(), radio.kFactor(), settings);
        return new Case(varied, distanceKm, isCell);
    }
}
