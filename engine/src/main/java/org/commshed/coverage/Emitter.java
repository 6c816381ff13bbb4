package org.commshed.coverage;

import java.util.Arrays;
import org.commshed.antenna.AimedAntenna;
import org.commshed.antenna.RadiationPattern;
import org.commshed.geo.Extent;
import org.jspecify.annotations.Nullable;

/**
 * A cell reduced to what its level depends on. Two that are equal give the same map, whatever their names.
 *
 * @param extent the extent of its loss grid
 * @param feedDbm the power into the antenna, plus the receiver's gain
 */
record Emitter(
        int cellId,
        LossJob job,
        Extent extent,
        RadiationPattern pattern,
        double azimuthDeg,
        double mechanicalTiltDeg,
        double feedDbm,
        double bandwidthMhz) {

    /**
     * Writes its level into a tile: NaN beyond the radius and −∞ without terrain.
     *
     * @param toBeat levels that must be exceeded to matter, if any; where that cannot happen, the level is left NaN
     */
    void levels(LossGrid loss, Extent tile, float @Nullable [] toBeat, float[] levels) {
        Arrays.fill(levels, Float.NaN);
        Extent part = tile.intersection(extent).orElseThrow();
        AimedAntenna antenna = new AimedAntenna(pattern, azimuthDeg + loss.site.trueNorthDeg(), mechanicalTiltDeg);
        double peakDbm = feedDbm + pattern.peakGainDbi();
        double westmost = part.column() - loss.site.pixel().x();
        for (int row = part.row(); row < part.row() + part.height(); row++) {
            int from = extent.indexOf(part.column(), row);
            int to = tile.indexOf(part.column(), row);
            double north = loss.site.pixel().y() - row;
            for (int i = 0; i < part.width(); i++) {
                float lossDb = loss.lossDb[from + i];
                if (!Float.isNaN(lossDb) && !(toBeat != null && peakDbm - lossDb < toBeat[to + i])) {
                    double east = westmost + i;
                    double up = loss.departureSlope[from + i] * Math.sqrt(east * east + north * north);
                    levels[to + i] = (float) (feedDbm + antenna.gainAlongDbi(east, north, up) - lossDb);
                }
            }
        }
    }

    /** The share of this cell's power that falls in another's channel, taking both spectra as flat. */
    double shareInChannelOf(Emitter victim) {
        double low =
                Math.max(job.frequencyMhz() - bandwidthMhz / 2, victim.job.frequencyMhz() - victim.bandwidthMhz / 2);
        double high =
                Math.min(job.frequencyMhz() + bandwidthMhz / 2, victim.job.frequencyMhz() + victim.bandwidthMhz / 2);
        return Math.max(0, high - low) / bandwidthMhz;
    }
}
