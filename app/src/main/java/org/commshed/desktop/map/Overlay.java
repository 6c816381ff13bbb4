package org.commshed.desktop.map;

import java.util.Optional;
import java.util.function.Function;

/** Something drawn over the map's picture, on the interface thread, at every change of view. It must be quick. */
@FunctionalInterface
public interface Overlay {
    /** An overlay that draws nothing, and only takes the pointer. */
    static Overlay unseen(Function<Pointer, Optional<Grip>> grips) {
        return new Overlay() {
            @Override
            public void draw(Pen pen) {}

            @Override
            public Optional<Grip> gripAt(Pointer pointer) {
                return grips.apply(pointer);
            }
        };
    }

    void draw(Pen pen);

    /** What of this overlay is under the pointer. */
    default Optional<Grip> gripAt(Pointer pointer) {
        return Optional.empty();
    }
}
