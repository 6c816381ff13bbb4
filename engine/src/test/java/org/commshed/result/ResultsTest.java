package org.commshed.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.antenna.BuiltInPatterns;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legend;
import org.commshed.network.Cell;
import org.commshed.network.Filter;
import org.commshed.network.Indoor;
import org.commshed.network.Network;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.network.Technology;
import org.commshed.network.Uplink;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.prediction.Tuning;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.project.Scenarios;
import org.commshed.quantity.UnitSystem;
import org.commshed.task.Progress;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;

/**
 * Worked cases in free space at 900 MHz. The point is 2 km from cell 1 and 4 km from cells 2 and 3, so with 0 dBm each
 * they give −97.553, −103.574 and −103.574 dBm. The noise in 10 MHz with a 7 dB figure is −96.975 dBm.
 */
class ResultsTest {
    private static final LatLon POINT = new LatLon(60, 11.95);
    private static final List<LatLon> SITES =
            List.of(POINT.travel(0, 2000), POINT.travel(120, 4000), POINT.travel(240, 4000));
    private static final Geodata PLAIN = Worlds.plain(POINT);
    private static final CoverageEngine ENGINE = new CoverageEngine(Catalog.installed());

    @Test
    void levelsAndTheirKin() {
        Project project = project(cell(1).powerDbm(40).feederLossDb(2).uplink(new Uplink(3, -104)), cell(2))
                .withReceiver(Receiver.HANDSET.withGainDbi(1).withBodyLossDb(3).withIndoor(Indoor.fixed(10)));

        assertValue(project, ResultKind.PATH_LOSS, 97.553);
        assertValue(project, ResultKind.LEVEL, 38 - 97.553 - 12);
        assertValue(project, ResultKind.RSRP, 38 - 27.782 - 97.553 - 12);
        assertValue(project, ResultKind.UPLINK, 23 - 12 - 97.553 - 2 + 3);
        // √(30 × 6.31 W) / 2000 m is 6.879 mV/m.
        assertValue(project, ResultKind.FIELD_STRENGTH, 76.75);
    }

    /** In units of the wanted signal, each interferer is 0.25 and the noise 1.1424. */
    @Test
    void sinrOfTwoAndThreeCells() {
        assertValue(project(cell(1), cell(2)), ResultKind.SINR, -1.438);
        assertValue(project(cell(1), cell(2), cell(3)), ResultKind.SINR, -2.155);
        assertValue(project(cell(1), cell(2).loadPercent(50), cell(3).loadPercent(0)), ResultKind.SINR, -1.029);
        // 6 × log₂(1 + 1/1.3924) Mbit/s.
        assertValue(project(cell(1), cell(2)), ResultKind.THROUGHPUT, 4.685);
    }

    /** At 80 dBm the noise is negligible, and the interferer is 6.02 dB down before any rejection. */
    @Test
    void channelsWeakenInterference() {
        Cell.Builder wanted = cell(1).powerDbm(80).channel(1);

        assertValue(project(wanted, cell(2).powerDbm(80).channel(1)), ResultKind.SINR, 6.02);
        assertValue(project(wanted, cell(2).powerDbm(80).channel(2)), ResultKind.SINR, 6.02 + 33);
        assertValue(project(wanted, cell(2).powerDbm(80).channel(3)), ResultKind.SINR, 80 - 97.553 + 96.975);
        // 10 MHz higher, the path loses 0.096 dB more; 5 MHz higher, 0.048 dB, and half of the power overlaps.
        assertValue(project(wanted, cell(2).powerDbm(80).frequencyMhz(910)), ResultKind.SINR, 6.02 + 33.096);
        assertValue(project(wanted, cell(2).powerDbm(80).frequencyMhz(905)), ResultKind.SINR, 6.02 + 3.056);
    }

    /** Alone, a cell has 1/12 at full load and 1/2 with none; two loaded interferers of 0.25 make it 1/18. */
    @Test
    void rsrqFollowsTheLoad() {
        assertValue(project(cell(1).powerDbm(60)), ResultKind.RSRQ, -10.792);
        assertValue(project(cell(1).powerDbm(60).loadPercent(0)), ResultKind.RSRQ, -3.010);
        assertValue(
                project(cell(1).powerDbm(60), cell(2).powerDbm(60), cell(3).powerDbm(60)), ResultKind.RSRQ, -12.553);
    }

    @Test
    void rsrpTakesTheReferencePowerAndLeavesOutOtherTechnologies() {
        Project project = project(
                cell(1).technology(Technology.GSM).powerDbm(50),
                cell(2).referencePowerDbm(18.0),
                cell(3).referencePowerDbm(15.0));
        Result rsrp = compute(project, ResultDefinition.of(ResultKind.RSRP));

        assertValue(project, ResultKind.RSRP, 18 - 103.574);
        assertThat(rsrp.threshold()).isEqualTo(-110);
        assertThat(rsrp.warnings()).anyMatch(warning -> warning.contains("GSM"));
    }

    /** The levels are −77.6, −85.6 and −81.6 dBm. */
    @Test
    void serversAreRankedAndCounted() {
        Project project = project(cell(1).powerDbm(20), cell(2).powerDbm(18), cell(3).powerDbm(22));
        Calculation calculation = ENGINE.calculate(project, PLAIN);

        assertValue(project, ResultKind.SERVER, 1);
        assertValue(project, ResultKind.SECOND_SERVER, 3);
        assertValue(project, ResultKind.SERVER_COUNT, 3);
        assertValue(project, ResultKind.OVERLAP, 2);
        assertThat(compute(project, ResultDefinition.of(ResultKind.SERVER_COUNT).withThreshold(-80.0))
                        .grid()
                        .at(POINT))
                .isEqualTo(1);
        assertThat(compute(
                                project,
                                ResultDefinition.of(ResultKind.SECOND_SERVER).withThreshold(-80.0))
                        .grid()
                        .at(POINT))
                .isNaN();
        assertThat(calculation.strongestAt(POINT, 2, Progress.NONE))
                .extracting(signal -> signal.cell().id())
                .containsExactly(1, 3);
        assertThat(calculation.strongestIfReady(POINT, 1).orElseThrow().get(0).levelDbm())
                .isCloseTo(-77.553, within(0.06));
    }

    @Test
    void cellsThatAreNotChosenStillInterfere() {
        Project project = project(cell(1).powerDbm(80), cell(2).powerDbm(80));

        assertThat((double)
                        compute(project, ResultDefinition.of(ResultKind.SINR).withCellIds(List.of(2)))
                                .grid()
                                .at(POINT))
                .isCloseTo(-6.02, within(0.08));
    }

    @Test
    void theFilterActsOnTheCalculation() {
        Project project =
                project(cell(1).powerDbm(30), cell(2).powerDbm(30).flags(List.of("north")), cell(3).powerDbm(33));

        assertValue(
                project.withNetwork(project.network().editSite(1, site -> site.withStatus(Status.REJECTED))),
                ResultKind.SERVER,
                3);
        assertValue(
                project.editPlan(plan -> plan.withFilter(Filter.DEFAULT.withFlags(List.of("north")))),
                ResultKind.SERVER,
                2);
    }

    @Test
    void namedPatternsAreUsedAndUnknownOnesWarn() {
        Project dipole = project(cell(1).pattern(BuiltInPatterns.named("Dipole").orElseThrow()));
        Project unknown = project(cell(1).patternName("Lost"));

        assertValue(dipole, ResultKind.LEVEL, 2.15 - 97.553);
        assertValue(unknown, ResultKind.LEVEL, -97.553);
        assertThat(compute(unknown, ResultDefinition.of(ResultKind.LEVEL)).warnings())
                .singleElement()
                .asString()
                .contains("'Lost'");
    }

    @Test
    void indoorLossComesFromTheClassOrTheRecommendation() {
        Clutter table = Clutter.DEFAULT.withUse(ClutterUse.NONE);
        ClutterClass town = table.classes().get(0).withIndoorLossDb(17);
        Area block = new Area(Bounds.around(POINT, 300).corners());
        Project project = project(cell(1))
                .withClutter(table.withClass(town).withAreas(List.of(new ClutterArea("Town", block, town.id()))));

        assertValue(
                project.withReceiver(Receiver.HANDSET.withIndoor(Indoor.OUTDOORS.withKind(Indoor.Kind.CLUTTER_CLASS))),
                ResultKind.LEVEL,
                -97.553 - 17);
        // P.2109 at 0.9 GHz: 12.472 dB, 9.237 dB and −3 dB added as powers.
        assertValue(
                project.withReceiver(Receiver.HANDSET.withIndoor(Indoor.OUTDOORS.withKind(Indoor.Kind.TRADITIONAL))),
                ResultKind.LEVEL,
                -97.553 - 14.242);
    }

    @Test
    void onlyWhatChangesValuesMakesAResultStale() {
        Project project = project(cell(1), cell(2));
        Result level = compute(project, ResultDefinition.of(ResultKind.LEVEL));
        Result sinr = compute(project, ResultDefinition.of(ResultKind.SINR));
        Results relabelled = edited(project, cell -> cell.name("Other").pci(5).loadPercent(10));

        assertThat(relabelled.fingerprint(level.definition())).isEqualTo(level.fingerprint());
        assertThat(relabelled.fingerprint(sinr.definition())).isNotEqualTo(sinr.fingerprint());
        assertThat(edited(project, cell -> cell.mechanicalTiltDeg(1)).fingerprint(level.definition()))
                .isNotEqualTo(level.fingerprint());
    }

    @Test
    void anEditedLegendChangesNoValue() {
        Project project = project(cell(1));
        ResultDefinition plain = ResultDefinition.of(ResultKind.LEVEL);
        Result own = compute(project, plain.withLegend(List.of(new ResultDefinition.Step(-100, 0xff0000, "Usable"))));

        assertThat(own.fingerprint()).isEqualTo(compute(project, plain).fingerprint());
        assertThat(own.legend().colourer().applyAsInt(own.grid().at(POINT))).isEqualTo(0xff0000);
        assertThat(own.legend().colourer().applyAsInt(-100.1)).isEqualTo(Legend.CLEAR);
    }

    @Test
    void scenariosDifferInATableAndOnAMap() {
        Project variant = Scenarios.create(project(cell(1).powerDbm(20), cell(2)), "Plan B");
        Network network = variant.network()
                .editCells(Set.of(1), cell -> cell.edit().powerDbm(23).build())
                .without(Set.of(2), Set.of())
                .withAdded(List.of(new Site(1, "New", SITES.get(2), List.of(cell(3).build()))));
        Project project = variant.withNetwork(network);

        DifferenceMap map = DifferenceMap.between(
                new Results(ENGINE, project, PLAIN),
                ResultDefinition.of(ResultKind.LEVEL),
                "base",
                "Plan B",
                Progress.NONE);

        assertThat((double) map.grid().at(POINT)).isCloseTo(3, within(1e-3));
        assertThat(NetworkDifference.between(project, "Base", "Plan B").changes())
                .extracting(change -> String.join(
                        "|", change.kind().label(), change.site(), change.cell(), change.before(), change.after()))
                .containsExactly(
                        "changed|Site 1|Cell 1|20|23",
                        "removed|Site 2|||",
                        "removed|Site 2|Cell 2||",
                        "added|New|||",
                        "added|New|Cell 3||");
    }

    @Test
    void aChangeOfHeightIsToldInTheUnitsAskedFor() {
        Project project = Scenarios.create(project(cell(1).heightM(30.48)), "B")
                .editNetwork(network -> network.editCells(
                        Set.of(1), cell -> cell.edit().heightM(45.72).build()));

        assertThat(NetworkDifference.between(project, "Base", "B", UnitSystem.IMPERIAL)
                        .changes())
                .extracting(change -> change.property() + " " + change.before() + " " + change.after())
                .containsExactly("Height (ft) 100 150");
    }

    @Test
    void aCellThatIsTunedInOneScenarioIsAChange() {
        Propagation tuned = Worlds.freeSpace().withTuning(new Tuning("Town", 5, 0, 0, 0, 1, Map.of()));
        Project project = Scenarios.create(project(cell(1).propagation(Worlds.freeSpace())), "B")
                .editNetwork(network -> network.editCells(
                        Set.of(1), cell -> cell.edit().propagation(tuned).build()));

        assertThat(NetworkDifference.between(project, "Base", "B").changes())
                .singleElement()
                .extracting(NetworkDifference.Change::after)
                .asString()
                .endsWith("tuned as Town");
    }

    @Test
    void withThreeThousandCellsMovingASiteRecomputesOnlyItsTiles() {
        List<Site> sites = IntStream.range(0, 1000)
                .mapToObj(i -> new Site(
                        1,
                        "S" + i,
                        POINT.travel(0, 600.0 * (i % 40 - 20)).travel(90, 900 * (Math.floorDiv(i, 40) - 12.0)),
                        Collections.nCopies(3, cell(1).build())))
                .toList();
        Project project = project(cell(1))
                .withCoverage(CoverageSettings.DEFAULT.withSize(0.3, 30))
                .withNetwork(Network.EMPTY.withAdded(sites));
        CoverageEngine engine = new CoverageEngine(Catalog.installed());
        engine.calculate(project, PLAIN).coverage(Progress.NONE);
        long tiles = engine.combinedTiles();

        engine.calculate(
                        project.withNetwork(project.network()
                                .editSite(
                                        500,
                                        site -> site.withPosition(
                                                site.position().travel(0, 40)))),
                        PLAIN)
                .coverage(Progress.NONE);

        assertThat(engine.sweeps()).isEqualTo(1001);
        assertThat(tiles).isGreaterThan(11);
        assertThat(engine.combinedTiles() - tiles).isBetween(1L, 4L);
    }

    private static Results edited(Project project, UnaryOperator<Cell.Builder> change) {
        return new Results(
                ENGINE,
                project.withNetwork(project.network()
                        .editCells(Set.of(2), cell -> change.apply(cell.edit()).build())),
                PLAIN);
    }

    private static Cell.Builder cell(int id) {
        return Worlds.isotropic(id).technology(Technology.LTE).powerDbm(0);
    }

    private static Project project(Cell.Builder... cells) {
        Project project = Worlds.project(
                Worlds.freeSpace(),
                4.2,
                15,
                SITES,
                Stream.of(cells).map(Cell.Builder::build).toArray(Cell[]::new));
        return project.withCoverage(
                project.coverage().withArea(new Area(Bounds.around(POINT, 200).corners())));
    }

    private static Result compute(Project project, ResultDefinition definition) {
        return new Results(ENGINE, project, PLAIN).compute(definition, Progress.NONE);
    }

    /** The middle of the pixel may be 11 m from the point: up to 0.05 dB at 2 km and 0.03 dB at 4 km. */
    private static void assertValue(Project project, ResultKind kind, double expected) {
        assertThat((double) compute(project, ResultDefinition.of(kind)).grid().at(POINT))
                .as(kind.label())
                .isCloseTo(expected, within(0.08));
    }
}
