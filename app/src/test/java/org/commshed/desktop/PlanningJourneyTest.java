package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commshed.desktop.session.Selection;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Layer;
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
        enter("#sites-at-most", "4.5");
        assertThat(textOf(".field-error")).contains("whole number");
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

    @Test
    void exportedTilesLieInTheAreaAsItIsNow() throws IOException {
        Consumer<LatLon> drawAround = middle -> onFx(() -> session.document()
                .edit(
                        "draw",
                        project -> project.withCoverage(project.coverage()
                                .withArea(new Area(Bounds.around(middle, 9000).corners())))));
        drawAround.accept(new LatLon(36.5, -84.5));
        command("Acceptance panel");
        settle();
        command("Acceptance panel");
        drawAround.accept(new LatLon(48.5, 11.5));

        picks.add(folder.resolve("tiles.gpx"));
        command("Export the test tiles…");
        waitUntil(() -> Files.exists(folder.resolve("tiles.gpx")));
        settle();

        assertThat(Files.readString(folder.resolve("tiles.gpx")))
                .contains("lat=\"48.")
                .doesNotContain("lat=\"36.");
    }

    @Test
    void aReportOverAnUnreadableLayerSaysWhyItIsNotWritten() {
        onFx(() -> session.document()
                .edit(
                        "add",
                        project ->
                                project.withLayers(List.of(Layer.of(Layer.Kind.TERRAIN, folder.resolve("gone.tif"))))));
        settle();

        command("Write the report…");

        assertThat(textOf(".dialog-pane")).contains("gone", "cannot be read");
    }
}
