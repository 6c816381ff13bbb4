package org.commshed.desktop.frame;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.commshed.desktop.form.Notes;
import org.commshed.model.InvalidInputException;

/** Dialogs that ask for one line of text. */
public final class Prompts {
    private Prompts() {}

    /**
     * Asks for a text, and asks again, with the reason, for as long as it is refused.
     *
     * @param take acts on the text, or throws an {@link InvalidInputException} to refuse it
     */
    public static void ask(
            Workbench bench, String title, String label, String suggestion, String button, Consumer<String> take) {
        String text = suggestion;
        String refusal = "";
        while (true) {
            TextField field = new TextField(text);
            field.setId("answer");
            field.setAccessibleText(label);
            field.setTooltip(Notes.tooltip(label));
            VBox content = new VBox(6, Notes.of("question", label), field, Notes.of("warning-note", refusal));
            content.setPrefWidth(400);
            content.getStyleClass().add("prompt");
            Platform.runLater(field::requestFocus);
            if (!bench.dialogs().confirm(title, content, button)) {
                return;
            }
            text = field.getText();
            try {
                take.accept(text);
                return;
            } catch (InvalidInputException e) {
                refusal = String.valueOf(e.getMessage());
            }
        }
    }

    /** A name that is not taken: the stem itself, or else the stem and a number. */
    public static String freeName(String stem, Stream<String> taken) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.forEach(names::add);
        String name = stem;
        for (int number = 2; names.contains(name); number++) {
            name = stem + " " + number;
        }
        return name;
    }
}
