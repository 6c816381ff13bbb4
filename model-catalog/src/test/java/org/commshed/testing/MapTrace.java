package org.commshed.testing;

import java.util.ArrayList;
import java.util.List;
import org.commshed.model.Trace;

/** The trace of a map: it allows shortcuts, and keeps the warnings. */
public final class MapTrace implements Trace {
    private final List<String> warnings = new ArrayList<>();

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public boolean allowsShortcuts() {
        return true;
    }

    public List<String> warnings() {
        return warnings;
    }
}
