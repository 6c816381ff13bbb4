package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.commshed.desktop.chart.Chart;
import org.commshed.geo.LatLon;
import org.junit.jupiter.api.Test;

/** A link engineer decides the mast heights for a 15 km link. */
class LinkJourneyTest extends WindowTest {
    private static final LatLon START = new LatLon(36.47, -84.13);

    @Test
    void drawsALinkRaisesItsMastsAndSendsThePage() {
        openSample();

        robot.clickOn("#link").clickOn(onScreen(START)).clickOn(onScreen(START.travel(0, 15_000)));
        settle();
        enter("#height-a", "5");
        enter("#height-b", "5 m");
        assertThat(textOf("#verdict")).startsWith("Blocked");

        robot.clickOn("Masts").clickOn("#clear-both");
        settle();
        assertThat(textOf("#verdict")).startsWith("Clear: 0.");

        picks.add(folder.resolve("link.pdf"));
        command("Export the link…");
        settle();
        assertThat(folder.resolve("link.pdf")).isNotEmptyFile();

        robot.push(KeyCode.CONTROL, KeyCode.Z);
        settle();
        assertThat(session.project().links().get(2).to().heightM()).isEqualTo(5);
    }

    @Test
    void theProfileHasOneMenuAndOutlivesAFade() {
        openSample();
        robot.clickOn("#profile-tab");
        settle();
        Node mast = robot.lookup("#clear-both").query();
        onFx(() -> robot.lookup("#fade-layer-0").queryAs(Slider.class).setValue(0.5));
        settle();
        assertThat(robot.lookup("#clear-both").<Node>query())
                .as("the link was not studied again")
                .isSameAs(mast);

        // With no display, a right click asks for no menu.
        Node viewer = robot.lookup("#profile-chart").queryAs(Chart.class).viewer();
        onFx(() -> viewer.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 400, 520, 400, 520, false, null)));
        assertThat(robot.lookup("Export As").tryQuery()).isEmpty();
        robot.clickOn("Add a surveyed obstacle here");
        settle();
        assertThat(session.project().links().get(0).obstacles()).hasSize(1);
    }

    @Test
    void altClickExplainsALevelAndChangesNothing() {
        openSample();

        robot.press(KeyCode.ALT).clickOn(onScreen(new LatLon(36.58, -84.18))).release(KeyCode.ALT);
        settle();

        assertThat(textOf(".dock")).contains("Median loss in a city", "Received level");
        assertThat(session.document().unsaved().get()).isFalse();
    }

    @Test
    void theMatrixAndTheInterferenceStudyOpenOnTheSample() {
        openSample();

        command("Link matrix…");
        settle();
        command("Interference study…");
        settle();

        assertThat(textOf("#link-matrix").lines().filter("Clear"::equals)).hasSize(6);
        assertThat(textOf("#interference-verdict")).startsWith("Not protected");
    }
}
