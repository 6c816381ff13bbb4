package org.commshed.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.antenna.Antenna;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.network.Cell;
import org.commshed.network.Indoor;
import org.commshed.network.Network;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;

class CalculationTest {
    private static final LatLon HOME = new LatLon(60, 11.95);

    private final CoverageEngine engine = new CoverageEngine(Catalog.installed());
    private final Geodata plain = Worlds.plain(HOME);

    @Test
    void sectorsShareOneSweepAndAimingRunsNoModel() {
        Project project = Project.named("Test")
                .withCoverage(CoverageSettings.DEFAULT.withSize(3, 30))
                .withNetwork(Network.EMPTY.withNewSite(HOME));
        Coverage before = engine.calculate(project, plain).coverage(Progress.NONE);
        Project aimed = project.withNetwork(project.network()
                .editCells(
                        Set.of(1),
                        cell -> cell.edit()
                                .azimuthDeg(60)
                                .mechanicalTiltDeg(1)
                                .electricalTiltDeg(1)
                                .powerDbm(43)
                                .build()));

        Coverage after = engine.calculate(aimed, plain).coverage(Progress.NONE);

        assertThat(engine.sweeps()).isEqualTo(1);
        assertThat(after.levelDbm().at(HOME.travel(60, 2000)))
                .isGreaterThan(before.levelDbm().at(HOME.travel(60, 2000)) + 10);
    }

    /** Behind their panels, the cells of a mast are exactly as strong as each other. */
    @Test
    void ofEqualCellsTheLowestIdServesAndTheNextIsSecond() {
        Site site = new Site(
                1,
                "Site",
                HOME,
                Stream.of(3, 2, 1).map(id -> Worlds.isotropic(id).build()).toList());
        Calculation calculation = engine.calculate(
                Worlds.project(Worlds.freeSpace(), 0.5, 30, HOME).withNetwork(new Network(List.of(site))), plain);

        assertThat(Stream.of(ResultKind.SERVER, ResultKind.SECOND_SERVER)
                        .map(kind -> calculation
                                .outcome(kind, -94, Progress.NONE)
                                .grid()
                                .at(HOME)))
                .containsExactly(1f, 2f);
        assertThat(calculation
                        .gauge(tile -> (pixel, signals) -> signals.cellId(0), Progress.NONE)
                        .at(HOME))
                .isEqualTo(1);
    }

    /** Here, at the edge of a zone, grid north is 2.6° from true north. */
    @Test
    void aNarrowBeamLandsOnItsTrueBearing() {
        Cell beam = Worlds.isotropic(1)
                .antenna(Antenna.SECTOR.withBeamwidthsDeg(10, 90))
                .azimuthDeg(40)
                .build();
        Grid level = engine.calculate(Worlds.project(Worlds.freeSpace(), 9, 30, List.of(HOME), beam), plain)
                .coverage(Progress.NONE)
                .levelDbm();

        double peakDbm = 40 + 17.5 - Worlds.freeSpaceDb(8000);
        assertThat((double) level.at(HOME.travel(40, 8000))).isCloseTo(peakDbm, within(0.05));
        assertThat((double) level.at(HOME.travel(35, 8000))).isCloseTo(peakDbm - 3, within(0.2));
        assertThat((double) level.at(HOME.travel(45, 8000))).isCloseTo(peakDbm - 3, within(0.2));
    }

    /** 2 km from one cell and 4 km from the other: 6.02 dB apart, with the noise some 40 dB below both. */
    @Test
    void combinesLevelServerAndInterference() {
        List<LatLon> positions = List.of(HOME, HOME.travel(0, 6000));
        Project project = Worlds.project(
                Worlds.freeSpace(),
                5,
                30,
                positions,
                Worlds.isotropic(1).build(),
                Worlds.isotropic(7).build());
        Calculation calculation = engine.calculate(project, plain);
        LatLon nearSecond = HOME.travel(0, 4000);

        Coverage coverage = calculation.coverage(Progress.NONE);

        assertThat(coverage.server().at(HOME.travel(0, 2000))).isEqualTo(1);
        assertThat(coverage.server().at(nearSecond)).isEqualTo(7);
        assertThat((double) coverage.levelDbm().at(nearSecond)).isCloseTo(40 - Worlds.freeSpaceDb(2000), within(0.1));
        assertThat((double) calculation.sinrDb(Progress.NONE).at(nearSecond)).isCloseTo(6.02, within(0.15));
        assertThat((double) calculation.only(Set.of(1)).lossDb(Progress.NONE).at(nearSecond))
                .isCloseTo(Worlds.freeSpaceDb(4000), within(0.05));
    }

    /** −94 dBm is reached at 2 km by −94 + 97.553 dBm, and covers 4π km². */
    @Test
    void theCoveredAreaIsThatOfTheSensitivityCircle() {
        Cell weak = Worlds.isotropic(1).powerDbm(-94 + Worlds.freeSpaceDb(2000)).build();

        Coverage coverage = engine.calculate(Worlds.project(Worlds.freeSpace(), 3, 30, List.of(HOME), weak), plain)
                .coverage(Progress.NONE);

        assertThat(coverage.coveredKm2()).isCloseTo(4 * Math.PI, within(0.03));
    }

    @Test
    void movingASiteRecomputesOnlyItAndTheTilesThatItTouches() {
        List<LatLon> positions = List.of(HOME.travel(270, 15_000), HOME.travel(90, 15_000));
        Project project = Worlds.project(
                Worlds.freeSpace(),
                2,
                30,
                positions,
                Worlds.isotropic(1).build(),
                Worlds.isotropic(2).build());
        engine.calculate(project, plain).coverage(Progress.NONE);
        long tiles = engine.combinedTiles();

        Calculation moved = engine.calculate(
                project.withNetwork(project.network().editSite(2, site -> site.withPosition(HOME.travel(90, 15_100)))),
                plain);
        moved.coverage(Progress.NONE);

        assertThat(engine.sweeps()).isEqualTo(3);
        assertThat(engine.combinedTiles() - tiles)
                .isEqualTo(moved.only(Set.of(2))
                        .lossDb(Progress.NONE)
                        .extent()
                        .tiles()
                        .size());
    }

    /** Cells 1 and 2 start as twins, so their ties are tested too. */
    @Test
    void aMapReachedByEditsEqualsOneComputedAfresh() {
        Project project = Worlds.project(
                Worlds.freeSpace(),
                2,
                30,
                List.of(HOME, HOME, HOME.travel(0, 1500)),
                Worlds.isotropic(1).build(),
                Worlds.isotropic(2).build(),
                Worlds.isotropic(3).build());
        for (double powerDbm : new double[] {41, 39, 38, 40}) {
            Project edited = project.withNetwork(project.network()
                    .editCells(Set.of(1), cell -> cell.edit().powerDbm(powerDbm).build()));
            Coverage stepwise = engine.calculate(edited, plain).coverage(Progress.NONE);
            Coverage afresh = new CoverageEngine(Catalog.installed())
                    .calculate(edited, plain)
                    .coverage(Progress.NONE);

            for (Extent tile : afresh.levelDbm().extent().tiles()) {
                assertThat(Arrays.mismatch(
                                stepwise.levelDbm().valuesOf(tile),
                                afresh.levelDbm().valuesOf(tile)))
                        .isEqualTo(-1);
                assertThat(Arrays.mismatch(
                                stepwise.server().valuesOf(tile),
                                afresh.server().valuesOf(tile)))
                        .isEqualTo(-1);
            }
        }
    }

    @Test
    void aSiteOffTheTerrainIsLeftOutOrRefused() {
        Project project = Worlds.project(
                Worlds.freeSpace(),
                1,
                30,
                List.of(HOME, new LatLon(61.5, 11)),
                Worlds.isotropic(1).build(),
                Worlds.isotropic(2).build());
        Calculation calculation = engine.calculate(project, plain);

        assertThat(calculation.coverage(Progress.NONE).warnings())
                .singleElement()
                .asString()
                .contains("Site 2", "N61E011");
        assertThatThrownBy(calculation::requireTerrainUnderSites)
                .hasMessageContaining("no terrain under site 'Site 2'");
    }

    /** At 100 pixels of radius the preview is the full map, and a drag must still have something to show. */
    @Test
    void aSmallMapHasADraftOfAMovedSite() {
        LatLon there = HOME.travel(90, 2000);
        Calculation before = engine.calculate(Worlds.project(Worlds.freeSpace(), 3, 30, HOME), plain);
        before.coverage(Progress.NONE);
        Calculation after = engine.calculate(Worlds.project(Worlds.freeSpace(), 3, 30, there), plain);

        Draft draft = Draft.of(after, before, Progress.NONE).orElseThrow();

        assertThat((double) draft.levelDbm().at(there.travel(90, 2500)))
                .isCloseTo(40 - Worlds.freeSpaceDb(2500), within(0.1));
    }

    /** The optimisers try aims on these levels, so they must be those of the map. */
    @Test
    void aReachHasTheIndoorLossOfItsPlace() {
        ClutterClass town = Clutter.DEFAULT.classes().stream()
                .max(Comparator.comparingDouble(ClutterClass::indoorLossDb))
                .orElseThrow();
        LatLon indoors = HOME.travel(90, 1500);
        Project project = Worlds.project(Worlds.freeSpace(), 2, 30, HOME)
                .withClutter(Clutter.DEFAULT
                        .withUse(ClutterUse.NONE)
                        .withAreas(List.of(new ClutterArea(
                                "Town", new Area(Bounds.around(indoors, 200).corners()), town.id()))))
                .withReceiver(Receiver.HANDSET.withIndoor(Indoor.OUTDOORS.withKind(Indoor.Kind.CLUTTER_CLASS)));
        Cell cell = project.network().cells().get(0);

        float[] levelsDbm = engine.calculate(project, plain)
                .reaches(List.of(HOME.travel(270, 1500), indoors), Progress.NONE)
                .get(cell)
                .levelsDbm(project.patternOf(cell), 0, 0);

        assertThat((double) levelsDbm[0]).isCloseTo(40 - Worlds.freeSpaceDb(1500), within(0.2));
        assertThat((double) levelsDbm[1]).isCloseTo(40 - Worlds.freeSpaceDb(1500) - town.indoorLossDb(), within(0.2));
    }

    @Test
    void theShareWithoutTerrainIsTheSameForTheSecondServer() {
        Calculation calculation =
                engine.calculate(Worlds.project(Worlds.freeSpace(), 2, 60, HOME), Worlds.ground(HOME, 0.01, at -> 100));

        assertThat(calculation
                        .outcome(ResultKind.SECOND_SERVER, -94, Progress.NONE)
                        .warnings())
                .isNotEmpty()
                .isEqualTo(calculation
                        .outcome(ResultKind.LEVEL, -94, Progress.NONE)
                        .warnings());
    }

    /** Free space covers the whole circle of 1 km, which is π/16 of a square of 4 km. */
    @Test
    void groundOfTheAreaThatNoCellReachesCountsAsNotCovered() {
        Project project = Worlds.project(Worlds.freeSpace(), 1, 30, HOME);
        Project served = project.withCoverage(project.coverage()
                .withArea(new Area(IntStream.of(45, 135, 225, 315)
                        .mapToObj(deg -> HOME.travel(deg, 2000 * Math.sqrt(2)))
                        .toList())));

        assertThat(engine.calculate(served, plain).coverage(Progress.NONE).coveredShare())
                .isCloseTo(Math.PI / 16, within(0.003));
        assertThat(engine.calculate(project, plain).coverage(Progress.NONE).coveredShare())
                .isEqualTo(1);
    }
}
