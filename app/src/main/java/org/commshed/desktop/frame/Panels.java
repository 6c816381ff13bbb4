package org.commshed.desktop.frame;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The common shapes of panels. */
public final class Panels {
    private Panels() {}

    /** Content under a heading, with buttons at the heading's right. */
    public static BorderPane titled(Label heading, Node content, Node... buttons) {
        heading.getStyleClass().add("panel-title");
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        HBox header = new HBox(heading);
        header.getChildren().addAll(buttons);
        header.getStyleClass().add("panel-header");
        BorderPane panel = new BorderPane(content, header, null, null, null);
        panel.setMinWidth(170);
        panel.setMinHeight(70);
        return panel;
    }

    /** Empty room that pushes what follows it in a row to the right. */
    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** A form of a fixed width that scrolls. */
    public static ScrollPane scrolling(Node content, double width) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setPrefWidth(width);
        scroll.setMinWidth(width);
        return scroll;
    }
}
