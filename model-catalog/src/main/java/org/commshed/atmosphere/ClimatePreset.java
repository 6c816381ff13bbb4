package org.commshed.atmosphere;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;

/** Round starting values at sea level. They are our own and not ITU's: a design needs the figures of its own region. */
public enum ClimatePreset {
    TEMPERATE("Temperate inland", new Climate(35, 1e-5, 30, 15, 1013.25, 7.5)),
    COASTAL("Temperate coast", new Climate(40, 3e-5, 40, 15, 1013.25, 10)),
    COLD("Cold", new Climate(20, 5e-6, 20, 0, 1013.25, 4)),
    DESERT("Desert", new Climate(12, 3e-5, 35, 28, 1013.25, 5)),
    SUBTROPICAL("Humid subtropical", new Climate(65, 3e-5, 45, 22, 1013.25, 14)),
    TROPICAL("Tropical", new Climate(110, 5e-5, 50, 27, 1013.25, 20));

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final Climate climate;

    ClimatePreset(String label, Climate climate) {
        this.label = label;
        this.climate = climate;
    }

    /** The preset with a given id, or an {@link InvalidInputException} that lists the ids. */
    public static ClimatePreset byId(String id) {
        return Stream.of(values())
                .filter(preset -> preset.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("Unknown climate '" + id + "'. Choose from "
                        + Stream.of(values()).map(ClimatePreset::id).collect(Collectors.joining(", "))));
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public Climate climate() {
        return climate;
    }
}
