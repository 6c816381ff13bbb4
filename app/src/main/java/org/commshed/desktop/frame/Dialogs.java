package org.commshed.desktop.frame;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Messages and questions, in the window's theme. */
public final class Dialogs {
    private final Stage owner;

    Dialogs(Stage owner) {
        this.owner = owner;
    }

    /** Tells of a failure, without waiting for the user. */
    public void tell(String heading, String message) {
        Alert alert = alert(Alert.AlertType.WARNING, heading, message);
        alert.show();
    }

    /** Gives some facts, without waiting for the user. */
    public void inform(String heading, String message) {
        alert(Alert.AlertType.INFORMATION, heading, message).show();
    }

    /** Asks a question, and waits. Closing the dialog is {@link ButtonType#CANCEL}. */
    public ButtonType ask(String heading, String message, ButtonType... answers) {
        Alert alert = alert(Alert.AlertType.CONFIRMATION, heading, message);
        alert.getButtonTypes().setAll(answers);
        alert.getButtonTypes().add(ButtonType.CANCEL);
        return alert.showAndWait().orElse(ButtonType.CANCEL);
    }

    /**
     * Shows content with a button that confirms it, and waits.
     *
     * @param ready whether the button is enabled; it is also held while a field shows a refusal
     * @return whether the user confirmed
     */
    public boolean confirm(String title, Node content, String buttonText, ObservableValue<Boolean> ready) {
        Dialog<ButtonType> dialog = dialog(title);
        ButtonType confirm = new ButtonType(buttonText, ButtonBar.ButtonData.OK_DONE);
        DialogPane pane = dialog.getDialogPane();
        pane.setContent(content);
        pane.getButtonTypes().addAll(confirm, ButtonType.CANCEL);
        Node button = pane.lookupButton(confirm);
        button.disableProperty().bind(ready.map(yes -> !yes));
        button.addEventFilter(ActionEvent.ACTION, event -> {
            button.requestFocus();
            if (content.lookupAll(".field-error").stream().anyMatch(Node::isVisible)) {
                event.consume();
                content.lookupAll(".entry").stream()
                        .filter(field -> field.getPseudoClassStates().contains(Styles.STATE_DANGER))
                        .findFirst()
                        .ifPresent(Node::requestFocus);
            }
        });
        // A field keeps Enter to itself. Here it also confirms, once the field has taken its text.
        pane.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER
                    && key.getTarget() instanceof Node field
                    && field.getStyleClass().contains("entry")) {
                key.consume();
                field.fireEvent(new ActionEvent());
                ((Button) button).fire();
            }
        });
        // While the button is not ready, the focus would start on Cancel, and Enter would throw the dialog away.
        dialog.setOnShown(event -> Platform.runLater(() -> {
            if (pane.lookupButton(ButtonType.CANCEL).equals(pane.getScene().getFocusOwner())) {
                pane.requestFocus();
            }
        }));
        return dialog.showAndWait().filter(confirm::equals).isPresent();
    }

    public boolean confirm(String title, Node content, String buttonText) {
        return confirm(title, content, buttonText, new SimpleBooleanProperty(true));
    }

    /** Shows content whose changes take effect at once, and waits until it is closed. */
    public void edit(String title, Node content) {
        Dialog<ButtonType> dialog = dialog(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.showAndWait();
    }

    private Dialog<ButtonType> dialog(String title) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        DialogPane pane = dialog.getDialogPane();
        Window window = pane.getScene().getWindow();
        // Under a window manager the pane otherwise falls to its least height as it opens, and stays there.
        pane.setMinHeight(Region.USE_PREF_SIZE);
        window.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> Platform.runLater(() -> pane.setMinHeight(Region.USE_COMPUTED_SIZE)));
        WindowSize.keep(window);
        return dialog;
    }

    private Alert alert(Alert.AlertType type, String heading, String message) {
        Alert alert = new Alert(type, message);
        alert.initOwner(owner);
        WindowSize.keep(alert.getDialogPane().getScene().getWindow());
        alert.setTitle("Commshed");
        alert.setHeaderText(heading);
        FontIcon icon = new FontIcon(
                switch (type) {
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case INFORMATION -> Feather.INFO;
                    default -> Feather.HELP_CIRCLE;
                });
        icon.getStyleClass().add("alert-icon");
        alert.setGraphic(icon);
        // At start-up the window may still be finding its size.
        ChangeListener<Number> centre = (property, before, after) -> {
            alert.setX(owner.getX() + (owner.getWidth() - alert.getWidth()) / 2);
            alert.setY(owner.getY() + (owner.getHeight() - alert.getHeight()) / 2);
        };
        List<ObservableValue<Number>> sizes =
                List.of(owner.widthProperty(), owner.heightProperty(), alert.widthProperty(), alert.heightProperty());
        sizes.forEach(size -> size.addListener(centre));
        alert.setOnHidden(event -> sizes.forEach(size -> size.removeListener(centre)));
        alert.getDialogPane().setPrefWidth(520);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }
}
