package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.commshed.network.Network;
import org.commshed.project.Scenarios;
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
}
