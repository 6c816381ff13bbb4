package org.commshed.network;

import org.commshed.model.Numbers;
import org.commshed.terminal.BuildingEntry;

/**
 * What a receiver loses by being inside.
 *
 * @param lossDb the loss for {@link Kind#FIXED}; kept, and unused, for the others
 */
public record Indoor(Kind kind, double lossDb) {
    public static final Indoor OUTDOORS = new Indoor(Kind.OUTDOORS, 15);

    /** Where the loss comes from. */
    public enum Kind {
        OUTDOORS("Outdoors"),
        FIXED("Fixed loss"),
        CLUTTER_CLASS("From the clutter class"),
        TRADITIONAL("Traditional building (P.2109 median)"),
        THERMALLY_EFFICIENT("Thermally efficient building (P.2109 median)");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public Indoor {
        Numbers.requireWithin("Indoor loss", lossDb, 0, 100, "dB");
    }

    public static Indoor fixed(double lossDb) {
        return new Indoor(Kind.FIXED, lossDb);
    }

    public Indoor withKind(Kind value) {
        return new Indoor(value, lossDb);
    }

    /** The loss at a frequency; 0 if it is the clutter class's, which differs from place to place. */
    double uniformLossDb(double frequencyMhz) {
        return switch (kind) {
            case OUTDOORS, CLUTTER_CLASS -> 0;
            case FIXED -> lossDb;
            case TRADITIONAL -> BuildingEntry.lossDb(BuildingEntry.Construction.TRADITIONAL, frequencyMhz, 50, 0);
            case THERMALLY_EFFICIENT ->
                BuildingEntry.lossDb(BuildingEntry.Construction.THERMALLY_EFFICIENT, frequencyMhz, 50, 0);
        };
    }
}
