package org.commshed.model;

/** Where a model explains its answer. A link listens to all of it; a map passes a trace that keeps only warnings. */
public interface Trace {
    /** Hears nothing. */
    Trace SILENT = new Trace() {};

    /** Reports one part of the loss and returns it. A model's terms must add up to its answer. */
    default double term(Term term, double lossDb) {
        return lossDb;
    }

    /** Reports an edge that the diffraction loss rests on, in the flattened coordinates of the path. */
    default void edge(double distanceM, double heightM) {}

    /** Reports a doubt about this path. Build the message beforehand, not once per path. */
    default void warn(String message) {}

    /** Whether a model may take a documented shortcut that is not exact. Only maps allow it. */
    default boolean allowsShortcuts() {
        return false;
    }
}
