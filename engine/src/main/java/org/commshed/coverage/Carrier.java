package org.commshed.coverage;

import org.jspecify.annotations.Nullable;

/**
 * What interference needs to know of a cell.
 *
 * @param serves whether it may be the server, and not only an interferer
 * @param activity its interfering power as a multiple of the level that its emitter gives
 */
record Carrier(
        double frequencyMhz,
        double bandwidthMhz,
        @Nullable Integer channel,
        int resourceBlocks,
        boolean serves,
        double activity) {
    /**
     * The share of its power that a receiver tuned to another carrier takes in. Spectra are flat. What falls in the
     * receiver's channel counts in full, what falls in the channel on either side is weakened, and the rest is ignored.
     */
    double shareIn(Carrier victim, double adjacentGain) {
        double apartMhz = apartMhz(victim);
        double inside = overlapMhz(apartMhz, victim.bandwidthMhz / 2);
        double beside = overlapMhz(apartMhz, 3 * victim.bandwidthMhz / 2) - inside;
        return (inside + beside * adjacentGain) / bandwidthMhz;
    }

    /** Cells of one frequency that differ in channel number are taken to be that many channels apart. */
    double apartMhz(Carrier victim) {
        return frequencyMhz == victim.frequencyMhz && channel != null && victim.channel != null
                ? (channel - victim.channel) * Math.max(bandwidthMhz, victim.bandwidthMhz)
                : frequencyMhz - victim.frequencyMhz;
    }

    private double overlapMhz(double apartMhz, double halfWidthMhz) {
        double overlap = Math.min(apartMhz + bandwidthMhz / 2, halfWidthMhz)
                - Math.max(apartMhz - bandwidthMhz / 2, -halfWidthMhz);
        // Channels that only touch must not overlap by a rounding error.
        return overlap > 1e-9 ? overlap : 0;
    }
}
