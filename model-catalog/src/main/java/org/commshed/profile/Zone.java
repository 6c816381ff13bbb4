package org.commshed.profile;

/** The radio-climatic zone of a point, as in Recommendations ITU-R P.452 and P.1812. */
public enum Zone {
    INLAND,
    COASTAL,
    SEA
}
