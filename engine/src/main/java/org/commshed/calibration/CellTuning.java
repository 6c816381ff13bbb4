package org.commshed.calibration;

/**
 * The part of a tuned model that acts where a cell's level is formed, and not on its path loss.
 *
 * @param patternWeight the factor on the antenna's attenuation from its peak
 * @param offsetDb extra loss of this cell alone
 * @param correction what to add to the level at each place, if anything
 */
public record CellTuning(double patternWeight, double offsetDb, @Nullable CorrectionLayer correction) {
    public static final CellTuning NONE = new CellTuning(1, 0, null);

    /** A pattern as the measurements saw it: scattering fills in nulls and the back. */
    public RadiationPattern weigh(RadiationPattern pattern) {
        return patternWeight == 1 ? pattern : new Weighted(pattern, patternWeight);
    }

    /** What to add to the level at a position. */
    public double gainDb(LatLon position) {
        return (correction == null ? 0 : correction.at(position).correctionDb()) - offsetDb;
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
