package org.commshed.desktop.frame;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.commshed.desktop.session.Look;
import org.jspecify.annotations.Nullable;

/** The panels under the map. Their tabs always show; a click on the open one folds it away, and gives the map the room. */
public final class Dock {
    private final SplitPane split;
    private final HBox tabs = new HBox();
    private final StackPane holder = new StackPane();
    private final Map<String, BooleanProperty> open = new LinkedHashMap<>();
    private final DoubleProperty divider;
    private final Menus menus;

    Dock(Node above, Look look, Menus menus) {
        this.menus = menus;
        split = new SplitPane(above);
        split.setOrientation(Orientation.VERTICAL);
        divider = look.remembered("dock.divider", 0.55);
        tabs.getStyleClass().add("dock-tabs");
        holder.getStyleClass().add("dock");
        holder.setMinHeight(120);
        SplitPane.setResizableWithParent(holder, false);
    }

    /**
     * Adds a panel, which is built when it is first opened.
     *
     * @return the switch that opens it, and tells whether it is open
     */
    public BooleanProperty add(String title, Supplier<Node> content) {
        BooleanProperty showing = new SimpleBooleanProperty();
        AtomicReference<@Nullable Node> built = new AtomicReference<>();
        showing.addListener((property, before, after) -> {
            if (after) {
                holder.getChildren().setAll(built.updateAndGet(node -> node == null ? content.get() : node));
                open.values().stream().filter(other -> !other.equals(showing)).forEach(other -> other.set(false));
            }
            arrange();
        });
        open.put(title, showing);
        Command toggle = Command.toggle(title + " panel", showing)
                .keys("Shortcut+" + open.size())
                .tip("Show or hide this panel");
        ToggleButton tab = toggle.toggleButton(title);
        tab.setId(tab.getId() + "-tab");
        tab.getStyleClass().setAll("dock-tab");
        tabs.getChildren().add(tab);
        menus.add(Menus.Name.VIEW, 40, toggle);
        return showing;
    }

    Node content() {
        return holder;
    }

    Node node() {
        return new BorderPane(split, null, null, tabs, null);
    }

    private void arrange() {
        boolean any = open.values().stream().anyMatch(BooleanProperty::get);
        if (any && split.getItems().size() == 1) {
            split.getItems().add(holder);
            split.setDividerPositions(Math.max(0.2, Math.min(0.8, divider.get())));
            split.getDividers()
                    .get(0)
                    .positionProperty()
                    .addListener((property, before, after) -> divider.set(after.doubleValue()));
        } else if (!any) {
            split.getItems().remove(holder);
        }
    }
}
