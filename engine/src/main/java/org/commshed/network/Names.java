package org.commshed.network;

import org.commshed.model.InvalidInputException;

/** The rule for the names of sites and cells. */
final class Names {
    private static final int LONGEST = 200;

    private Names() {}

    static String require(String name) {
        if (name.isBlank() || name.length() > LONGEST) {
            throw new InvalidInputException("A name needs from 1 to " + LONGEST + " characters");
        }
        return name.strip();
    }
}
