package org.commshed.antenna;

/** The gain of an antenna in its own frame, before it is aimed. Thread-safe. */
public interface RadiationPattern {
    /**
     * The gain in a direction.
     *
     * @param offAzimuthDeg clockwise from the boresight, seen from above: −180 to 180
     * @param depressionDeg below the horizontal: −90 to 90
     */
    double gainDbi(double offAzimuthDeg, double depressionDeg);

    /** A gain that no direction exceeds. */
    double peakGainDbi();
}
