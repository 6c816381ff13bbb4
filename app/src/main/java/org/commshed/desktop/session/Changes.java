package org.commshed.desktop.session;

import javafx.beans.value.ObservableValue;

/** Follows observable values. */
public final class Changes {
    private Changes() {}

    /** Runs an action whenever any of some values changes. */
    public static void follow(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((property, before, after) -> action.run());
        }
    }
}
