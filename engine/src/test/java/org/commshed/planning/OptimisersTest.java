package org.commshed.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.network.Cell;
import org.commshed.network.Filter;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.network.Technology;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.Scenarios;
import org.commshed.quantity.UnitSystem;
import org.commshed.report.PlanningReport;
import org.commshed.result.Results;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The optimisers against exhaustive search by the ordinary calculation, on the sample's ground at a coarse resolution. */
class OptimisersTest {
    private static final Project SAVED = new ProjectFolder(TestData.own("sample-projects/jacksboro")).read();
    private static final Geodata GROUND = Geodata.open(SAVED.layers());
    private static final Demand DEMAND = Demand.ground(SAVED.coverage().area(), GROUND);

    private final CoverageEngine engine = new CoverageEngine(Catalog.installed());
    private final Project sample = SAVED.withCoverage(SAVED.coverage().withSize(12, 200));

    @Test
    void threeOfNineCandidates() {
        Network network = Network.EMPTY;
        for (int i = 0; i < 9; i++) {
            network = network.withNewSite(new LatLon(36.5 + 0.09 * (i / 3), -84.35 + 0.1 * (i % 3)))
                    .editSite(i + 1, site -> site.withStatus(Status.CANDIDATE));
        }
        List<Site> all = network.sites();
        double exhaustive = IntStream.range(0, 512)
                .filter(mask -> Integer.bitCount(mask) == 3)
                .mapToDouble(mask -> covered(sample.withNetwork(new Network(all.stream()
                        .filter(site -> (mask >> (site.id() - 1) & 1) == 1)
                        .toList()))))
                .max()
                .orElseThrow();
        SiteSelection selection = new SiteSelection(planner(sample.withNetwork(network)), true, Progress.NONE);

        Proposed proposed = selection.best(3, Progress.NONE).proposed();

        assertThat(proposed.after().coveredKm2()).isGreaterThan(0.98 * exhaustive);
        assertThat(Scenarios.named(proposed.project(), sample.plan().scenario()).network())
                .isEqualTo(network);
        assertThat(selection
                        .fewest(proposed.after().demandPercent() - 0.5, 9, Progress.NONE)
                        .proposed()
                        .project()
                        .network()
                        .sites())
                .hasSize(3);
        assertThat(selection.fewest(99, 9, Progress.NONE).proposed().warnings())
                .singleElement()
                .asString()
                .contains("cannot be reached", "the best is");
    }

    @Test
    void onlyCandidatesThatTheFilterShowsAreChosen() {
        Network network = Network.EMPTY
                .withNewSite(sample.network().sites().get(2).position())
                .withNewSite(new LatLon(36.5, -84.15));
        network = network.editSite(1, site -> site.withFlags(List.of("dear")))
                .editSite(
                        2,
                        site -> site.withCells(site.cells().stream()
                                .map(cell -> cell.edit().heightM(2).build())
                                .toList()));
        Project both = sample.withNetwork(network);
        Project cheap = both.withPlan(both.plan().withFilter(Filter.ALL.withExcludedFlags(List.of("dear"))));
        Project hidden =
                both.withPlan(both.plan().withFilter(Filter.ALL.withHiddenStatuses(List.of(Status.CANDIDATE))));

        assertThat(new SiteSelection(planner(cheap), true, Progress.NONE)
                        .best(1, Progress.NONE)
                        .proposed()
                        .project()
                        .network()
                        .sites())
                .containsExactly(network.sites().get(1));
        assertThatThrownBy(() -> new SiteSelection(planner(hidden), true, Progress.NONE))
                .hasMessageContaining("let the filter show candidates");
    }

    @Test
    void aFallingRangeOfChannelsIsNotPassedOver() {
        assertThat(ChannelPlan.Rules.parseChannels("1, 6 - 8")).containsExactly(1, 6, 7, 8);
        assertThatThrownBy(() -> ChannelPlan.Rules.parseChannels("1, 8-6")).hasMessageContaining("must rise");
    }

    @Test
    void fiveChosenSitesBeatTheFiveHighestSummits() {
        Project empty = sample.withNetwork(Network.EMPTY);
        Extent fine = Demand.gridOver(DEMAND.area(), 100_000);
        float[] heights = GROUND.terrain().resample(fine, Progress.NONE);
        Network summits = Network.EMPTY;
        for (int pixel : DEMAND.area().mask(fine).stream()
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -heights[i]))
                .toList()) {
            LatLon at = fine.position(pixel % fine.width(), pixel / fine.width());
            if (summits.sites().size() < 5
                    && summits.sites().stream().allMatch(site -> site.position().distanceM(at) > 6000)) {
                summits = summits.withNewSite(at);
            }
        }

        Proposed proposed = new SiteSelection(planner(empty), false, Progress.NONE)
                .best(5, Progress.NONE)
                .proposed();

        assertThat(proposed.after().coveredKm2()).isGreaterThan(covered(empty.withNetwork(summits)));
        assertThat(proposed.after().coveredKm2())
                .isEqualTo(new CoverageEngine(Catalog.installed())
                        .calculate(proposed.project(), GROUND)
                        .coverage(Progress.NONE)
                        .coveredKm2());
    }

    @Test
    void theAimOfTwoCells() {
        Project two = sample.withNetwork(sample.network().without(Set.of(1), Set.of(5, 6, 8, 9)));
        double exhaustive = IntStream.range(0, 225)
                .mapToDouble(i -> covered(two.withNetwork(two.network().editCells(Set.of(4, 7), cell -> {
                    int own = cell.id() == 4 ? i % 15 : i / 15;
                    return cell.edit()
                            .azimuthDeg(cell.azimuthDeg() + 10 * (own % 5 - 2))
                            .electricalTiltDeg(2 + own / 5)
                            .build();
                }))))
                .max()
                .orElseThrow();
        long sweeps = engine.sweeps();

        Proposed proposed =
                Pointing.optimise(planner(two), new Pointing.Limits(20, 2, 4, 0, 0, 0, Set.of()), Progress.NONE);

        assertThat(proposed.after().coveredKm2()).isBetween(0.98 * exhaustive, exhaustive);
        assertThat(engine.sweeps()).isEqualTo(sweeps);
    }

    @Test
    void channelsForNineCells() {
        ChannelPlan plan = new ChannelPlan(new Overlaps(planner(sample), Progress.NONE), ChannelPlan.Rules.USUAL, 30);
        ToDoubleFunction<int[]> cost = channels -> IntStream.range(0, 9)
                .mapToDouble(c -> plan.cost(channels, c, channels[c]))
                .sum();
        double exhaustive = IntStream.range(0, 19_683)
                .mapToObj(code -> IntStream.range(0, 9)
                        .map(c -> 1 + code / (int) Math.pow(3, c) % 3)
                        .toArray())
                .mapToDouble(cost)
                .min()
                .orElseThrow();

        assertThat(cost.applyAsDouble(plan.channels(Progress.NONE))).isLessThan(1.02 * exhaustive);
    }

    @Test
    void aChannelPlanKeepsLocksAndGivesNoNeighboursOneIdentity() {
        Project locked = sample.withNetwork(sample.network()
                .editCells(
                        Set.of(1, 2, 3, 4, 5, 6, 7, 8, 9),
                        cell -> cell.edit().technology(Technology.LTE).build())
                .editCells(Set.of(1), cell -> cell.edit().channel(3).pci(77).build()));

        Proposed proposed =
                ChannelPlan.optimise(planner(locked), ChannelPlan.Rules.USUAL.withLocked(Set.of(1)), Progress.NONE);

        List<Cell> cells = proposed.project().network().cells();
        assertThat(List.of(cells.get(0).channel(), cells.get(0).pci())).containsExactly(3, 77);
        assertThat(proposed.after().cleanKm2()).isGreaterThan(proposed.before().cleanKm2());
        assertThat(new Overlaps(planner(locked), Progress.NONE).neighbours)
                .allSatisfy(around -> assertThat(
                                around.stream().map(c -> cells.get(c).pci()))
                        .doesNotContainNull()
                        .doesNotHaveDuplicates());
        assertThat(ChannelPlan.optimise(
                                planner(sample), ChannelPlan.Rules.USUAL.withChannels(List.of(1, 2)), Progress.NONE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("cannot be kept");
    }

    @Test
    void theReportPrintsGreekAndCyrillicAndStatesItsAssumptions(@TempDir Path folder) {
        Project named = sample.withName("Δίκτυο Сеть Ñandú");

        PlanningReport.write(
                Catalog.installed(),
                new Results(engine, named, GROUND),
                UnitSystem.METRIC,
                folder.resolve("plan.pdf"),
                Progress.NONE);

        assertThat(TestData.run("pdftotext", folder.resolve("plan.pdf"), "-"))
                .contains(
                        "Δίκτυο Сеть Ñandú",
                        "Okumura-Hata",
                        "High Ridge-3",
                        "West Knob to the valley",
                        "Warnings",
                        "terrain.tif")
                .doesNotContain("PCI");
    }

    private Planner planner(Project project) {
        return new Planner(engine, GROUND, project, DEMAND);
    }

    private double covered(Project project) {
        return engine.calculate(project, GROUND).coverage(Progress.NONE).coveredKm2();
    }

    /** Late in the search nearly every move is refused, and it must be able to stop then too. */
    @Test
    void theChannelSearchListensToTheEnd() {
        AtomicInteger asked = new AtomicInteger();
        new ChannelPlan(new Overlaps(planner(sample), Progress.NONE), ChannelPlan.Rules.USUAL, 30)
                .channels(new Progress() {
                    @Override
                    public boolean isCancelled() {
                        return asked.incrementAndGet() < 0;
                    }
                });
        assertThat(asked).hasValueGreaterThanOrEqualTo(sample.network().cells().size());
    }
}
