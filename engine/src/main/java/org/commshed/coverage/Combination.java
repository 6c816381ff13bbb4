package org.commshed.coverage;

import java.util.List;

/**
 * A way to combine the levels of many cells into one or more bands, a tile at a time. Implementations are values, since
 * they are part of the key under which a tile is cached.
 */
interface Combination {
    /** Begins a tile. */
    Tally begin(Plot plot);

    /** Whether each tile must see every emitter again, through {@link Tally#addAgain}, once it has seen them all. */
    default boolean needsSecondPass() {
        return false;
    }

    /** One tile being combined. */
    interface Tally {
        /** Takes in one emitter. {@code scratch} is a tile's worth of space. */
        void add(Emitter emitter, LossGrid loss, float[] scratch);

        default void addAgain(Emitter emitter, LossGrid loss, float[] scratch) {}

        /** The finished bands. */
        List<float[]> finish();
    }
}
