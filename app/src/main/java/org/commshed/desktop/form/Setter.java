package org.commshed.desktop.form;

import org.jspecify.annotations.Nullable;

/** Gives a subject a value, or takes it away. */
@FunctionalInterface
public interface Setter<T, V> {
    T set(T subject, @Nullable V value);
}
