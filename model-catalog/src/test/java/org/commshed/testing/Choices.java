package org.commshed.testing;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.Radio;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Earth;

/** Settings written as on the command line: "name=value name=value". */
public final class Choices {
    private static final Catalog CATALOG = Catalog.installed();

    private Choices() {}

    public static Radio radio(String settings, double mhz, double txHeightM, double rxHeightM) {
        return new Radio(mhz, txHeightM, rxHeightM, Earth.STANDARD_K_FACTOR, parse(settings));
    }

    public static Predictor predictor(String model, String settings, double mhz, double txHeightM, double rxHeightM) {
        return CATALOG.predictor(propagation(model, settings), mhz, txHeightM, rxHeightM);
    }

    public static Propagation propagation(String model, String settings) {
        Propagation choice = Propagation.of(model);
        for (Map.Entry<String, String> setting : parse(settings).entrySet()) {
            choice = choice.with(setting.getKey(), setting.getValue());
        }
        return choice;
    }

    private static Map<String, String> parse(String settings) {
        return Stream.of(settings.split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
