package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.session.Selection;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.junit.jupiter.api.Test;

/** The window for someone who uses no mouse, or a screen reader. */
class KeyboardTest extends WindowTest {
    @Test
    void theSearchBoxFindsEveryCommandByItsName() {
        // In one turn of the interface thread, so that no list is painted.
        List<String> missed = fromFx(() -> {
            TextInputControl search = robot.lookup("#search").queryTextInputControl();
            search.setText("save");
            Parent hits = robot.lookup("#search-hits").queryParent();
            return window.bench().menus().commands().stream()
                    .map(Command::name)
                    .filter(name -> {
                        search.setText(name);
                        return hits.getChildrenUnmodifiable().stream()
                                .noneMatch(hit -> hit.getAccessibleText().endsWith(name));
                    })
                    .toList();
        });

        assertThat(missed).isEmpty();
    }

    @Test
    void aQueryOfSeveralWordsRunsTheChosenHitAndGivesTheKeysBack() {
        robot.push(KeyCode.SHORTCUT, KeyCode.K).write("a mil", 0).type(KeyCode.ENTER);
        settle();
        assertThat(session.look().imperial().get()).as("Feet and miles").isTrue();
        robot.type(KeyCode.L);
        assertThat(fromFx(() -> window.bench().map().tool().get())).isPresent();

        onFx(() -> session.liveMap().automatic().set(false));
        robot.push(KeyCode.SHORTCUT, KeyCode.K).write("open sample", 0).type(KeyCode.DOWN, KeyCode.ENTER);
        settle();
        assertThat(session.project().name()).startsWith("Blacksburg");
    }

    @Test
    void enterInAFieldConfirmsItsDialogUnlessTheTextIsRefused() {
        ObjectProperty<Double> height = new SimpleObjectProperty<>(1.0);
        CompletableFuture<Boolean> confirmed = new CompletableFuture<>();
        Platform.runLater(() -> {
            Form<Double> form = Form.over(session.look(), height);
            form.number("Mast", "", Measure.LENGTH_M, value -> value, (before, value) -> value);
            confirmed.complete(window.bench().dialogs().confirm("Ask", form.node(), "Take"));
        });
        waitUntil(() -> textOf(".dialog-pane").contains("Mast"));

        robot.clickOn("#mast").write("x", 0).type(KeyCode.ENTER);
        assertThat(confirmed).isNotDone();
        robot.write("12", 0).type(KeyCode.ENTER);

        waitUntil(confirmed::isDone);
        assertThat(confirmed).isCompletedWithValue(true);
        assertThat(height.get()).isEqualTo(12);
    }

    private void assertThatF6GoesRoundThePanels() {
        command("Tasks panel");
        settle();
        List<Node> stops = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            stops.add(fromFx(() -> stage.getScene().getFocusOwner()));
            robot.type(KeyCode.F6);
        }

        assertThat(stops.subList(0, 5))
                .as("map, inspector, dock, network and layers")
                .doesNotHaveDuplicates();
        assertThat(stops.get(5)).isSameAs(stops.get(0));
    }

    @Test
    void everyControlHasANameAndCanBeReached() {
        openSample();
        assertThatF6GoesRoundThePanels();
        Set<String> faults = new TreeSet<>();
        Runnable check = () -> {
            settle();
            onFx(() -> controls(stage.getScene().getRoot())
                    .flatMap(KeyboardTest::faultsOf)
                    .forEach(faults::add));
        };
        window.bench().menus().commands().stream()
                .map(Command::name)
                .filter(name -> name.matches("(?!Go|Network|Inspector).* panel"))
                .forEach(name -> {
                    command(name);
                    check.run();
                });
        Project project = session.project();
        for (Selection selection : List.of(
                Selection.of(
                        Selection.Kind.SITE, project.network().sites().get(0).id()),
                Selection.of(
                        Selection.Kind.CELL, project.network().cells().get(0).id()),
                Selection.of(Selection.Kind.LINK, project.links().get(0).id()),
                Selection.of(Selection.Kind.LAYER, 0),
                Selection.of(
                        Selection.Kind.SURVEY,
                        project.fieldwork().surveys().get(0).id()))) {
            onFx(() -> session.select(selection));
            check.run();
        }

        assertThat(faults).isEmpty();
    }

    @Test
    void aCopiedTableKeepsNamesAsTextAndNumbersAsNumbers() {
        onFx(() -> Tables.copyRows(List.of(List.of("Site", "dB"), List.of("=1+1", "−3.5"))));

        assertThat(fromFx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .containsExactly("Site\tdB", "'=1+1\t-3.5");
    }

    /** The controls that a user works, and not the parts that those are made of. */
    private static Stream<Control> controls(Node node) {
        if (node instanceof MenuBar) {
            return Stream.empty();
        }
        if (Stream.of(
                        ButtonBase.class,
                        ComboBoxBase.class,
                        TextInputControl.class,
                        Slider.class,
                        TableView.class,
                        TreeView.class,
                        ListView.class)
                .anyMatch(kind -> kind.isInstance(node))) {
            return Stream.of((Control) node).filter(Node::isVisible);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(KeyboardTest::controls)
                : Stream.empty();
    }

    private static Stream<String> faultsOf(Control control) {
        String caption =
                control instanceof Labeled labeled && labeled.getContentDisplay() != ContentDisplay.GRAPHIC_ONLY
                        ? Objects.toString(labeled.getText(), "")
                        : "";
        if (control instanceof TextInputControl field && !field.getStyleClass().contains("entry")) {
            caption = Objects.toString(field.getPromptText(), "");
        }
        String name = control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Labeled label
                ? label.getText()
                : Objects.toString(control.getAccessibleText(), caption);
        boolean isList = control instanceof TableView || control instanceof TreeView || control instanceof ListView;
        return Stream.of(
                        name.isBlank() ? "no name" : "",
                        caption.isBlank() && !isList && control.getTooltip() == null ? "no tooltip" : "",
                        control.isFocusTraversable() ? "" : "out of the keyboard's reach")
                .filter(fault -> !fault.isEmpty())
                .map(fault -> control.getClass().getSimpleName() + " #" + control.getId() + " " + name + ": " + fault);
    }
}
