package org.commshed.project;

import org.commshed.model.InvalidInputException;
import org.commshed.network.Network;

/** A named variant of a project's network. */
public record Scenario(String name, Network network) {
    public Scenario {
        name = requireName(name);
    }

    static String requireName(String name) {
        if (name.isBlank()) {
            throw new InvalidInputException("A scenario needs a name");
        }
        return name.strip();
    }
}
