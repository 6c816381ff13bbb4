package org.commshed.terminal;

import java.util.List;
import java.util.Optional;
import org.commshed.model.AddedLoss;
import org.commshed.model.Description;
import org.commshed.model.Limit;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;
import org.commshed.model.Term;

/** The loss from outside a building to a receiver within, after Recommendation ITU-R P.2109. */
public final class BuildingEntry implements AddedLoss {
    private static final Limit BAND = new Limit(Quantity.FREQUENCY, 80, 100_000);

    private static final Parameter.Choice BUILDING = Parameter.Choice.of(
            "building_entry", "Building entry loss (P.2109)", "off", "traditional", "thermally-efficient");
    private static final Parameter.Numeric PERCENTAGE =
            Percentages.parameter("entry_percentage", "Rooms with no more entry loss than this");
    private static final Parameter.Numeric ELEVATION =
            Parameter.Numeric.of("entry_elevation", "Elevation of the path at the façade", "°", 0, -90, 90);

    private static final Term TERM = new Term("building_entry_db", "Building entry");

    private static final Description DESCRIPTION = Description.of(
                    "p2109",
                    "Building entry (P.2109)",
                    "The loss into a building that is not exceeded with a given probability. A thermally efficient building "
                            + "has metallised glass or foil-backed panels. It is off until the kind of building is set, and "
                            + "does not include the clutter outside.",
                    "Recommendation ITU-R P.2109-1, Prediction of Building Entry Loss, Annex 1, section 3.")
            .withParameters(BUILDING, PERCENTAGE, ELEVATION)
            .withOnlyLimits(List.of(BAND));

    /** The Recommendation's two classes of building. */
    public enum Construction {
        TRADITIONAL,
        THERMALLY_EFFICIENT
    }

    /**
     * The loss that is not exceeded with a probability, on a path that meets the façade at an elevation. Outside 80 MHz to
     * 100 GHz, it is that at the nearer of the two.
     *
     * @throws InvalidInputException if the frequency, percentage or elevation makes no sense
     */
    public static double lossDb(Construction construction, double frequencyMhz, double percent, double elevationDeg) {
        Quantity.FREQUENCY.require(frequencyMhz);
        Numbers.requireWithin(
                "The probability of building entry loss", percent, PERCENTAGE.min(), PERCENTAGE.max(), "%");
        Numbers.requireWithin(ELEVATION.label(), elevationDeg, ELEVATION.min(), ELEVATION.max(), "°");
        double log = Math.log10(Math.max(BAND.min(), Math.min(BAND.max(), frequencyMhz)) / 1000);
        double deviate = Percentages.deviate(percent);
        // Two log-normal distributions, A and B, and a floor of −3 dB, added as powers.
        double aDb;
        double bDb;
        if (construction == Construction.TRADITIONAL) {
            aDb = 12.64 + 3.72 * log + 0.96 * log * log + deviate * (9.6 + 2 * log);
            bDb = 9.1 - 3 * log + deviate * (4.5 - 2 * log);
        } else {
            aDb = 28.19 - 3 * log + 8.48 * log * log + deviate * (13.5 + 3.8 * log);
            bDb = 27.8 - 2.9 * log + deviate * (9.4 - 2.1 * log);
        }
        aDb += 0.212 * Math.abs(elevationDeg);
        return 10 * Math.log10(Math.pow(10, aDb / 10) + Math.pow(10, bDb / 10) + Math.pow(10, -0.3));
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Restriction> restrictions() {
        return List.of(new Restriction.OfQuantity(BAND));
    }

    @Override
    public Optional<Loss> prepare(Radio radio) {
        String building = radio.choice(BUILDING);
        if (building.equals("off")) {
            return Optional.empty();
        }
        double entryDb = lossDb(
                building.equals("traditional") ? Construction.TRADITIONAL : Construction.THERMALLY_EFFICIENT,
                radio.frequencyMhz(),
                radio.number(PERCENTAGE),
                radio.number(ELEVATION));
        return Optional.of((path, trace) -> trace.term(TERM, entryDb));
    }
}
