package org.commshed.calibration;

import org.commshed.geo.LatLon;
import org.jspecify.annotations.Nullable;

/**
 * What was learnt about one measured cell. It holds only while the cell stays where it was measured.
 */
public record TunedCell(
        int id,
        String name,
        LatLon position,
        double frequencyMhz,
        Trend trend,
        @Nullable CorrectionLayer correction) {
    private static final double SAME_PLACE_M = 30;
    private static final double SAME_BAND = 0.05;

    /** Whether a cell is in the place and the band that were measured. */
    boolean fits(LatLon site, double cellMhz) {
        return Math.abs(cellMhz / frequencyMhz - 1) <= SAME_BAND && position.distanceM(site) <= SAME_PLACE_M;
    }

    TunedCell withId(int value) {
        return new TunedCell(value, name, position, frequencyMhz, trend, correction);
    }
}
