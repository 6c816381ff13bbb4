package org.commshed.coverage;

import java.util.List;
import org.commshed.geo.Extent;

/**
 * A way to combine the levels of many cells into one or more bands, a tile at a time. Implementations are values, since
 * they are part of the key under which a tile is cached.
 */
interface Combination {
    /** Begins a tile, which exactly the given emitters reach. */
    Tally begin(Extent tile, List<Emitter> emitters);

    /** One tile being combined. */
    interface Tally {
        /** Takes in one emitter. {@code scratch} is a tile's worth of space. */
        void add(Emitter emitter, LossGrid loss, float[] scratch);

        /** The finished bands. */
        List<float[]> finish();
    }
}
