package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.geo.LatLon;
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

    @Test
    void f6GoesRoundThePanels() {
        onFx(() -> session.document().editNetwork("add", network -> network.withNewSite(new LatLon(36.6, -84.2))));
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
    void aCopiedTableKeepsNamesAsTextAndNumbersAsNumbers() {
        onFx(() -> Tables.copyRows(List.of(List.of("Site", "dB"), List.of("=1+1", "−3.5"))));

        assertThat(fromFx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .containsExactly("Site\tdB", "'=1+1\t-3.5");
    }
}
