package org.commshed.desktop.map;

/** What a click on the map does, in place of selecting. Dragging still pans. */
public interface Tool {
    /** What to do next, shown on the map while the tool is active. */
    String hint();

    /** Takes a click, and returns whether the tool has finished. */
    boolean click(Pointer at, int clickCount);

    /** Ends with what has been clicked so far, if that is enough, and returns whether it was. */
    default boolean finish() {
        return false;
    }

    /** Takes back the last click, if there is one to take. */
    default void stepBack() {}

    /** Draws what the next click would make. */
    default void draw(Pen pen, Pointer hover) {}

    /** Forgets any unfinished work. */
    default void reset() {}
}
