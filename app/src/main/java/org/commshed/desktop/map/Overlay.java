package org.commshed.desktop.map;

import java.util.Optional;

/** Something drawn over the map's picture, on the interface thread, at every change of view. It must be quick. */
@FunctionalInterface
public interface Overlay {
    void draw(Pen pen);

    /** What of this overlay is under the pointer. */
    default Optional<Grip> gripAt(Pointer pointer) {
        return Optional.empty();
    }
}
