package org.commshed.terminal;

import java.util.List;
import java.util.Optional;
import org.commshed.model.AddedLoss;
import org.commshed.model.Description;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;

/** The statistical loss between a terminal in urban or suburban clutter and an aircraft or satellite. */
public final class EarthSpaceClutter implements AddedLoss {
    private static final Parameter.Numeric ELEVATION = Parameter.Numeric.of(
            "clutter_elevation", "Elevation of the path above the terminal's horizontal", "°", 0, 0, 90);

    private static final Description DESCRIPTION = Clutter.describe(
                    "earth-space",
                    "Clutter on slant paths (P.2108)",
                    "3.3",
                    "The loss between a terminal in urban or suburban clutter and an aircraft or satellite, at the elevation "
                            + "that is set, that is not exceeded at a percentage of locations.")
            .withParameters(Clutter.PERCENTAGE, ELEVATION)
            .withLimit(Quantity.FREQUENCY, 10_000, 100_000);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Restriction> restrictions() {
        return Clutter.forbidAllBeyond(DESCRIPTION);
    }

    @Override
    public Optional<Loss> prepare(Radio radio) {
        if (!radio.choice(Clutter.METHOD).equals("earth-space")) {
            return Optional.empty();
        }
        double percent = radio.number(Clutter.PERCENTAGE);
        double elevationDeg = radio.number(ELEVATION);
        double lowness = 1 - elevationDeg / 90;
        double depth = -93
                * Math.pow(radio.frequencyMhz() / 1000, 0.175)
                * Math.log1p(-percent / 100)
                / Math.tan(0.05 * lowness + Math.toRadians(elevationDeg));
        double lossDb = Math.pow(depth, lowness / 2) - 1 + 0.6 * Percentages.deviate(percent);
        return Optional.of((path, trace) -> trace.term(Clutter.TERM, lossDb));
    }
}
