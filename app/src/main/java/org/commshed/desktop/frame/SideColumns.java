package org.commshed.desktop.frame;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.commshed.desktop.session.Look;

/** The columns on either side of the map, which can be resized and hidden, and are remembered. */
final class SideColumns {
    private final SplitPane split;
    private final Node left;
    private final Node centre;
    private final Node right;
    private final BooleanProperty showsLeft;
    private final BooleanProperty showsRight;
    private final DoubleProperty leftWidth;
    private final DoubleProperty rightWidth;

    SideColumns(SplitPane split, Node left, Node centre, Node right, Look look, Menus menus) {
        this.split = split;
        this.left = left;
        this.centre = centre;
        this.right = right;
        showsLeft = look.remembered("left.shown", true);
        showsRight = look.remembered("right.shown", true);
        leftWidth = look.remembered("left.width", 235);
        rightWidth = look.remembered("right.width", 325);
        SplitPane.setResizableWithParent(left, false);
        SplitPane.setResizableWithParent(right, false);
        menus.add(
                Menus.Name.VIEW,
                30,
                Command.toggle("Network and layers panel", showsLeft).keys("F9"),
                Command.toggle("Inspector panel", showsRight).keys("F8"));
        showsLeft.addListener((property, before, after) -> arrange());
        showsRight.addListener((property, before, after) -> arrange());
        split.widthProperty().addListener((property, before, after) -> placeDividers());
        // Only the user's drag of a divider changes a width, not a window that is being resized.
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            leftWidth.set(showsLeft.get() ? left.getLayoutBounds().getWidth() : leftWidth.get());
            rightWidth.set(showsRight.get() ? right.getLayoutBounds().getWidth() : rightWidth.get());
        });
        arrange();
    }

    private void arrange() {
        List<Node> items = new ArrayList<>(List.of(centre));
        if (showsLeft.get()) {
            items.add(0, left);
        }
        if (showsRight.get()) {
            items.add(right);
        }
        split.getItems().setAll(items);
        placeDividers();
    }

    private void placeDividers() {
        double width = Math.max(600, split.getWidth());
        if (showsLeft.get()) {
            split.setDividerPosition(0, Math.min(0.35, leftWidth.get() / width));
        }
        if (showsRight.get()) {
            split.setDividerPosition(split.getItems().size() - 2, 1 - Math.min(0.4, rightWidth.get() / width));
        }
    }
}
