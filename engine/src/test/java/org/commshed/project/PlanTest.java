package org.commshed.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.BuiltInPatterns;
import org.commshed.geo.LatLon;
import org.commshed.network.Cell;
import org.commshed.network.Filter;
import org.commshed.network.HighGround;
import org.commshed.network.Network;
import org.commshed.network.Presets;
import org.commshed.network.Technology;
import org.commshed.terrain.Terrain;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanTest {
    private static final LatLon HOME = new LatLon(50, 8);

    private final Project project =
            Project.named("Test").withNetwork(Network.EMPTY.withNewSite(HOME, Presets.TEMPLATES.get(0)));

    @TempDir
    Path folder;

    @Test
    void everythingSurvivesSavingAndACutIsOneLine() throws IOException {
        Project full = Scenarios.create(project, "Plan B")
                .withReceiver(Presets.RECEIVERS.get(2))
                .editPlan(plan -> plan.withPatterns(List.of(BuiltInPatterns.dish(0.9, 38_000)))
                        .withTemplate(Presets.TEMPLATES.get(3))
                        .withReceiver(Presets.RECEIVERS.get(4))
                        .withFilter(Filter.ALL.withTechnologies(List.of(Technology.NR)))
                        .withResult(ResultDefinition.of(ResultKind.SECOND_SERVER)
                                .withLegend(List.of(new ResultDefinition.Step(1, 255, "")))));
        ProjectFolder saved = ProjectFolder.at(folder);

        saved.save(full);

        assertThat(saved.read()).isEqualTo(full);
        assertThat(Files.readAllLines(saved.file()))
                .anyMatch(line -> line.matches(" *\"horizontal\": \"0:0 .* 180:.*\","));
    }

    @Test
    void scenariosKeepTheirOwnNetworks() {
        Project two = Scenarios.create(project, "Plan B");
        Project grown = two.withNetwork(two.network().withCopyOf(1, HOME.travel(0, 900)));
        Project renamed = Scenarios.rename(grown, "base", "Today");

        assertThat(Scenarios.names(renamed)).containsExactly("Plan B", "Today");
        assertThat(renamed.network().cells())
                .extracting(Cell::name)
                .contains("Site 1 (2)-3")
                .hasSize(6);
        assertThat(Scenarios.switchTo(renamed, "Today").network()).isEqualTo(project.network());
        assertThat(Scenarios.delete(grown, "Plan B")).isEqualTo(project);
        assertThatThrownBy(() -> Scenarios.create(grown, "BASE")).hasMessageContaining("already");
        assertThatThrownBy(() -> Scenarios.delete(project, "Base")).hasMessageContaining("at least one");
    }

    @Test
    void cellsOfEveryScenarioFollowAnEditedPattern() {
        AntennaPattern yagi = BuiltInPatterns.named("Yagi").orElseThrow();
        Project using = Scenarios.create(
                project.withNetwork(project.network()
                        .editCells(Set.of(1), cell -> cell.edit().pattern(yagi).build())),
                "B");

        Project edited = Scenarios.switchTo(
                PatternEdits.replace(using, "Yagi", yagi.withName("Mine").withGainDbi(14)), "Base");

        assertThat(PatternEdits.uses(edited, "mine")).isEqualTo(2);
        assertThat(edited.eirpDbm(edited.network().cells().get(0))).isEqualTo(46 - 2 + 14);
    }

    @Test
    void theHighestGroundIsTheSummitOrTheEdgeNearestIt() {
        LatLon summit = HOME.travel(60, 700);
        Terrain hill =
                Worlds.ground(HOME, 0.03, at -> 900 - at.distanceM(summit) / 5).terrain();

        assertThat(HighGround.near(hill, HOME, 1000).distanceM(summit))
                .as("within a cell of the terrain")
                .isLessThan(70);
        assertThat(HighGround.near(hill, HOME, 300).distanceM(HOME)).isBetween(295.0, 300.01);
        assertThat(HighGround.near(Worlds.plain(HOME).terrain(), HOME, 300)).isEqualTo(HOME);
    }
}
