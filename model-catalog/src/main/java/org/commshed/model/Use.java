package org.commshed.model;

import java.util.Set;

/**
 * What a model should be recommended for.
 *
 * @param madeFor the surroundings that it was fitted to or derived for; it may accept others by a borrowed correction
 */
public record Use(Standing standing, Set<Environment> madeFor) {
    public Use {
        madeFor = Set.copyOf(madeFor);
    }

    /** A model that counts clutter serves anywhere; one with ground alone, in the open; one with neither is an ideal. */
    static Use impliedBy(Set<Trait> traits) {
        if (traits.contains(Trait.INCLUDES_CLUTTER)) {
            return new Use(Standing.GENERAL, Set.of(Environment.values()));
        }
        return traits.contains(Trait.INCLUDES_GROUND)
                ? new Use(Standing.GENERAL, Set.of(Environment.OPEN))
                : new Use(Standing.REFERENCE, Set.of());
    }
}
