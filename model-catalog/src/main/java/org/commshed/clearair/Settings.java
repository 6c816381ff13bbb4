package org.commshed.clearair;

import java.util.List;
import java.util.OptionalDouble;
import org.commshed.model.Description;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Radio;
import org.commshed.profile.Earth;

/** The parameters that both Recommendations have. */
final class Settings {
    /** Anything beyond 5 km is as good as infinite. */
    static final double FAR_FROM_COAST_KM = 500;

    static final Parameter.Numeric TIME =
            Parameter.Numeric.of("time", "Time for which the loss is not exceeded", "%", 50, 0.00001, 99.99999);
    static final Parameter.Numeric N0 = Parameter.Numeric.of("n0", "Sea-level refractivity", "N-units", 325, 150, 500);
    static final Parameter.Numeric DELTA_N =
            Parameter.Numeric.of("delta_n", "Fall of refractivity in the lowest kilometre", "N-units/km", 45, 0, 150);
    static final Parameter.Numeric TX_LAT = Parameter.Numeric.of("tx_lat", "Transmitter latitude", "°", 45, -90, 90);
    static final Parameter.Numeric TX_LON = Parameter.Numeric.of("tx_lon", "Transmitter longitude", "°", 0, -180, 360);
    static final Parameter.Numeric RX_LAT = Parameter.Numeric.of("rx_lat", "Receiver latitude", "°", 45, -90, 90)
            .withDefaultRule("the transmitter's", radio -> radio.number(TX_LAT));
    static final Parameter.Numeric RX_LON = Parameter.Numeric.of("rx_lon", "Receiver longitude", "°", 0, -180, 360)
            .withDefaultRule("the transmitter's", radio -> radio.number(TX_LON));
    static final Parameter.Numeric TX_COAST = coast("tx_coast_distance", "Land between the transmitter and the sea");
    static final Parameter.Numeric RX_COAST = coast("rx_coast_distance", "Land between the receiver and the sea");

    /** For both models' summaries. */
    static final String NOTES = "Refraction follows delta_n, and the k-factor is ignored. The defaults of delta_n, n0 "
            + "and the latitude are our own mid-latitude values, not ITU's maps. A bare distance, or a profile of two "
            + "points, is taken as smooth ground.";

    private Settings() {}

    static Description addedTo(Description model) {
        return model.withParameters(
                TIME, Radio.POLARIZATION, DELTA_N, N0, TX_LAT, TX_LON, RX_LAT, RX_LON, TX_COAST, RX_COAST);
    }

    /** Equation 6. */
    static double medianKFactor(Radio radio) {
        return 157 / (157 - radio.number(DELTA_N));
    }

    /** A number that was set, or nothing where the default depends on the path. */
    static OptionalDouble stated(Radio radio, Parameter.Numeric parameter) {
        return radio.settings().containsKey(parameter.name())
                ? OptionalDouble.of(radio.number(parameter))
                : OptionalDouble.empty();
    }

    /** Tells someone who has changed the k-factor that it has no effect. */
    static List<String> kFactorWarnings(Radio radio, Description model) {
        double used = medianKFactor(radio);
        if (Math.abs(radio.kFactor() - Earth.STANDARD_K_FACTOR) < 0.01 || Math.abs(radio.kFactor() - used) < 0.01) {
            return List.of();
        }
        return List.of(model.name() + " ignores the k-factor of " + Numbers.plain(radio.kFactor())
                + ": its refraction follows delta_n, which gives " + Numbers.fixed(used, 2));
    }

    private static Parameter.Numeric coast(String name, String label) {
        return Parameter.Numeric.of(name, label, "km", FAR_FROM_COAST_KM, 0, 10_000)
                .withDefaultRule("from the profile's zones, else far", radio -> FAR_FROM_COAST_KM);
    }
}
