package org.commshed.empirical;

import java.util.List;
import java.util.stream.Stream;
import org.commshed.model.Description;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Radio;

/** The range of a setting for which a model was made, which is narrower than the values that it accepts. */
final class SettingRange {
    private SettingRange() {}

    /** A warning for each of the parameters whose value lies outside the range. */
    static List<String> warnings(
            Description model, Radio radio, double min, double max, Parameter.Numeric... parameters) {
        return Stream.of(parameters)
                .filter(parameter -> radio.number(parameter) < min || radio.number(parameter) > max)
                .map(parameter -> parameter.label() + " " + Numbers.withUnit(radio.number(parameter), parameter.unit())
                        + " is outside the range of " + model.name() + " (" + Numbers.plain(min) + " to "
                        + Numbers.withUnit(max, parameter.unit()) + ")")
                .toList();
    }
}
