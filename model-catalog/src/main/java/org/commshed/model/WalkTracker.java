package org.commshed.model;

import org.commshed.profile.RadioPath;
import org.jspecify.annotations.Nullable;

/** Tells a model that carries sums along a ray when to start them afresh. Not thread-safe. */
public final class WalkTracker {
    private @Nullable RadioPath cursor;
    private long walk;

    /** False only if this path extends the one that was last asked about. */
    public boolean isNew(RadioPath path) {
        if (path.equals(cursor) && path.walk() == walk) {
            return false;
        }
        cursor = path;
        walk = path.walk();
        return true;
    }
}
