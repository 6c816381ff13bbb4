package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import org.commshed.celllist.CellColumn;
import org.commshed.desktop.coverage.ResultMap;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.session.Selection;
import org.commshed.geo.LatLon;
import org.commshed.map.Legend;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.commshed.project.Scenarios;
import org.junit.jupiter.api.Test;

class NetworkPlanningTest extends WindowTest {
    @Test
    void aBoxSelectsSitesAndTheTableEditsThemInOneStep() {
        openSample();
        Project before = session.project();
        command("Cells panel");
        settle();
        javafx.geometry.Bounds map = fromFx(
                () -> window.bench().map().localToScreen(window.bench().map().getLayoutBounds()));
        command("Select by box (or Shift-drag)");
        robot.drag(map.getMinX() + 3, map.getMaxY() - 3).dropTo(map.getMaxX() - 3, map.getMinY() + 3);
        settle();
        assertThat(textOf("#cell-count")).startsWith("9 cells, 9 selected");

        onFx(() -> robot.lookup("#cell-table").query().requestFocus());
        robot.type(KeyCode.RIGHT, 6).write("100 ft").type(KeyCode.ENTER);
        settle();
        assertThat(session.project().network().cells())
                .allSatisfy(cell -> assertThat(cell.heightM()).isCloseTo(30.48, within(1e-9)));
        command("Undo");
        assertThat(session.project()).isEqualTo(before);

        onFx(() -> Tables.copy("12\n"));
        robot.push(KeyCode.CONTROL, KeyCode.V);
        settle();
        assertThat(session.project().network().cells())
                .extracting(Cell::heightM)
                .containsOnly(12.0);
    }

    @Test
    void aNamedResultKeepsItsLegendAndGoesOutOfDate() {
        openSample();
        command("New named result");
        settle();
        enter("#name", "Town");
        enter("#limit-0", "-99");
        assertThat(picture().legend().entries()).extracting(Legend.Entry::from).contains(-99.0);
        assertThat(textOf("#show")).contains("Town").doesNotContain("out of date");

        onFx(() -> {
            session.liveMap().automatic().set(false);
            session.document()
                    .editNetwork(
                            "move",
                            network -> network.editSite(
                                    network.sites().get(0).id(),
                                    site -> site.withPosition(site.position().travel(0, 500))));
        });
        settle();
        assertThat(textOf("#show")).contains("Town (out of date)");
    }

    @Test
    void aListIsImportedWithACorrectedColumnThatIsRemembered() throws IOException {
        openSample();
        Path list = Files.writeString(
                folder.resolve("list.csv"), "name,lat,lon,freq,up\nA,36.5,-84.3,900,25\nB,x,-84.3,900,25\n");
        picks.add(list);
        command("Import cells…");
        settle();
        assertThat(textOf("#import-verdict")).contains("lacks: Height");
        onFx(() -> robot.lookup("#column-4")
                .<Optional<CellColumn>>queryComboBox()
                .setValue(Optional.of(CellColumn.HEIGHT)));
        settle();
        assertThat(robot.lookup("#import-remarks").queryTextInputControl().getText())
                .contains("line 3");
        robot.clickOn("Import");
        settle();
        assertThat(session.project().network().cells())
                .last()
                .returns("A", Cell::name)
                .returns(25.0, Cell::heightM);

        picks.add(list);
        command("Import cells…");
        settle();
        settle();
        assertThat(textOf("#import-verdict")).contains("Rows left out: 1");
        robot.clickOn("Cancel");
    }

    @Test
    void aScenarioWithMorePowerDiffersByThatPower() {
        openSample();
        command("New scenario…");
        robot.clickOn("Create");
        onFx(() -> session.document()
                .editNetwork(
                        "louder",
                        network -> network.editCells(
                                network.cells().stream().map(Cell::id).collect(Collectors.toSet()),
                                cell -> cell.edit()
                                        .powerDbm(cell.powerDbm() + 3)
                                        .build())));
        command("Compare scenarios");
        settle();
        assertThat(robot.lookup("#changes").queryTableView().getItems()).hasSize(9);
        robot.clickOn("#show-the-difference");
        settle();
        assertThat(picture().grid().at(new LatLon(36.6, -84.2))).isCloseTo(3f, within(0.01f));

        onFx(() -> session.document().edit("rename", project -> Scenarios.rename(project, "Plan B", "Louder")));
        settle();
        assertThat(textOf("#show")).contains("Louder against Base");
        assertThat(picture().grid().at(new LatLon(36.6, -84.2))).isCloseTo(3f, within(0.01f));

        command("Delete the scenario");
        settle();
        assertThat(session.liveMap().source().get()).isEqualTo(ResultMap.level());
    }

    @Test
    void theInspectorEditsWhatIsSelectedNowAndARefusedValueStaysBehind() {
        openSample();
        onFx(() -> session.liveMap().automatic().set(false));
        for (int id = 1; id <= 2; id++) {
            Selection cell = Selection.of(Selection.Kind.CELL, id);
            onFx(() -> {
                window.bench().map().requestFocus();
                session.select(cell);
            });
            settle();
        }
        enter("#height", "61");
        enter("#height", "tall");
        onFx(() -> {
            window.bench().map().requestFocus();
            session.select(Selection.of(Selection.Kind.CELL, 3));
        });
        settle();

        assertThat(session.project().network().cells().subList(0, 3))
                .extracting(Cell::heightM)
                .containsExactly(45.0, 61.0, 45.0);
        assertThat(robot.lookup("#height").queryTextInputControl().getText()).isEqualTo("45");
    }
}
