package org.commshed.model;

import java.util.List;

/** Anything in the catalogue. Implementations are stateless, and are found with {@link java.util.ServiceLoader}. */
public interface Described {
    Description description();

    /** The values that its standard forbids. State them as limits too, so that they show wherever ranges do. */
    default List<Restriction> restrictions() {
        return List.of();
    }
}
