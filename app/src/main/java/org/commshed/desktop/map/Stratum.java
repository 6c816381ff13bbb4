package org.commshed.desktop.map;

/** The overlays of the map, from the bottom up. A higher one is drawn later, and is offered the pointer first. */
public enum Stratum {
    SHIFT_DRAG,
    STATISTICS_REGION,
    ALT_CLICK,
    AREA,
    CLUTTER_AREA,
    TEST_TILES,
    TRACKS,
    ECHOES,
    LINKS,
    FOUND_PLACE,
    SITES,
    LINK_ENDS,
    REPEATERS,
    KEYBOARD_CURSOR,
    SELECTION_BOX
}
