package org.commshed.desktop.help;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.map.MapPane;

/** A small card on the map for a new user. It steps out of sight while it would cover another of the map's panels. */
final class FirstHint extends VBox {
    private static final double WIDTH = 190;

    private final MapPane map;
    private final ObservableBooleanValue wanted;

    FirstHint(MapPane map, ObservableBooleanValue wanted, Command tour, Command dismiss) {
        super(4);
        this.map = map;
        this.wanted = wanted;
        setId("first-hint");
        getStyleClass().add("map-panel");
        setPrefWidth(WIDTH);
        Button more = tour.button();
        Button close = dismiss.iconButton();
        Stream.of(more, close).forEach(button -> button.getStyleClass().add(Styles.SMALL));
        Label text = Notes.of("first-hint-text", "New here? Drag a site, and its coverage follows.");
        text.setPrefWidth(WIDTH);
        getChildren().addAll(text, new HBox(more, Panels.spring(), close));

        wanted.addListener((property, before, after) -> refresh());
        Consumer<Node> watch = node -> {
            node.boundsInParentProperty().addListener((property, before, after) -> refresh());
            node.visibleProperty().addListener((property, before, after) -> refresh());
        };
        map.getChildren().forEach(watch);
        map.getChildren().addListener((ListChangeListener<Node>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(watch);
            }
        });
    }

    private void refresh() {
        setVisible(wanted.get() && map.getChildren().stream().noneMatch(this::covers));
    }

    private boolean covers(Node other) {
        boolean isPanel = other instanceof Region && StackPane.getMargin(other) != null;
        return isPanel
                && !other.equals(this)
                && other.isVisible()
                && other.getBoundsInParent().intersects(getBoundsInParent());
    }
}
