package org.commshed.model;

import java.util.Map;

/**
 * What stays the same over a whole map: frequency, antenna heights above ground, refraction and the model's settings.
 *
 * @param kFactor effective earth radius over the true one; infinite for a flat earth
 * @param settings parameter values by name; absent ones take their defaults
 */
public record Radio(
        double frequencyMhz, double txHeightM, double rxHeightM, double kFactor, Map<String, String> settings) {
    /** Shared by every model and method that depends on polarization. */
    public static final Parameter.Choice POLARIZATION =
            Parameter.Choice.of("polarization", "Polarization", "vertical", "horizontal");

    /** The speed of light in a vacuum. */
    public static final double LIGHT_M_PER_MICROSECOND = 299.792458;

    public Radio {
        Quantity.FREQUENCY.require(frequencyMhz);
        Quantity.TX_HEIGHT.require(txHeightM);
        Quantity.RX_HEIGHT.require(rxHeightM);
        requireKFactor(kFactor);
        settings = Map.copyOf(settings);
    }

    /** Returns a k-factor that makes physical sense, or throws {@link InvalidInputException}. */
    public static double requireKFactor(double kFactor) {
        if (!(kFactor >= 0.1)) {
            throw new InvalidInputException(
                    "The k-factor must be 0.1 or more (inf for a flat earth), not " + Numbers.plain(kFactor));
        }
        return kFactor;
    }

    public static double wavelengthM(double frequencyMhz) {
        return LIGHT_M_PER_MICROSECOND / frequencyMhz;
    }

    public double wavelengthM() {
        return wavelengthM(frequencyMhz);
    }

    public double number(Parameter.Numeric parameter) {
        String text = settings.get(parameter.name());
        if (text != null) {
            return Double.parseDouble(parameter.normalise(text));
        }
        Parameter.DefaultRule rule = parameter.defaultRule();
        return rule == null ? parameter.defaultValue() : rule.value().applyAsDouble(this);
    }

    public String choice(Parameter.Choice parameter) {
        return parameter.normalise(settings.getOrDefault(parameter.name(), parameter.defaultText()));
    }

    public boolean isVerticallyPolarized() {
        return choice(POLARIZATION).equals("vertical");
    }
}
