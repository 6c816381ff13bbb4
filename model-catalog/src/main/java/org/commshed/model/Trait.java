package org.commshed.model;

/** What a model already accounts for, so that nothing is counted twice, and how it behaves. */
public enum Trait {
    /** Its loss includes that of smooth ground, so only diffraction in excess of a smooth earth is added. */
    INCLUDES_GROUND,
    /** It works out diffraction itself, and takes no diffraction method. */
    INCLUDES_DIFFRACTION,
    /** Its loss includes the clutter around the receiver, by an environment or by street geometry. */
    INCLUDES_CLUTTER,
    /** It takes roof height, spacing and street width from the buildings on the path, which are then no obstacles. */
    READS_STREETS,
    /** It reads the transmitter's effective height, so the effective-height rule matters. */
    USES_EFFECTIVE_HEIGHT,
    /** A map with it takes many times longer than with the others. */
    SLOW_ON_MAPS
}
