package org.commshed.desktop.map;

import java.util.function.Consumer;
import javafx.scene.Cursor;

/** Something under the pointer that can be clicked or dragged. */
public interface Grip {
    /** Something that can only be clicked. */
    static Grip onClick(Consumer<Pointer> action) {
        return new Grip() {
            @Override
            public void click(Pointer at) {
                action.accept(at);
            }
        };
    }

    default Cursor cursor() {
        return Cursor.HAND;
    }

    /** The button went down and up in one place. */
    default void click(Pointer at) {}

    /** Whether dragging moves this thing; if not, it pans the map. */
    default boolean isDraggable() {
        return false;
    }

    default void drag(Pointer to) {}

    default void drop(Pointer at) {}

    /** Escape was pressed during a drag. */
    default void abandon() {}
}
