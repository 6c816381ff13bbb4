package org.commshed.desktop.map;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.map.MapImage;
import org.commshed.map.MapView;
import org.jspecify.annotations.Nullable;

/** The map. Features add overlays, tools and panels to it. */
public final class MapPane extends StackPane {
    private final Session session;
    private final MapPicture picture;
    private final Canvas canvas = new Canvas();
    private final NavigableMap<Stratum, Overlay> overlays = new TreeMap<>();
    private final ReadOnlyObjectWrapper<MapView> view = new ReadOnlyObjectWrapper<>(new MapView(0.5, 0.4, 1024, 1, 1));
    private final ReadOnlyObjectWrapper<Optional<Pointer>> pointer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<Tool>> tool = new SimpleObjectProperty<>(Optional.empty());
    private final MapGestures gestures = new MapGestures(this);
    private org.commshed.geo.@Nullable Bounds fitted;
    private boolean redrawPending;
    private Consumer<MapImage> baseMap = image -> {};

    public MapPane(Session session) {
        this.session = session;
        picture = new MapPicture(session);
        setId("map");
        setMinSize(200, 120);
        canvas.setManaged(false);
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("Map. Arrow keys pan, and plus and minus zoom.");
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        getChildren().addAll(picture.node(), canvas);
        gestures.install(canvas);
        layoutBoundsProperty().addListener((property, before, after) -> resized());
        Changes.follow(
                this::repaint,
                view,
                session.ground().openedProperty(),
                session.liveMap().picture(),
                session.look().dark(),
                session.look().showsResult(),
                session.look().resultOpacity());
        session.document().onChange(this::redraw);
        session.document().projectProperty().addListener((property, before, after) -> {
            if (!before.layers().equals(after.layers()) || !before.clutter().equals(after.clutter())) {
                repaint();
            }
        });
        session.onSelect(this::redraw);
        pointer.addListener((property, before, after) -> tool.get().ifPresent(active -> redraw()));
        tool.addListener((property, before, after) -> {
            before.ifPresent(Tool::reset);
            canvas.setCursor(after.isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
            redraw();
        });
    }

    public ReadOnlyObjectProperty<MapView> viewProperty() {
        return view.getReadOnlyProperty();
    }

    public MapView view() {
        return view.get();
    }

    public void setView(MapView value) {
        fitted = null;
        view.set(value);
    }

    /** Shows all of a box, and goes on doing so as the pane is resized until the user moves the map. */
    public void fit(org.commshed.geo.Bounds bounds) {
        fitted = bounds;
        resized();
    }

    /** Zooms about the middle. */
    public void zoom(double factor) {
        setView(view().zoomed(factor, view().width() / 2.0, view().height() / 2.0));
    }

    /** Brings a position into view, if it is not. */
    public void reveal(LatLon position) {
        Point pixel = view().pixel(position);
        if (pixel.x() < 0 || pixel.y() < 0 || pixel.x() > view().width() || pixel.y() > view().height()) {
            setView(view().centredOn(position));
        }
    }

    /** The pointer, while it is over the map. */
    public ReadOnlyObjectProperty<Optional<Pointer>> pointerProperty() {
        return pointer.getReadOnlyProperty();
    }

    /** The keyboard goes to the canvas. */
    @Override
    public void requestFocus() {
        canvas.requestFocus();
    }

    /** The active tool; with none, clicks select. */
    public ObjectProperty<Optional<Tool>> tool() {
        return tool;
    }

    /** Adds an overlay, in a stratum of its own. */
    public void addOverlay(Stratum stratum, Overlay overlay) {
        if (overlays.putIfAbsent(stratum, overlay) != null) {
            throw new IllegalArgumentException("Two overlays in " + stratum);
        }
        redraw();
    }

    /** Sets what is painted under the layers. It is called in the background, and must not wait for anything. */
    public void setBaseMap(Consumer<MapImage> painter) {
        baseMap = painter;
        repaint();
    }

    /** Floats a panel in a corner, or at an edge. */
    public void addPanel(Region panel, Pos place) {
        panel.setMaxHeight(USE_PREF_SIZE);
        if (panel.getMaxWidth() == USE_COMPUTED_SIZE) {
            panel.setMaxWidth(USE_PREF_SIZE);
        }
        setAlignment(panel, place);
        setMargin(panel, new Insets(10));
        getChildren().add(panel);
    }

    /** Ends a drag or a tool, and returns whether there was one. */
    public boolean escape() {
        if (gestures.abandon()) {
            return true;
        }
        boolean hadTool = tool.get().isPresent();
        tool.set(Optional.empty());
        return hadTool;
    }

    /** Draws the overlays again, once, however often it is asked before then. */
    public void redraw() {
        if (!redrawPending) {
            redrawPending = true;
            Platform.runLater(() -> {
                redrawPending = false;
                drawOverlays();
            });
        }
    }

    /** Paints the picture under the overlays again. */
    public void repaint() {
        if (getWidth() > 0 && getScene() != null && getScene().getWindow() != null) {
            picture.show(view(), getScene().getWindow().getRenderScaleX(), baseMap);
            redraw();
        }
    }

    void setPointer(Optional<Pointer> value) {
        pointer.set(value);
    }

    Optional<Grip> gripAt(Pointer pointer) {
        return overlays.descendingMap().values().stream()
                .flatMap(overlay -> overlay.gripAt(pointer).stream())
                .findFirst();
    }

    void clickOnNothing() {
        session.select(Selection.NOTHING);
    }

    private void drawOverlays() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        Pen pen = new Pen(graphics, view(), session.look().dark().get());
        overlays.values().forEach(overlay -> overlay.draw(pen));
        tool.get().ifPresent(active -> pointer.get().ifPresent(at -> active.draw(pen, at)));
    }

    private void resized() {
        int width = (int) Math.max(1, getWidth());
        int height = (int) Math.max(1, getHeight());
        canvas.setWidth(width);
        canvas.setHeight(height);
        view.set(fitted == null ? view().resized(width, height) : MapView.fitting(fitted, width, height));
    }
}
