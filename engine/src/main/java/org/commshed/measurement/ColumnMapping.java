package org.commshed.measurement;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.commshed.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The heading of the column that plays each role. The columns of a table with no header are "column 1" and so on. */
public record ColumnMapping(Map<Role, String> columns) {
    public ColumnMapping {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        if (columns.containsKey(Role.LEVEL) && columns.containsKey(Role.PATH_LOSS)) {
            throw new InvalidInputException("A survey has either a level or a path loss, not both");
        }
    }

    public Optional<String> heading(Role role) {
        return Optional.ofNullable(columns.get(role));
    }

    /** The mapping with a role given to a column, or to none. A level takes the place of a path loss, and the reverse. */
    public ColumnMapping with(Role role, @Nullable String heading) {
        Map<Role, String> changed = new HashMap<>(columns);
        changed.remove(role);
        if (heading != null) {
            if (role == Role.LEVEL || role == Role.PATH_LOSS) {
                changed.remove(role == Role.LEVEL ? Role.PATH_LOSS : Role.LEVEL);
            }
            changed.put(role, heading);
        }
        return new ColumnMapping(changed);
    }

    /** Whether there is a position, and a level or a path loss. */
    public boolean isComplete() {
        return columns.containsKey(Role.LATITUDE)
                && columns.containsKey(Role.LONGITUDE)
                && (columns.containsKey(Role.LEVEL) || columns.containsKey(Role.PATH_LOSS));
    }
}
