package org.commshed.desktop.map;

import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.commshed.geo.Point;
import org.jspecify.annotations.Nullable;

/** Turns the mouse, the wheel and the keys into panning, zooming, and calls to grips and tools. */
final class MapGestures {
    /** A press that moves less than this many pixels is a click. */
    private static final double SLACK = 4;

    private static final double ZOOM_PER_WHEEL_PIXEL = 0.0055;
    private static final int KEY_STEP = 60;

    private final MapPane map;
    private boolean byKeys;
    private @Nullable Pointer pressed;
    private @Nullable Grip grip;
    private boolean dragging;

    MapGestures(MapPane map) {
        this.map = map;
    }

    void install(Node surface) {
        surface.setOnMouseMoved(event -> {
            steerByKeys(false);
            Pointer pointer = Pointer.of(map.view(), event);
            map.setPointer(Optional.of(pointer));
            surface.setCursor(
                    map.tool().get().isPresent()
                            ? Cursor.CROSSHAIR
                            : map.gripAt(pointer).map(Grip::cursor).orElse(Cursor.DEFAULT));
        });
        surface.setOnMouseExited(event -> map.setPointer(Optional.empty()));
        surface.setOnMousePressed(event -> {
            surface.requestFocus();
            press(event);
        });
        surface.setOnMouseDragged(this::drag);
        surface.setOnMouseReleased(this::release);
        surface.setOnScroll(
                event -> zoom(Math.exp(ZOOM_PER_WHEEL_PIXEL * event.getDeltaY()), event.getX(), event.getY()));
        surface.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        surface.setOnKeyPressed(this::key);
        surface.focusedProperty().addListener((property, before, after) -> steerByKeys(false));
        map.addOverlay(Stratum.KEYBOARD_CURSOR, pen -> {
            if (byKeys) {
                pen.dot(new Point(pen.view().width() / 2.0, pen.view().height() / 2.0), 4, pen.accent(), pen.paper());
            }
        });
    }

    /** Abandons a drag, and returns whether there was one. */
    boolean abandon() {
        boolean wasDragging = dragging && grip != null;
        if (dragging && grip != null) {
            grip.abandon();
        }
        pressed = null;
        grip = null;
        dragging = false;
        return wasDragging;
    }

    private void press(MouseEvent event) {
        if (pressed == null || !dragging) {
            pressed = Pointer.of(map.view(), event);
            grip = event.getButton() == MouseButton.PRIMARY && map.tool().get().isEmpty()
                    ? map.gripAt(pressed).orElse(null)
                    : null;
        }
    }

    private void drag(MouseEvent event) {
        Pointer now = Pointer.of(map.view(), event);
        if (pressed == null || (!dragging && now.pixel().distanceTo(pressed.pixel()) < SLACK)) {
            return;
        }
        dragging = true;
        if (grip != null && grip.isDraggable()) {
            grip.drag(now);
            map.setPointer(Optional.of(now));
        } else {
            // Whole pixels keep the picture sharp while it is moved.
            map.setView(pressed.view()
                    .panned(
                            Math.rint(now.pixel().x() - pressed.pixel().x()),
                            Math.rint(now.pixel().y() - pressed.pixel().y())));
        }
    }

    private void release(MouseEvent event) {
        Pointer now = Pointer.of(map.view(), event);
        if (pressed != null && dragging && grip != null && grip.isDraggable()) {
            grip.drop(now);
        } else if (pressed != null && !dragging && event.getButton() == MouseButton.PRIMARY) {
            click(now, event.getClickCount());
        }
        pressed = null;
        grip = null;
        dragging = false;
    }

    private void click(Pointer at, int count) {
        Optional<Tool> tool = map.tool().get();
        if (tool.isPresent()) {
            if (tool.get().click(at, count)) {
                map.tool().set(Optional.empty());
            }
            map.redraw();
        } else if (grip != null) {
            grip.click(at);
        } else if (count == 2) {
            map.setView(map.view().zoomed(2, at.pixel().x(), at.pixel().y()));
        } else {
            map.clickOnNothing();
        }
    }

    private void zoom(double factor, double x, double y) {
        if (!dragging) {
            map.setView(map.view().zoomed(factor, x, y));
        }
    }

    /** While the keys move the map, a dot shows where Enter would click. */
    private void steerByKeys(boolean value) {
        if (byKeys != value) {
            byKeys = value;
            map.redraw();
        }
    }

    private void key(KeyEvent key) {
        switch (key.getCode()) {
            case LEFT -> map.setView(map.view().panned(KEY_STEP, 0));
            case RIGHT -> map.setView(map.view().panned(-KEY_STEP, 0));
            case UP -> map.setView(map.view().panned(0, KEY_STEP));
            case DOWN -> map.setView(map.view().panned(0, -KEY_STEP));
            case PLUS, ADD, EQUALS -> map.zoom(1.5);
            case MINUS, SUBTRACT -> map.zoom(1 / 1.5);
            case ENTER -> {
                // After the mouse, it ends what the mouse has drawn. Otherwise it is the keyboard's click.
                if (!byKeys && map.tool().get().filter(Tool::finish).isPresent()) {
                    map.tool().set(Optional.empty());
                } else {
                    grip = map.tool().get().isEmpty() ? map.gripAt(middle(key)).orElse(null) : null;
                    click(middle(key), 1);
                    grip = null;
                }
            }
            case BACK_SPACE -> {
                if (map.tool().get().isPresent()) {
                    map.tool().get().get().stepBack();
                    map.redraw();
                    key.consume();
                }
                return;
            }
            default -> {
                return;
            }
        }
        steerByKeys(true);
        // A tool's hint and its preview follow the pointer.
        map.setPointer(Optional.empty());
        map.setPointer(Optional.of(middle(key)));
        key.consume();
    }

    private Pointer middle(KeyEvent key) {
        return new Pointer(
                map.view(),
                new Point(map.view().width() / 2.0, map.view().height() / 2.0),
                key.isShiftDown(),
                key.isAltDown());
    }
}
