package org.commshed.model;

import java.util.Locale;

/** The surroundings of the receiver, in Okumura's three classes. */
public enum Environment {
    URBAN,
    SUBURBAN,
    OPEN;

    /** Shared by every model that depends on the class, and read by the advisor. */
    public static final Parameter.Choice PARAMETER =
            Parameter.Choice.of("environment", "Environment", "urban", "suburban", "open");

    /** Shared by every model that tells a large city from others. */
    public static final Parameter.Choice CITY = Parameter.Choice.of("city", "City size", "medium", "large");

    /** The class that the settings name, or an {@link InvalidInputException} that lists the classes. */
    public static Environment of(Radio radio) {
        return valueOf(radio.choice(PARAMETER).toUpperCase(Locale.ROOT));
    }

    /** Its value in the settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
