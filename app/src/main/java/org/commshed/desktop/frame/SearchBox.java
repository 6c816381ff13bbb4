package org.commshed.desktop.frame;

import atlantafx.base.controls.CustomTextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.commshed.desktop.form.Notes;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One box that finds anything: commands, sites, positions, and whatever else features offer. */
public final class SearchBox {
    private static final int MOST_HITS = 12;

    private final CustomTextField field = new CustomTextField();
    private final ContextMenu popup = new ContextMenu();
    private final List<Function<String, Stream<Command>>> finders = new ArrayList<>();
    private List<Command> hits = List.of();

    SearchBox() {
        field.setId("search");
        field.setLeft(new FontIcon(Feather.SEARCH));
        field.setPromptText("Go to a place or site, or find a command");
        field.setAccessibleText("Search");
        field.setTooltip(Notes.tooltip("Type coordinates, a site's name, a place or a command (Ctrl+K)"));
        field.setPrefWidth(300);
        field.setMinWidth(120);
        field.textProperty().addListener((property, before, text) -> offer(find(text.strip())));
        popup.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER
                    && !(popup.getScene().getFocusOwner() instanceof Region item
                            && item.isFocused()
                            && item.getStyleClass().contains("menu-item"))) {
                key.consume();
                runFirst();
            }
        });
        field.setOnAction(event -> runFirst());
    }

    /** Whether a name holds every word of a query, in any letter case. */
    public static boolean matches(String name, String query) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of(query.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(lower::contains);
    }

    /** Adds a source of hits, which are listed after those of earlier sources. It is asked at every keystroke. */
    public void addFinder(Function<String, Stream<Command>> finder) {
        finders.add(finder);
    }

    /** Lists hits under the box, such as those that a slower search has found. */
    public void offer(List<Command> found) {
        hits = found;
        popup.getItems()
                .setAll(found.stream()
                        .map(hit -> new Command(hit.name(), () -> run(hit)).menuItem(false))
                        .toList());
        if (found.isEmpty()) {
            popup.hide();
        } else if (!popup.isShowing() && field.getScene() != null) {
            popup.show(field, Side.BOTTOM, 0, 2);
        }
    }

    void focus() {
        field.requestFocus();
    }

    Node node() {
        return field;
    }

    private List<Command> find(String query) {
        return query.isEmpty()
                ? List.of()
                : finders.stream()
                        .flatMap(finder -> finder.apply(query))
                        .filter(Command::isEnabled)
                        .limit(MOST_HITS)
                        .toList();
    }

    private void runFirst() {
        hits.stream().findFirst().ifPresent(this::run);
    }

    private void run(Command hit) {
        field.clear();
        // Later, so that a command which opens a dialog does so after the list has closed.
        Platform.runLater(hit::run);
    }
}
