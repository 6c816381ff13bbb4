package org.commshed.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;

/** Reads the value of a model's parameter as a person types it. */
public final class Settings {
    private Settings() {}

    /**
     * The value in the parameter's own unit and spelling; "50 ft" becomes "15.24" for a length in metres.
     *
     * @throws InvalidInputException naming the parameter, if the value is not accepted
     */
    public static String read(Parameter parameter, String typed) {
        if (!(parameter instanceof Parameter.Numeric number)) {
            return parameter.normalise(typed);
        }
        String bare = typed.strip();
        Measure measure = Measure.withUnit(number.unit());
        if (measure == Measure.RATIO && !number.unit().isEmpty() && bare.endsWith(number.unit())) {
            bare = bare.substring(0, bare.length() - number.unit().length());
        }
        double value = Numbers.requireWithin(
                parameter.name(), measure.parse(parameter.name(), bare), number.min(), number.max(), number.unit());
        return BigDecimal.valueOf(value)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString();
    }
}
