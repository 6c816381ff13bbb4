package org.commshed.calibration;

import org.commshed.antenna.RadiationPattern;
import org.commshed.geo.LatLon;
import org.jspecify.annotations.Nullable;

/**
 * The part of a tuned model that belongs to one cell. It acts where the level is formed, so that cells still share a grid of loss.
 *
 * @param patternWeight the factor on the antenna's attenuation from its peak
 * @param correction what to add to the level at each place, if anything
 */
public record CellTuning(
        double patternWeight, Trend trend, @Nullable CorrectionLayer correction) {
    public static final CellTuning NONE = new CellTuning(1, Trend.NONE, null);

    /** A pattern as the measurements saw it: scattering fills in nulls and the back. */
    public RadiationPattern weigh(RadiationPattern pattern) {
        return patternWeight == 1 ? pattern : new Weighted(pattern, patternWeight);
    }

    /** What to add to the path loss from the site to a position: the trend, less the correction. */
    public double lossDb(LatLon site, LatLon position) {
        return trend.lossDb(site.distanceM(position))
                - (correction == null ? 0 : correction.at(position).correctionDb());
    }

    private record Weighted(RadiationPattern pattern, double weight) implements RadiationPattern {
        @Override
        public double gainDbi(double offAzimuthDeg, double depressionDeg) {
            return peakGainDbi() - weight * (peakGainDbi() - pattern.gainDbi(offAzimuthDeg, depressionDeg));
        }

        @Override
        public double peakGainDbi() {
            return pattern.peakGainDbi();
        }
    }
}
