package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.commshed.geo.LatLon;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;

class EditingTest extends WindowTest {
    private static final LatLon VALLEY = new LatLon(36.48, -84.36);
    private static final LatLon ELSEWHERE = new LatLon(36.52, -84.14);

    @Test
    void addsDragsUndoesSavesAndReopens() throws IOException {
        byte[] original = Files.readAllBytes(Run.SAMPLE.resolve(ProjectFolder.FILE_NAME));
        openSample();
        float before = picture().grid().at(ELSEWHERE);

        robot.clickOn("#add-site").clickOn(onScreen(VALLEY));
        settle();
        assertThat(newest().position().distanceM(VALLEY)).isLessThan(100);
        assertThat(picture().readOut().apply(VALLEY)).startsWith("Site 4-");

        robot.drag(onScreen(VALLEY)).moveTo(onScreen(ELSEWHERE));
        settle();
        assertThat(picture().coverage()).as("a draft, while the button is down").isNull();
        assertThat(picture().readOut().apply(ELSEWHERE)).startsWith("Site 4-");
        robot.drop();
        settle();
        assertThat(picture().coverage()).isNotNull();
        assertThat(picture().grid().at(ELSEWHERE)).isGreaterThan(before + 10);

        robot.push(KeyCode.CONTROL, KeyCode.Z);
        settle();
        assertThat(newest().position().distanceM(VALLEY)).isLessThan(100);
        assertThat(picture().grid().at(ELSEWHERE)).isEqualTo(before);
        assertThat(stage.getTitle()).startsWith("• Jacksboro").endsWith("Commshed");

        picks.add(folder.resolve("plan"));
        robot.push(KeyCode.CONTROL, KeyCode.S);
        settle();
        Project saved = session.project();
        assertThat(stage.getTitle()).isEqualTo("Jacksboro – Commshed");

        openSample();
        picks.add(folder.resolve("plan/project.commshed"));
        command("Open…");
        settle();
        assertThat(session.project()).isEqualTo(saved);
        assertThat(picture().readOut().apply(VALLEY)).startsWith("Site 4-");
        assertThat(Run.SAMPLE.resolve(ProjectFolder.FILE_NAME)).hasBinaryContent(original);
    }

    @Test
    void draggingAWedgeTurnsItAndRunsNoModel() {
        openSample();
        long sweeps = session.engine().sweeps();
        Point2D site = onScreen(newest().position());

        // The second sector points to 120°; due south is 180°.
        robot.drag(site.add(22.5, 13)).dropTo(site.add(0, 120));
        settle();

        assertThat(newest().cells().get(1).azimuthDeg()).isCloseTo(180, within(3.0));
        assertThat(session.engine().sweeps()).isEqualTo(sweeps);
    }

    @Test
    void fieldsTakeUnitsAndRefuseNonsenseBesideThemselves() {
        openSample();
        robot.clickOn(onScreen(newest().position()));

        enter("#height", "100 ft");
        assertThat(newest().cells())
                .allSatisfy(cell -> assertThat(cell.heightM()).isCloseTo(30.48, within(1e-9)));

        enter("#height", "-3");
        assertThat(textOf(".field-error")).contains("Transmitter height must be");
        assertThat(newest().cells().get(0).heightM()).isCloseTo(30.48, within(1e-9));
    }

    @Test
    void asksBeforeUnsavedWorkIsLost() {
        openSample();
        enter("#name", "Changed");

        command("Quit");
        robot.clickOn("Cancel");
        assertThat(stage.isShowing()).isTrue();

        command("Quit");
        robot.clickOn("Don't save");
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void aNewerProjectIsExplainedAndWhatWasOpenStays() throws IOException {
        openSample();
        Path file = Files.writeString(folder.resolve(ProjectFolder.FILE_NAME), "{\"format\": 7}");

        picks.add(file);
        command("Open…");
        settle();

        assertThat(textOf(".dialog-pane")).contains("newer Commshed");
        assertThat(session.project().name()).isEqualTo("Jacksboro");
        assertThat(file).hasContent("{\"format\": 7}");
    }

    @Test
    void theCalculatorFollowsTyping() {
        openSample();
        command("Path loss calculator…");
        assertThat(textOf("#advice")).startsWith("Okumura-Hata");

        robot.doubleClickOn("#frequency").write("3500");

        assertThat(textOf("#advice")).doesNotContain("Okumura-Hata");
        assertThat(textOf("#comparison")).contains("frequency");
    }

    private Site newest() {
        List<Site> sites = session.project().network().sites();
        return sites.get(sites.size() - 1);
    }
}
