package org.commshed.task;

import java.util.concurrent.CancellationException;

/** How long work tells its caller how far it is, and learns that it should stop. It is called from several threads. */
public interface Progress {
    /** Nobody is watching, and nobody will cancel. */
    Progress NONE = new Progress() {};

    /** Reports the share of the work that is done, from 0 to 1. */
    default void report(double fraction) {}

    /** Says what is being done, in a few words. */
    default void describe(String activity) {}

    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} if the work should stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** The handle for a part of the work, whose 0 to 1 is this handle's {@code from} to {@code to}. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction) {
                whole.report(from + (to - from) * fraction);
            }

            @Override
            public void describe(String activity) {
                whole.describe(activity);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** A handle that can be cancelled like this one, but whose reports go nowhere. */
    default Progress quiet() {
        Progress whole = this;
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
