package org.commshed.terminal;

import java.util.List;
import java.util.Optional;
import org.commshed.model.AddedLoss;
import org.commshed.model.Description;
import org.commshed.model.Percentages;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;

/** The statistical loss at one end of a terrestrial path, for a terminal well below urban or suburban clutter. */
public final class TerrestrialClutter implements AddedLoss {
    private static final double SHORTEST_KM = 0.25;
    private static final double SATURATED_KM = 2;

    private static final Description DESCRIPTION = Clutter.describe(
                    "terrestrial",
                    "Clutter on terrestrial paths (P.2108)",
                    "3.2",
                    "The loss to a receiver well below urban or suburban clutter that is not exceeded at a percentage of "
                            + "locations. It grows with distance up to 2 km.")
            .withParameters(Clutter.PERCENTAGE)
            .withLimit(Quantity.FREQUENCY, 500, 67_000)
            .withLimit(Quantity.DISTANCE, SHORTEST_KM, 10_000);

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
        if (!radio.choice(Clutter.METHOD).equals("terrestrial")) {
            return Optional.empty();
        }
        double logGigahertz = Math.log10(radio.frequencyMhz() / 1000);
        double longPathDb = -2 * Math.log10(Math.pow(10, -5 * logGigahertz - 12.5) + Math.pow(10, -16.5));
        Blend blend = new Blend(
                weight(longPathDb),
                weight(32.98 + 3 * logGigahertz),
                Percentages.deviate(radio.number(Clutter.PERCENTAGE)));
        double mostDb = blend.atDb(SATURATED_KM);
        return Optional.of((path, trace) ->
                trace.term(Clutter.TERM, Math.min(mostDb, blend.atDb(Math.max(SHORTEST_KM, path.lengthM() / 1000)))));
    }

    private static double weight(double lossDb) {
        return Math.pow(10, -0.2 * lossDb);
    }

    /** The loss of a long path, with a spread of 4 dB, and that of a short one, with 6 dB and 23.9 dB a decade. */
    private record Blend(double longWeight, double shortWeightAtOneKm, double deviate) {
        double atDb(double distanceKm) {
            double shortWeight = shortWeightAtOneKm * Math.pow(distanceKm, -0.2 * 23.9);
            double total = longWeight + shortWeight;
            return -5 * Math.log10(total) + deviate * Math.sqrt((16 * longWeight + 36 * shortWeight) / total);
        }
    }
}
