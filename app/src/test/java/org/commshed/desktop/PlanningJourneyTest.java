package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.commshed.desktop.session.Selection;
import org.commshed.network.Network;
import org.commshed.project.Scenarios;
import org.commshed.reliability.ReliabilityMap;
import org.junit.jupiter.api.Test;

/** A planner has the program propose a five-site network, and sends a report. */
class PlanningJourneyTest extends WindowTest {
    @Test
    void plansFiveSitesAndWritesTheReport() {
        openSample();
        onFx(() -> session.document()
                .edit(
                        "shrink",
                        project -> project.withCoverage(project.coverage().withSize(6, 200))
                                .withNetwork(Network.EMPTY)
                                .withLinks(List.of())));
        settle();

        command("Find the best sites…");
        waitUntil(() -> robot.lookup("Find").tryQuery().isPresent());
        enter("#sites-at-most", "5");
        if (robot.lookup("Find").tryQuery().isPresent()) {
            robot.clickOn("Find");
        }
        waitUntil(() -> session.project().network().sites().size() == 5);
        settle();
        picks.add(folder.resolve("plan.pdf"));
        command("Write the report…");
        settle();

        assertThat(Scenarios.names(session.project())).hasSize(2);
        assertThat(folder.resolve("plan.pdf")).isNotEmptyFile();
    }

    @Test
    void theStudiesDrawTheirMaps() {
        openSample();
        onFx(() -> {
            session.document()
                    .edit(
                            "coarsen",
                            project -> project.withCoverage(project.coverage().withSize(10, 300)));
            session.select(Selection.of(Selection.Kind.CELL, 7));
        });

        Stream.concat(
                        Stream.of(ReliabilityMap.Method.values()).map(ReliabilityMap.Method::label),
                        Stream.of("Simulcast delay spread", "Delay spread of the selected cell"))
                .forEach(name -> {
                    command(name);
                    settle();
                    assertThat(picture().legend().title()).as(name).containsAnyOf("%", "µs");
                    assertThat(picture().grid().count(value -> value > 0 && value <= 100))
                            .as(name)
                            .isPositive();
                    assertThat(textOf("#map-note")).as(name).isNotBlank();
                    assertThat(picture().warnings()).as(name).noneMatch(warning -> warning.contains("Service-area"));
                });
    }
}
