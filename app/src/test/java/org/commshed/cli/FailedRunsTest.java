package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commshed.criteria.AcceptanceCriteria;
import org.commshed.criteria.Studies;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract of a run that goes wrong: 2 for a wrong call, 1 for anything else, and no partial output. */
class FailedRunsTest {
    private static final String LINK = "link --from 36.6,-84.2 --to 36.61,-84.21 --frequency 900";

    @TempDir
    Path folder;

    /** A path under a file, which nobody can write to. */
    private Path unwritable(String name) throws IOException {
        return Files.writeString(folder.resolve("file"), "").resolve(name);
    }

    private Path smallProject() throws IOException {
        Path cells = Files.writeString(
                folder.resolve("cells.csv"), "name,lat,lon,height_m,frequency_mhz\nA,36.6,-84.2,30,900\n");
        Path project = folder.resolve("plan");
        Run.in(
                        folder,
                        "new --json --model hata --radius 2 --resolution 300 --terrain",
                        Run.TERRAIN,
                        "--sites",
                        cells,
                        project)
                .json();
        return project;
    }

    @Test
    void aLinkWhoseSheetCannotBeWrittenLeavesNoRepeaterMap() throws IOException {
        Path map = folder.resolve("repeaters.tif");
        String call = LINK + " --repeaters 10 --terrain";

        assertThat(Run.in(folder, call, Run.TERRAIN, "--repeater-map", map, "--out", unwritable("link.csv"))
                        .exit())
                .isEqualTo(1);
        assertThat(map).doesNotExist();
        assertThat(Run.in(folder, call, Run.TERRAIN, "--repeater-map", map).exit())
                .isZero();
        assertThat(map).isNotEmptyFile();
    }

    @Test
    void aPlanThatCannotBeSavedLeavesNoSiteMap() throws IOException {
        Path map = folder.resolve("gain.tif");
        Path area = Files.writeString(
                folder.resolve("area.geojson"),
                "{\"type\":\"Polygon\",\"coordinates\":[[[-84.23,36.58],[-84.17,36.58],[-84.17,36.62],[-84.23,36.58]]]}");
        Path project = smallProject();
        String call = "optimize --add-sites 1 --area";

        assertThat(Run.in(folder, call, area, project, "--site-map", map, "--out", unwritable("better"))
                        .exit())
                .isEqualTo(1);
        assertThat(map).doesNotExist();
        assertThat(Run.in(folder, call, area, project, "--site-map", map, "--out", folder.resolve("better"))
                        .exit())
                .isZero();
        assertThat(map).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            link --name X --matrix --repeater-map a.tif                           | --repeater-map
            link --from 36.6,-84.2 --to 36.61,-84.21 --frequency 900 --repeaters 10 --repeater-map a.jpg | --repeater-map must end in
            link --from 36.6,-84.2 --to 36.61,-84.21 --frequency 900 --clutter c.tif --clutter-code 3=lava | --clutter-code
            optimize --out better --add-sites 1 --site-map a.jpg                  | --site-map must end in
            optimize --out better --channels --site-map a.tif                     | --site-map does not apply
            optimize --out better --channels --population --customers a.csv       | --population does not apply
            statistics --against X --difference-map a.jpg                         | --difference-map must end in
            tune --rx-gain loud                                                   | '--rx-gain': it
            tune --calibration 3dBd                                               | --calibration
            """)
    void aWrongCallIsRefusedAsOne(String call, String cause) throws IOException {
        Run run = Run.in(folder, call.replace("better", folder.resolve("better").toString()), smallProject());

        assertThat(run.err()).contains(cause).doesNotContain("Exception");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void anUnknownRoleOfAColumnIsAWrongCall() {
        assertThat(Run.in(folder, "inspect --column loudness=3", Run.SAMPLE.resolve("simulated-drive.csv"))
                        .exit())
                .isEqualTo(2);
    }

    /** Tile 7 of one layout is somewhere else in another. */
    @Test
    void marksOnTestTilesAreNotCarriedToOtherTiles() throws IOException {
        ProjectFolder plan = ProjectFolder.at(smallProject());
        Project project = plan.read();
        plan.save(project.withCoverage(project.coverage()
                        .withArea(new Area(
                                Bounds.around(new LatLon(36.6, -84.2), 2000).corners())))
                .withStudies(
                        Studies.DEFAULT.withAcceptance(AcceptanceCriteria.DEFAULT.withInaccessibleTiles(List.of(7)))));

        assertThat(Run.in(folder, "acceptance --confidence 90", plan.path()).err())
                .contains("marks of inaccessible ones are not used");
        assertThat(Run.in(folder, "acceptance --subsamples 1", plan.path()).err())
                .doesNotContain("marks");
    }
}
