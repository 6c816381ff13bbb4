package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.commshed.antenna.AntennaFiles;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.Cut;
import org.commshed.desktop.session.Selection;
import org.commshed.geo.LatLon;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.terrain.Terrain;
import org.junit.jupiter.api.Test;

class NetworkToolsTest extends WindowTest {
    private static final LatLon VALLEY = new LatLon(36.52, -84.33);

    @Test
    void aSiteIsDuplicatedRaisedKeptAsATemplateAndRejected() {
        openSample();
        onFx(() -> session.select(Selection.of(Selection.Kind.SITE, 1)));
        command("Duplicate site");
        robot.clickOn(onScreen(VALLEY));
        settle();
        Site copy = lastSite();
        assertThat(copy.cells()).extracting(Cell::azimuthDeg).containsExactly(70.0, 190.0, 310.0);

        answer("Move to high ground…", "Move");
        Terrain terrain = fromFx(() -> session.ground().current().orElseThrow().terrain());
        assertThat(terrain.elevationM(lastSite().position())).isGreaterThan(terrain.elevationM(copy.position()));
        assertThat(lastSite().position().distanceM(copy.position())).isLessThan(501);

        answer("Save the site as a template…", "Save");
        answer("Save the receiver as a profile…", "Save");
        assertThat(session.project().plan().templates()).hasSize(1);
        assertThat(session.project().receiver().name()).isEqualTo("My receiver");

        onFx(() -> robot.lookup("#status").<Status>queryComboBox().setValue(Status.REJECTED));
        settle();
        assertThat(textOf("#hidden-cells")).isEqualTo("The filter hides 3 cells");
        assertThat(picture().calculation().cellCount()).isEqualTo(9);
    }

    @Test
    void shiftDraggingSelectsAndTablesAreExported() throws IOException {
        openSample();
        robot.press(KeyCode.SHIFT)
                .drag(onScreen(new LatLon(36.47, -84.4)))
                .dropTo(onScreen(new LatLon(36.68, -84.1)))
                .release(KeyCode.SHIFT);
        settle();
        assertThat(session.selected().ids()).containsExactlyInAnyOrder(2, 3);

        picks.add(folder.resolve("cells.csv"));
        command("Export cells…");
        settle();
        assertThat(Files.readString(folder.resolve("cells.csv"))).contains("High Ridge-3");

        picks.add(Files.writeString(folder.resolve("region.geojson"), """
                {"type": "Polygon", "coordinates": [[[-84.3, 36.5], [-84.2, 36.5], [-84.2, 36.6], [-84.3, 36.6], [-84.3, 36.5]]]}"""));
        command("Show statistics");
        settle();
        robot.clickOn("Import a region…");
        settle();
        // A tenth of a degree each way at 36.55° N is 11.097 km by 8.953 km.
        assertThat(textOf(".dock")).containsPattern("99(\\.\\d)? km²");
        picks.add(folder.resolve("statistics.xlsx"));
        robot.clickOn("Export statistics…");
        settle();
        assertThat(folder.resolve("statistics.xlsx")).isNotEmptyFile();
    }

    @Test
    void aDishIsMadeUsedAndExportedInAScenarioThatIsThenDeleted() throws IOException {
        openSample();
        answer("New scenario…", "Create");
        onFx(() -> session.select(Selection.of(Selection.Kind.CELL, 1)));
        command("Antenna library…");
        robot.clickOn("New dish…").clickOn("Add");
        settle();
        // With no window manager, the main window is now over the library.
        onFx(() -> robot.lookup("Use for the selected cells").queryButton().fire());
        settle();
        picks.add(folder.resolve("dish.msi"));
        onFx(() -> robot.lookup("Export MSI…").queryButton().fire());
        settle();

        // (π × 0.9 m / 51.7 mm)² is 34.8 dB, and dishes have 50 to 70 % of that.
        assertThat(AntennaFiles.read(folder.resolve("dish.msi")))
                .singleElement()
                .satisfies(dish -> assertThat(dish.pattern().gainDbi()).isBetween(31.7, 33.3));
        assertThat(session.project().network().cell(1).orElseThrow().patternName())
                .isNotNull();

        command("Delete the scenario");
        assertThat(session.project().network().cell(1).orElseThrow().patternName())
                .isNull();
    }

    private void answer(String command, String button) {
        command(command);
        robot.clickOn(button);
        settle();
    }

    private Site lastSite() {
        return session.project().network().sites().get(3);
    }

    @Test
    void aPatternThatPeaksAtTheZenithIsFixedAndThenEdited() {
        Cut upward = Cut.of(Map.of(0.0, 20.0, 90.0, 20.0, 180.0, 20.0, 260.0, 20.0, 270.0, 0.0, 280.0, 20.0));
        AntennaFiles.writeMsi(AntennaPattern.of("Upward", 8, Cut.FLAT, upward), folder.resolve("upward.msi"));
        command("Antenna library…");
        picks.add(folder.resolve("upward.msi"));
        onFx(() -> robot.lookup("Import files…").queryButton().fire());
        settle();
        assertThat(textOf(".warning-note")).contains("One pattern has a warning", "zenith");

        onFx(() -> robot.lookup((Node node) -> node instanceof Button button
                        && String.valueOf(button.getText()).startsWith("Turn the vertical"))
                .queryButton()
                .fire());
        settle();

        assertThat(textOf(".warning-note")).doesNotContain("warning", "zenith");
        assertThat(session.project().plan().pattern("Upward").orElseThrow().electricalTiltDeg())
                .isZero();

        Platform.runLater(robot.lookup("Horizontal cut…").queryButton()::fire);
        for (String typed : List.of("0 0\nx y", "0 0\n45 6\n90 20\n135 30\n180 30\n225 30\n270 20\n315 6")) {
            settle();
            onFx(() -> robot.lookup(".text-area").queryTextInputControl().setText(typed));
            Platform.runLater(robot.lookup("Apply").queryButton()::fire);
        }
        settle();
        // The loss is linear between the points, so it reaches 3 dB at 22.5° on each side.
        assertThat(session.project().plan().pattern("Upward").orElseThrow().horizontalBeamwidthDeg())
                .isEqualTo(45);
    }
}
