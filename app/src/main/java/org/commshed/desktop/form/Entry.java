package org.commshed.desktop.form;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.commshed.model.InvalidInputException;

/** A text field that commits on Enter or on losing the focus, reverts on Escape, and shows a refusal beneath itself. */
final class Entry {
    private final CustomTextField field = new CustomTextField();
    private final Label unit = new Label();
    private final Label error = Notes.of("field-error");
    private final Consumer<String> commit;
    private String shown = "";

    /** {@code commit} throws an {@link InvalidInputException} to refuse a text. */
    Entry(Consumer<String> commit) {
        this.commit = commit;
        unit.getStyleClass().add("unit");
        field.getStyleClass().add("entry");
        field.setRight(unit);
        field.setPrefColumnCount(4);
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE && isEdited()) {
                revert();
                key.consume();
            }
        });
    }

    TextField field() {
        return field;
    }

    Label error() {
        return error;
    }

    /** Commits at every keystroke too, and then leaves the text as it was typed. */
    void commitAsTyped() {
        field.textProperty().addListener((property, before, text) -> {
            if (field.isFocused() && isEdited()) {
                tryCommit();
            }
        });
    }

    /** Shows a value, unless the user is in the middle of typing another. */
    void show(String text, String prompt, String unitText) {
        boolean typing = isEdited() && (field.isFocused() || text.equals(shown));
        shown = text;
        field.setPromptText(prompt);
        unit.setText(unitText);
        if (!typing) {
            revert();
        }
    }

    void commit() {
        if (!isEdited() || tryCommit()) {
            revert();
        }
    }

    private boolean tryCommit() {
        try {
            commit.accept(field.getText());
            refuse("");
            return true;
        } catch (InvalidInputException e) {
            refuse(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private boolean isEdited() {
        return !field.getText().equals(shown);
    }

    private void revert() {
        // Setting the text also clears the field's own undo history, which hands undo back to the project.
        if (isEdited() || field.isUndoable()) {
            field.setText(shown);
            field.positionCaret(field.isFocused() ? shown.length() : 0);
        }
        refuse("");
    }

    private void refuse(String reason) {
        error.setText(reason);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty());
    }
}
