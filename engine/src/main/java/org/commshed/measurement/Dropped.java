package org.commshed.measurement;

/** Why a row of a log gave no sample. */
public enum Dropped {
    NO_POSITION("no position"),
    ZERO_POSITION("position 0/0"),
    BAD_POSITION("unreadable position"),
    POOR_FIX("position uncertain by over 100 m"),
    NO_VALUE("no level or loss"),
    BAD_VALUE("unreadable level or loss"),
    SENTINEL("placeholder for a missing value"),
    BAD_HEIGHT("unreadable receiver height"),
    NEIGHBOUR("not the serving cell"),
    OTHER_DIRECTION("other link direction");

    private final String label;

    Dropped(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
