package org.commshed.desktop.frame;

import atlantafx.base.controls.CustomTextField;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import org.commshed.desktop.form.Notes;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One box that finds anything: commands, sites, positions, and whatever else features offer. */
public final class SearchBox {
    private static final int MOST_HITS = 14;
    /** So that a thousand sites leave room for the commands. */
    private static final int MOST_OF_A_FINDER = 8;

    private static final Pattern IGNORED = Pattern.compile("[\\p{M}…]");

    private final CustomTextField field = new CustomTextField();
    private final HitList hits = new HitList(field, this::run);
    private final List<Function<String, Stream<Command>>> finders = new ArrayList<>();
    private final Runnable leave;

    /** {@code leave} moves the focus away once the search is over, so that keys are shortcuts again. */
    SearchBox(Runnable leave) {
        this.leave = leave;
        field.setId("search");
        field.setLeft(new FontIcon(Feather.SEARCH));
        field.setPromptText("Go to a place or site, or find a command");
        field.setAccessibleText("Search");
        field.setTooltip(Notes.tooltip("Type coordinates, a site's name, a place or a command (Ctrl+K)"));
        field.setPrefWidth(300);
        field.setMinWidth(120);
        field.textProperty().addListener((property, before, text) -> hits.show(find(text.strip())));
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        field.setOnAction(event -> hits.chosen().ifPresent(this::run));
    }

    /** Whether a name holds every word of a query, whatever their letter case and accents. */
    public static boolean matches(String name, String query) {
        return Stream.of(plain(query).split("\\s+")).allMatch(plain(name)::contains);
    }

    /** Adds a source of hits, which follow those of earlier sources that fit as well. It is asked at every keystroke. */
    public void addFinder(Function<String, Stream<Command>> finder) {
        finders.add(finder);
    }

    /** Lists hits under the box, such as those that a slower search has found. */
    public void offer(List<Command> found) {
        if (!found.isEmpty()) {
            field.requestFocus();
        }
        hits.show(found);
    }

    void focus() {
        field.requestFocus();
        field.selectAll();
    }

    Node node() {
        return field;
    }

    private List<Command> find(String query) {
        if (query.isEmpty()) {
            return List.of();
        }
        String wanted = plain(query);
        Comparator<Command> byFit = Comparator.comparingInt(hit -> {
            String name = plain(hit.name());
            return name.equals(wanted) ? 0 : name.startsWith(wanted) && hit.isEnabled() ? 1 : 2;
        });
        Set<String> listed = new HashSet<>();
        return finders.stream()
                .flatMap(finder -> finder.apply(query).sorted(byFit).limit(MOST_OF_A_FINDER))
                .sorted(byFit)
                .filter(hit -> listed.add(hit.name()))
                .limit(MOST_HITS)
                .toList();
    }

    private void steer(KeyEvent key) {
        switch (key.getCode()) {
            case UP -> hits.step(-1);
            case DOWN -> hits.step(1);
            case ESCAPE -> close();
            case TAB -> {
                hits.show(List.of());
                return;
            }
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void run(Command hit) {
        if (hit.isEnabled()) {
            close();
            // Later, so that a command which opens a dialog does so after the list has closed.
            Platform.runLater(hit::run);
        }
    }

    private void close() {
        field.clear();
        hits.show(List.of());
        leave.run();
    }

    /** Without case and accents, and with "optimize" spelt as the menus spell it. */
    private static String plain(String text) {
        return IGNORED.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("iz", "is");
    }
}
