package org.commshed.desktop.frame;

import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** Under some window managers, GTK now and then shrinks a new window to 200 pixels. This puts it back. */
public final class WindowSize {
    private static final double SHRUNK = 220;
    /** A user who drags an edge does not get from here to {@link #SHRUNK} in one step. */
    private static final double WHOLE = 340;

    private WindowSize() {}

    /** Call it before the window is shown. */
    public static void keep(Window window) {
        ObjectProperty<Rectangle2D> wanted = new SimpleObjectProperty<>(Rectangle2D.EMPTY);
        window.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> wanted.set(
                        new Rectangle2D(window.getX(), window.getY(), window.getWidth(), window.getHeight())));
        window.widthProperty().addListener((property, before, after) -> {
            Rectangle2D place = wanted.get();
            if (before.doubleValue() > WHOLE && after.doubleValue() < SHRUNK && place.getWidth() > WHOLE) {
                Platform.runLater(() -> {
                    window.setWidth(place.getWidth());
                    window.setHeight(place.getHeight());
                    window.setX(place.getMinX());
                    window.setY(place.getMinY());
                });
            }
        });
    }
}
