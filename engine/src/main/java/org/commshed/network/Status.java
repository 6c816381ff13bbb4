package org.commshed.network;

import java.util.Locale;
import java.util.Optional;
import org.commshed.table.Column;

/** How far a site has come. */
public enum Status {
    CANDIDATE,
    TESTED,
    OPERATIVE,
    REJECTED;

    /** The status with a name or a common synonym, in any letter case. */
    public static Optional<Status> find(String text) {
        return Optional.ofNullable(
                switch (Column.key(text)) {
                    case "candidate", "planned", "proposed" -> CANDIDATE;
                    case "tested", "surveyed" -> TESTED;
                    case "operative", "operational", "onair", "live", "active", "inservice" -> OPERATIVE;
                    case "rejected" -> REJECTED;
                    default -> null;
                });
    }

    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
