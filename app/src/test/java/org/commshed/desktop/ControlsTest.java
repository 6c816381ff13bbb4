package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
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
import javafx.stage.Stage;
import javafx.stage.Window;
import org.commshed.clutter.ClutterArea;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.session.Selection;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.project.Project;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** Walks every panel, inspector page, dialog and tool window, and holds each control to the window's rules. */
class ControlsTest extends WindowTest {
    /** Buttons that act on the one row that they stand in. */
    private static final String OF_A_ROW = "Remove the step|Remove obstacle \\d+|Cancel|Cancel the task";

    private final Set<String> faults = new TreeSet<>();

    @Test
    void everyControlHasANameAndATipAndCanBeReachedAndEveryButtonIsInAMenu() {
        openSample();
        commandsLike("(?!Go|Network|Inspector).* panel").forEach(name -> {
            command(name);
            checkMainWindow();
        });
        command("New named result");
        checkMainWindow();
        command("Add a surveyed obstacle");
        checkMainWindow();
        Project project = session.project();
        Area patch = new Area(
                Bounds.around(project.network().sites().get(0).position(), 300).corners());
        onFx(() -> session.liveMap().automatic().set(false));
        onFx(() -> session.document()
                .edit(
                        "draw",
                        now -> now.withClutter(now.clutter().withAreas(List.of(new ClutterArea("Patch", patch, 1))))));
        for (Selection selection : List.of(
                Selection.of(Selection.Kind.CLUTTER_AREA, 0),
                Selection.of(Selection.Kind.LAYER, 0),
                Selection.of(
                        Selection.Kind.SURVEY,
                        project.fieldwork().surveys().get(0).id()),
                Selection.of(
                        Selection.Kind.SITE, project.network().sites().get(0).id()),
                Selection.of(
                        Selection.Kind.CELL, project.network().cells().get(0).id()))) {
            onFx(() -> session.select(selection));
            checkMainWindow();
        }

        List<String> opened = new ArrayList<>();
        commandsLike(".*…|What to try|Keyboard shortcuts|About Commshed").forEach(name -> checkWindowOf(name, opened));

        assertThat(opened)
                .contains("Settings…", "Antenna library…", "Tune a model…", "Find the best sites…", "Filter…");
        assertThat(faults).isEmpty();
    }

    private List<String> commandsLike(String pattern) {
        return window.bench().menus().commands().stream()
                .map(Command::name)
                .filter(name -> name.matches(pattern))
                .toList();
    }

    private void checkMainWindow() {
        settle();
        onFx(() -> controls(stage.getScene().getRoot()).forEach(control -> {
            faultsOf(control).forEach(faults::add);
            Command.of(control)
                    .filter(command -> !command.name().matches(OF_A_ROW)
                            && !window.bench().menus().commands().contains(command))
                    .ifPresent(command -> faults.add(command.name() + ": in no menu"));
            if (control instanceof Button button
                    && Command.of(button).isEmpty()
                    && !button.getStyleClass().contains("layer-name")) {
                faults.add(button.getText() + ": not a command");
            }
        }));
    }

    /** A command that only asks for a file opens no window here, since no file is picked. */
    private void checkWindowOf(String name, List<String> opened) {
        command(name);
        if (name.equals("Link matrix…")) {
            settle();
        }
        WaitForAsyncUtils.waitForFxEvents(2);
        for (Window other : fromFx(() -> List.copyOf(Window.getWindows()))) {
            if (other instanceof Stage own && !own.equals(stage)) {
                opened.add(name);
                onFx(() -> {
                    controls(own.getScene().getRoot())
                            .flatMap(ControlsTest::faultsOf)
                            .forEach(fault -> faults.add(name + " " + fault));
                    own.close();
                });
            }
        }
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
                ? parent.getChildrenUnmodifiable().stream().flatMap(ControlsTest::controls)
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
