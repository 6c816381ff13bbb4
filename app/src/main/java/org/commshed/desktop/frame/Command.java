package org.commshed.desktop.frame;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.session.Document;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can do, from a menu, a button, a shortcut or the search box. */
public final class Command {
    private final StringProperty text = new SimpleStringProperty();
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private final String name;
    private final Runnable action;
    private @Nullable BooleanProperty checked;
    private @Nullable Ikon icon;
    private @Nullable KeyCombination shortcut;
    private String tip = "";

    public Command(String text, Runnable action) {
        this.name = text;
        this.text.set(text);
        this.action = action;
    }

    /** A command that flips a switch, and shows its state. */
    public static Command toggle(String text, BooleanProperty state) {
        Command command = new Command(text, () -> state.set(!state.get()));
        command.checked = state;
        return command;
    }

    /** Takes back the last edit of a document, and names it. */
    public static Command undo(Document document) {
        return travel("Undo", document::undo, document.undoName())
                .icon(Feather.CORNER_UP_LEFT)
                .keys("Shortcut+Z");
    }

    /** Makes the edit that was last taken back again, and names it. */
    public static Command redo(Document document) {
        return travel("Redo", document::redo, document.redoName())
                .icon(Feather.CORNER_UP_RIGHT)
                .keys("Shortcut+Y");
    }

    /** The command that a button was made from, if it was. */
    public static Optional<Command> of(Node button) {
        return button.getUserData() instanceof Command command ? Optional.of(command) : Optional.empty();
    }

    public Command icon(Ikon value) {
        icon = value;
        return this;
    }

    /** Sets the keys, such as "Shortcut+S". */
    public Command keys(String combination) {
        shortcut = KeyCombination.keyCombination(combination);
        return this;
    }

    public Command tip(String value) {
        tip = value;
        return this;
    }

    public Command disabledWhen(ObservableValue<Boolean> condition) {
        disabled.bind(condition);
        return this;
    }

    public String name() {
        return name;
    }

    public Optional<KeyCombination> shortcut() {
        return Optional.ofNullable(shortcut);
    }

    /** The same command under another name, for the search box. */
    Command named(String other) {
        Command renamed = new Command(other, action).disabledWhen(disabled);
        renamed.shortcut = shortcut;
        return renamed;
    }

    String tip() {
        return tip;
    }

    boolean isEnabled() {
        return !disabled.get();
    }

    public void run() {
        if (isEnabled()) {
            action.run();
        }
    }

    /** A button with the name and the icon. */
    public Button button() {
        return button(name);
    }

    /** A button with a caption of its own, where its surroundings say what the name would. */
    public Button button(String caption) {
        Button button = dressed(new Button(caption));
        button.setOnAction(event -> run());
        return button;
    }

    /** A flat button with only the icon. */
    public Button iconButton() {
        Button button = button();
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    /** A button that stays down while the switch is on. */
    public ToggleButton toggleButton(String caption) {
        ToggleButton button = dressed(new ToggleButton(caption));
        BooleanProperty state = Objects.requireNonNull(checked);
        follow(state, button.selectedProperty());
        button.setOnAction(event -> {
            run();
            button.setSelected(state.get());
        });
        return button;
    }

    /** An item for a menu. Only those in the menu bar should answer to the shortcut. */
    public MenuItem menuItem(boolean withShortcut) {
        BooleanProperty state = checked;
        MenuItem item;
        if (state == null) {
            item = new MenuItem();
            item.setOnAction(event -> run());
            item.setGraphic(icon == null ? null : new FontIcon(icon));
        } else {
            CheckMenuItem check = new CheckMenuItem();
            follow(state, check.selectedProperty());
            check.setOnAction(event -> {
                run();
                check.setSelected(state.get());
            });
            item = check;
        }
        item.setMnemonicParsing(false);
        item.textProperty().bind(text);
        item.disableProperty().bind(disabled);
        item.setAccelerator(withShortcut ? shortcut : null);
        return item;
    }

    private static Command travel(String verb, Runnable action, StringBinding editName) {
        Command command = new Command(verb, action).disabledWhen(editName.isEmpty());
        command.text.bind(Bindings.concat(verb + " ", editName));
        return command;
    }

    private static void follow(BooleanProperty state, BooleanProperty shown) {
        shown.set(state.get());
        state.addListener((property, before, after) -> shown.set(after));
    }

    private <B extends ButtonBase> B dressed(B button) {
        button.setUserData(this);
        button.setId(button.getText().toLowerCase(Locale.ROOT).replace("…", "").replace(' ', '-'));
        button.setMnemonicParsing(false);
        button.setGraphic(icon == null ? null : new FontIcon(icon));
        button.setAccessibleText(button.getText());
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setTooltip(Notes.tooltip(
                (tip.isEmpty() ? name : tip) + (shortcut == null ? "" : " (" + shortcut.getDisplayText() + ")")));
        button.disableProperty().bind(disabled);
        return button;
    }
}
