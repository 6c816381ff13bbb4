package org.commshed.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commshed.tuning.Simulation.FLAT;
import static org.commshed.tuning.Simulation.SITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.Equipment;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Range;
import org.commshed.measurement.SampleFilter;
import org.commshed.measurement.Source;
import org.commshed.measurement.Survey;
import org.commshed.network.Cell;
import org.commshed.network.Technology;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilteredSurveyTest {
    @TempDir
    Path folder;

    private Survey log(String text) throws IOException {
        return Simulation.surveyOf(Files.writeString(folder.resolve("log.csv"), text));
    }

    @Test
    void countsEachSampleUnderTheFirstFilterThatItFails() throws IOException {
        Project project = Simulation.project(Cell.builder(1, "North").build());
        Geodata ridge = Worlds.ground(SITE, 0.06, at -> Math.abs(at.latDeg() - 50.03) < 0.002 ? 300 : 100);
        MatchedSurvey survey = Simulation.match(project, ridge, log("""
                cell,lat,lon,level
                north,50.01,9,-70
                north,50.01,9,-72
                other,50.01,9,-70
                north,50.01,9,-20
                north,50.0001,9,-70
                north,49.99,9,-70
                north,50.02,9,-70
                north,50.04,9,-70
                north,50.015,9,-70
                """));
        Area box = new Area(new Bounds(8.99, 50.019, 9.01, 50.021).corners());
        FilteredSurvey selection = survey.select(
                SampleFilter.DEFAULT
                        .withRanges(new Range(null, -40.0), new Range(0.1, null))
                        .withOffAzimuthDeg(60)
                        .withAreas(List.of(), List.of(box))
                        .withPaths(List.of(), SampleFilter.Sight.CLEAR)
                        .withBins(40, 2),
                Progress.NONE);
        assertThat(IntStream.range(2, 9).mapToObj(i -> selection.reason(i).orElseThrow()))
                .containsExactly(
                        FilteredSurvey.Reason.NO_CELL,
                        FilteredSurvey.Reason.LEVEL,
                        FilteredSurvey.Reason.DISTANCE,
                        FilteredSurvey.Reason.ANGLE,
                        FilteredSurvey.Reason.AREA,
                        FilteredSurvey.Reason.SIGHT,
                        FilteredSurvey.Reason.THIN_BIN);
        assertThat(selection.excluded().values()).containsOnly(1);
        assertThat(selection.averaged(Map.of(), 1))
                .singleElement()
                .extracting(Reading::levelDbm)
                .isEqualTo(-71.0);
        assertThat(survey.unmatched()).isEqualTo(Map.of(new Source("other", "", ""), 1));
    }

    @Test
    void matchesByIdentityThenTheNearestWithTheCodeThenTheUsersWord() throws IOException {
        Project project = Worlds.project(
                Worlds.freeSpace(),
                3,
                30,
                List.of(SITE, new LatLon(51, 9), new LatLon(52, 9)),
                Worlds.isotropic(1).pci(7).build(),
                Worlds.isotropic(2).pci(7).build(),
                Worlds.isotropic(3).cellIdentity("4711").build());
        Survey survey =
                log("cellid,pci,lat,lon,level\n4711,7,50.1,9,-70\n,7,50.1,9,-70\n,7,50.9,9,-70\n,8,50.1,9,-70\n,9,50.1,9,-70\n")
                        .withAssignment(new Survey.Assignment(Map.of("PCI 8", 2), null));
        assertThat(IntStream.range(0, 5).map(Simulation.match(project, FLAT, survey)::cellId))
                .containsExactly(3, 1, 2, 2, 0);
    }

    @Test
    void turnsUplinksRsrpAndLossesIntoTheDownlinkLevel() throws IOException {
        Project project = Simulation.project(
                Worlds.isotropic(1).technology(Technology.LTE).build());
        Survey uplink = log("lat,lon,level\n50.01,9,-100\n").withEquipment(new Equipment(1.5, 3, 1, false, true, 14.0));
        // The cell sends 26 dB more, the antenna gave 3 dB, and the meter reads 1 dB low.
        assertThat(Simulation.match(project, FLAT, uplink).measuredDbm(0)).isEqualTo(-76);
        // A 10 MHz carrier has 600 subcarriers.
        assertThat(Simulation.match(project, FLAT, log("lat,lon,RSRP\n50.01,9,-100\n"))
                        .measuredDbm(0))
                .isCloseTo(-100 + 27.78, within(0.01));
        assertThat(Simulation.match(project, FLAT, log("lat,lon,path_loss_db\n50.01,9,120\n"))
                        .measuredDbm(0))
                .isEqualTo(-80);
    }

    @Test
    void aSurveyHearsOnlyTheSitesThatItNames() throws IOException {
        Project project = Worlds.project(
                Worlds.freeSpace(),
                5,
                30,
                List.of(SITE, SITE.travel(90, 900)),
                Cell.builder(1, "North").build(),
                Cell.builder(2, "South").build());
        Survey survey = log("cell,lat,lon,level\nsouth,50.01,9,-70\nother,50.02,9,-80\n");

        assertThat(new Tuner(Simulation.CATALOG, project, Simulation.FLAT)
                        .sitesHeard(survey, Logs.read(survey, Progress.NONE)))
                .containsExactly(project.network().sites().get(1));
    }
}
