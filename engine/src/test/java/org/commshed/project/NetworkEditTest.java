package org.commshed.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commshed.criteria.AcceptanceCriteria;
import org.commshed.criteria.Studies;
import org.commshed.geo.Area;
import org.commshed.geo.LatLon;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.measurement.LogPreview;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Survey;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkEditTest {
    private static final LatLon HOME = new LatLon(50, 8);
    private static final LatLon HILL = new LatLon(50.1, 8);
    private static final LatLon ELSEWHERE = new LatLon(50, 8.2);

    /** Site 2 has cells 4 to 6. A link ends at its cell 4, and a result shows that cell. */
    private static final Project LINKED = Project.named("Test")
            .withNetwork(Network.EMPTY.withNewSite(HOME).withNewSite(HILL))
            .withLinks(List.of(Link.between(
                    1,
                    "Link",
                    LinkEnd.at(HOME),
                    LinkEnd.at(HILL).movedTo(HILL, 2).withCellId(4))))
            .editPlan(plan ->
                    plan.withResult(ResultDefinition.of(ResultKind.LEVEL).withCellIds(List.of(4))));

    @Test
    void aNewSiteTakesNeitherTheLinkNorTheResultOfADeletedOne() {
        Project project = LINKED.editNetwork(network -> network.without(Set.of(2), Set.of()))
                .editNetwork(network -> network.withNewSite(ELSEWHERE));

        assertThat(project.network().cells()).hasSize(6);
        assertThat(project.network().cell(4)).isEmpty();
        assertThat(farEnd(project)).isEqualTo(HILL);
    }

    @Test
    void aLinkStaysWhereItsSiteLastStood() {
        Project project = LINKED.editNetwork(network -> network.editSite(2, site -> site.withPosition(ELSEWHERE)))
                .editNetwork(network -> network.without(Set.of(2), Set.of()));

        assertThat(farEnd(project)).isEqualTo(ELSEWHERE);
    }

    @Test
    void sitesThatAreAddedInTwoScenariosShareNoId() {
        Project variant = Scenarios.create(LINKED, "B").editNetwork(network -> network.withNewSite(ELSEWHERE));
        Project base = Scenarios.switchTo(variant, "Base").editNetwork(network -> network.withNewSite(ELSEWHERE));

        assertThat(variant.network().sites()).extracting(Site::id).containsExactly(1, 2, 3);
        assertThat(base.network().sites()).extracting(Site::id).containsExactly(1, 2, 4);
        assertThat(base.network().cells()).extracting(Cell::id).containsExactly(1, 2, 3, 4, 5, 6, 10, 11, 12);
    }

    private static LatLon farEnd(Project project) {
        return project.links().get(0).following(project.network()).to().position();
    }

    @Test
    void aNewCellDoesNotTakeTheSamplesOfADeletedOne(@TempDir Path folder) throws IOException {
        LogPreview log = Logs.preview(Files.writeString(folder.resolve("drive.csv"), "lat,lon,level\n50,8,-80\n"));
        Survey survey = log.survey(1, log.mapping()).withAssignment(new Survey.Assignment(Map.of("A", 5), 6));
        Project project = LINKED.withFieldwork(LINKED.fieldwork().withSurveys(List.of(survey)))
                .editNetwork(network -> network.without(Set.of(2), Set.of()))
                .editNetwork(network -> network.withNewSite(ELSEWHERE));

        assertThat(project.network().cells()).extracting(Cell::id).hasSize(6).doesNotContain(5, 6);
    }

    @Test
    void marksOnTestTilesLastAsLongAsTheirArea() {
        Project served = LINKED.withCoverage(LINKED.coverage().withArea(new Area(List.of(HOME, HILL, ELSEWHERE))));
        Project marked = served.withStudies(
                Studies.DEFAULT.withAcceptance(AcceptanceCriteria.DEFAULT.withInaccessibleTiles(List.of(7))));

        assertThat(marked.withCoverage(marked.coverage().withSize(3, 60))
                        .studies()
                        .acceptance()
                        .inaccessibleTiles())
                .containsExactly(7);
        assertThat(marked.withCoverage(marked.coverage().withArea(new Area(List.of(HOME, HILL, new LatLon(50, 8.3)))))
                        .studies()
                        .acceptance()
                        .inaccessibleTiles())
                .isEmpty();
    }
}
