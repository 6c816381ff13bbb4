package org.commshed.model;

/** Anything in the catalogue. Implementations are stateless, and are found with {@link java.util.ServiceLoader}. */
public interface Described {
    Description description();
}
