package org.commshed.desktop.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.commshed.desktop.session.Document;

/** Windows that stay open beside the main one. Each has a menu of what its buttons do, with undo and redo. */
public final class ToolWindows {
    private static final double MENU_HEIGHT = 28;

    private final Stage owner;
    private final Document document;

    ToolWindows(Stage owner, Document document) {
        this.owner = owner;
        this.document = document;
    }

    /** A window with room for content of a size, as far as the screen allows. The caller shows it. */
    public Stage create(String title, Parent content, double width, double height) {
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle(title + " – Commshed");
        stage.getIcons().setAll(owner.getIcons());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                new BorderPane(content, new MenuBar(actions(content, stage)), null, null, null),
                Math.min(width, screen.getWidth() - 20),
                Math.min(height + MENU_HEIGHT, screen.getHeight() - 50));
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        scene.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setScene(scene);
        WindowSize.keep(stage);
        return stage;
    }

    /** The same at the right of the main window, where it hides the least of the map that it is about. */
    public Stage besideTheMap(String title, Parent content, double width, double height) {
        Stage stage = create(title, content, width, height);
        stage.setX(owner.getX() + Math.max(0, owner.getWidth() - width - 10));
        stage.setY(owner.getY() + 90);
        return stage;
    }

    private Menu actions(Parent content, Stage stage) {
        Menu menu = new Menu("_Actions");
        menu.getItems()
                .addAll(
                        Command.undo(document).menuItem(true),
                        Command.redo(document).menuItem(true),
                        new Command("Close the window", stage::close)
                                .keys("Shortcut+W")
                                .menuItem(true));
        int fixed = menu.getItems().size();
        // Buttons come and go with what the window shows.
        menu.setOnShowing(event -> {
            List<MenuItem> own = new ArrayList<>(content.lookupAll(".button").stream()
                    .filter(Node::isVisible)
                    .flatMap(button -> Command.of(button).stream())
                    .sorted(Comparator.comparing(Command::name))
                    .map(command -> command.menuItem(false))
                    .toList());
            if (!own.isEmpty()) {
                own.add(new SeparatorMenuItem());
            }
            menu.getItems().remove(0, menu.getItems().size() - fixed);
            menu.getItems().addAll(0, own);
        });
        return menu;
    }
}
