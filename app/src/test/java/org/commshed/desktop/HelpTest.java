package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.commshed.home.Preferences;
import org.junit.jupiter.api.Test;

class HelpTest extends WindowTest {
    @Override
    protected boolean isFirstLaunch() {
        return true;
    }

    @Test
    void aDismissedHintStaysAwayAtTheNextLaunch() {
        openSample();
        Node hint = robot.lookup("#first-hint").query();
        assertThat(fromFx(hint::isVisible)).isTrue();

        robot.clickOn("#dismiss-the-hint");

        assertThat(fromFx(hint::isVisible)).isFalse();
        assertThat(new Preferences(session.home()).flag("hint.dismissed", false))
                .isTrue();
        MainWindow next =
                fromFx(() -> new MainWindow(new Stage(), session, window.bench().files()));
        assertThat(fromFx(() -> next.bench().map().lookup("#first-hint"))).isNull();
    }

    @Test
    void theHintGivesWayToAnotherPanelAndToWork() {
        Node hint = robot.lookup("#first-hint").query();
        settle();
        assertThat(fromFx(hint::isVisible)).as("with no site to drag").isFalse();
        openSample();
        Label other = fromFx(() -> new Label("In the same place"));

        onFx(() -> window.bench().map().addPanel(other, Pos.CENTER_LEFT));
        waitUntil(() -> !fromFx(hint::isVisible));

        onFx(() -> other.setVisible(false));
        assertThat(fromFx(hint::isVisible)).isTrue();
        enter("#name", "Mine");
        assertThat(fromFx(hint::isVisible)).isFalse();
    }

    @Test
    void theShortcutsAreThoseOfTheMenus() {
        command("Keyboard shortcuts");
        assertThat(textOf("#shortcuts-page"))
                .contains("Add site\nA\n", "Update the map\nF5", "What to try\nF1")
                .doesNotContain("About");
    }

    @Test
    void noTwoCommandsShareTheirKeys() {
        assertThat(window.bench().menus().commands().stream().flatMap(command -> command.shortcut().stream()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void aboutPointsToTheLicences() {
        command("About Commshed");
        assertThat(textOf("#about-page")).contains("Apache License 2.0", "THIRD-PARTY-NOTICES.txt");
        assertThat(stage.getIcons())
                .singleElement()
                .satisfies(icon -> assertThat(icon.getWidth()).isEqualTo(256));
    }
}
