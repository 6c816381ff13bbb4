package org.commshed.coverage;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.commshed.geo.Extent;
import org.commshed.geo.Lattice;

/** The path loss from one antenna position to every pixel in its radius, with the angle at which each signal leaves. */
final class LossGrid {
    final Extent extent;
    final Lattice.Local site;
    /** NaN beyond the radius, and infinite where terrain is missing on the way. */
    final float[] lossDb;
    /** The tangent of the angle above the horizontal, to the receiver or to the horizon that hides it. */
    final float[] departureSlope;

    final Set<String> warnings = new ConcurrentSkipListSet<>();

    LossGrid(Extent extent, Lattice.Local site) {
        this.extent = extent;
        this.site = site;
        lossDb = new float[extent.size()];
        departureSlope = new float[extent.size()];
        Arrays.fill(lossDb, Float.NaN);
    }

    long bytes() {
        return 2L * Float.BYTES * lossDb.length;
    }
}
