package org.commshed.antenna;

/**
 * What a map needs to draw an antenna.
 *
 * @param directional false for an omni, also one with deep ripple
 * @param widthDeg the horizontal beamwidth; 360 for an omni
 * @param offsetDeg the middle of the beam, clockwise from the antenna's azimuth
 */
public record Beam(boolean directional, double widthDeg, double offsetDeg) {
    static final Beam ALL_ROUND = new Beam(false, 360, 0);
}
