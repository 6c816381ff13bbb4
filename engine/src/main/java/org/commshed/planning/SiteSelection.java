package org.commshed.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.coverage.Calculation;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.map.Legend;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;

/**
 * Where the sites should go. Each candidate's coverage is computed coarsely, the best combination is searched for, and the
 * result is measured in full. New sites take after the newest cell, as those that are placed by hand do.
 */
public final class SiteSelection {
    /** The most sites that one search adds. */
    public static final int MOST_SITES = 100;

    /** The most that a search for a target adds, unless it is told otherwise. */
    public static final int USUAL_MOST_SITES = 20;

    private static final int HIGH_POINTS = 400;
    private static final int MOST_CANDIDATES = 3000;
    /** The radius of a candidate's coarse map, in pixels. */
    private static final int RADIUS_PIXELS = 110;

    private final Planner planner;
    private final boolean ownCandidates;
    private final Network existing;
    private final List<Site> candidates;
    private final MaximumCover cover;

    /**
     * A proposal, and a map of the best sites.
     *
     * @param gainPercent what one more site would add to the network as it is, as a share of the demand, near each candidate
     */
    public record Outcome(Proposed proposed, Grid gainPercent, Legend legend) {}

    /**
     * Computes what each candidate would cover.
     *
     * @param ownCandidates whether to choose among the sites whose status is "candidate", and not among high points of the ground
     */
    public SiteSelection(Planner planner, boolean ownCandidates, Progress progress) {
        this.planner = planner;
        this.ownCandidates = ownCandidates;
        Project project = planner.project();
        Network network = project.network();
        existing = ownCandidates
                ? new Network(network.sites().stream()
                        .filter(site -> site.status() != Status.CANDIDATE)
                        .toList())
                : network;
        candidates = inPlay(
                project,
                ownCandidates
                        ? network.sites().stream()
                                .filter(site -> site.status() == Status.CANDIDATE)
                                .toList()
                        : highPoints().stream()
                                .map(position -> last(network.withNewSite(position)))
                                .toList());

        CoverageSettings full = project.coverage();
        Project coarse = project.withCoverage(new CoverageSettings(
                full.radiusKm(),
                Math.max(full.resolutionM(), Math.ceil(full.radiusKm() * 1000 / RADIUS_PIXELS)),
                epsg(),
                null));
        List<BitSet> sets = new ArrayList<>();
        for (Site site : candidates) {
            progress.describe("candidate " + (sets.size() + 1) + " of " + candidates.size());
            // An engine of its own, so that hundreds of rough grids do not push the project's out of the cache.
            Calculation alone = planner.engine()
                    .withoutCache()
                    .rough(coarse.withNetwork(new Network(List.of(site))), planner.geodata());
            sets.add(served(alone.coverage(progress.quiet()).levelDbm()));
            progress.report(sets.size() / (double) candidates.size());
        }
        Project now = project.withNetwork(existing);
        BitSet covered = now.cellsInPlay().isEmpty()
                ? new BitSet()
                : served(planner.engine()
                        .calculate(now, planner.geodata())
                        .coverage(progress.quiet())
                        .levelDbm());
        cover = new MaximumCover(sets, covered, planner.demand().weightArray());
    }

    /** The best few sites. */
    public Outcome best(int count, Progress progress) {
        Numbers.requireWithin("The number of sites", count, 1, MOST_SITES, "");
        List<Integer> chosen = cover.choose(count, progress);
        return outcome(
                chosen,
                chosen.size() < count
                        ? List.of("Only " + chosen.size() + " of the " + count + " sites would add any coverage")
                        : List.of(),
                progress);
    }

    /** The fewest sites that cover a share of the demand or, if none do, the best that {@code mostSites} can. */
    public Outcome fewest(double targetPercent, int mostSites, Progress progress) {
        Numbers.requireWithin("The target", targetPercent, 0, 100, "%");
        Numbers.requireWithin("The most sites", mostSites, 1, MOST_SITES, "");
        List<Integer> greedy = cover.extended(List.of(), cover.all(), mostSites);
        double wanted = targetPercent / 100 * planner.demand().total();
        int count = IntStream.rangeClosed(0, greedy.size())
                .filter(n -> cover.weightOf(greedy.subList(0, n)) >= wanted)
                .findFirst()
                .orElse(greedy.size());
        IntFunction<List<Integer>> choice = n -> n == 0 ? List.of() : cover.choose(n, progress);
        Predicate<List<Integer>> reaches = chosen -> percentServed(chosen, progress) >= targetPercent;
        // The coarse maps give the count roughly, and full calculations settle it.
        List<Integer> chosen = choice.apply(count);
        boolean reached = reaches.test(chosen);
        for (int fewer = count - 1; reached && fewer >= 0; fewer--) {
            List<Integer> smaller = choice.apply(fewer);
            if (!reaches.test(smaller)) {
                break;
            }
            chosen = smaller;
        }
        for (int more = count + 1; !reached && more <= greedy.size(); more++) {
            chosen = choice.apply(more);
            reached = reaches.test(chosen);
        }
        String miss = "The target of " + Numbers.plain(targetPercent) + " % cannot be reached "
                + (greedy.size() < mostSites ? "from these candidates" : "with " + mostSites + " more sites")
                + ": the best is " + Numbers.fixed(percentServed(chosen, progress), 1) + " %";
        return outcome(chosen, reached ? List.of() : List.of(miss), progress);
    }

    /** Those of some sites that the project would count. Any other would add nothing to the proposal. */
    private static List<Site> inPlay(Project project, List<Site> offered) {
        if (offered.isEmpty()) {
            throw new InvalidInputException(
                    "There are no candidates: give some sites the status Candidate, or let high ground be found");
        }
        List<Site> sites = offered.stream()
                .filter(site -> site.cells().stream().anyMatch(cell -> project.isInPlay(site, cell)))
                .toList();
        if (sites.isEmpty()) {
            throw new InvalidInputException(
                    "No candidate has a cell in play: let the filter show candidates, and switch their cells on");
        }
        if (sites.size() > MOST_CANDIDATES) {
            throw new InvalidInputException("There may be at most " + MOST_CANDIDATES + " candidates");
        }
        return sites;
    }

    private Outcome outcome(List<Integer> chosen, List<String> warnings, Progress progress) {
        progress.describe("measuring the result");
        Project start = planner.project().withNetwork(existing);
        Proposed.Figures before = Proposed.Figures.of(planner, start, progress.quiet());
        List<List<String>> changes =
                new ArrayList<>(List.of(List.of("Added site", "Position", "Adds (% of demand)", "Total (%)")));
        double soFar = before.demandPercent();
        for (int n = 1; n <= chosen.size(); n++) {
            Site added = last(networkWith(chosen.subList(0, n)));
            double total = percentServed(chosen.subList(0, n), progress);
            changes.add(List.of(
                    added.name(),
                    added.position().toString(),
                    Numbers.fixed(total - soFar, 1),
                    Numbers.fixed(total, 1)));
            soFar = total;
            progress.report(n / (chosen.size() + 1.0));
        }
        Project proposed = Planner.withScenario(
                planner.project(), Numbers.counted(chosen.size(), "added site"), networkWith(chosen));
        double[] gains = IntStream.range(0, candidates.size())
                .mapToDouble(i -> 100 * cover.gain(i) / planner.demand().total())
                .toArray();
        return new Outcome(
                new Proposed(
                        proposed, before, Proposed.Figures.of(planner, proposed, progress.quiet()), changes, warnings),
                gainMap(gains),
                gainLegend(Arrays.stream(gains).max().orElse(0)));
    }

    private double percentServed(List<Integer> chosen, Progress progress) {
        Project project = planner.project().withNetwork(networkWith(chosen));
        return project.cellsInPlay().isEmpty()
                ? 0
                : planner.demand()
                        .percentServed(
                                planner.engine()
                                        .calculate(project, planner.geodata())
                                        .coverage(progress.quiet())
                                        .levelDbm(),
                                project.receiver().sensitivityDbm());
    }

    private Network networkWith(List<Integer> chosen) {
        Network network = existing;
        for (int i : chosen) {
            network = ownCandidates
                    ? new Network(Stream.concat(network.sites().stream(), Stream.of(candidates.get(i)))
                            .toList())
                    : network.withNewSite(candidates.get(i).position());
        }
        return network;
    }

    private BitSet served(Grid levelDbm) {
        BitSet served = new BitSet();
        List<LatLon> points = planner.demand().points();
        Bounds near = levelDbm.extent().bounds();
        double sensitivityDbm = planner.project().receiver().sensitivityDbm();
        for (int i = 0; i < points.size(); i++) {
            served.set(i, near.contains(points.get(i)) && levelDbm.at(points.get(i)) >= sensitivityDbm);
        }
        return served;
    }

    /** The highest ground in each square of a grid over the area. */
    private List<LatLon> highPoints() {
        Area area = planner.demand().area();
        Extent squares = Demand.gridOver(area, HIGH_POINTS);
        Extent fine = Demand.gridOver(area, 1_000_000);
        float[] grounds = planner.geodata().terrain().resample(fine, Progress.NONE);
        int side = (int)
                Math.max(1, squares.lattice().resolutionM() / fine.lattice().resolutionM());
        Map<Integer, Integer> highest = new TreeMap<>();
        area.mask(fine).stream()
                .filter(i -> !Float.isNaN(grounds[i]))
                .forEach(i -> highest.merge(
                        i / fine.width() / side * fine.width() + i % fine.width() / side,
                        i,
                        (a, b) -> grounds[b] > grounds[a] ? b : a));
        return highest.values().stream()
                .map(i -> fine.position(i % fine.width(), Math.floorDiv(i, fine.width())))
                .map(at -> new LatLon(Math.rint(at.latDeg() * 1e6) / 1e6, Math.rint(at.lonDeg() * 1e6) / 1e6))
                .toList();
    }

    private Grid gainMap(double[] gains) {
        Extent extent = Demand.gridOver(planner.demand().area(), 40_000);
        List<Point> places =
                candidates.stream().map(site -> extent.pixel(site.position())).toList();
        double furthest = 1.2 * Math.sqrt(extent.size() / (double) HIGH_POINTS);
        float[] values = new float[extent.size()];
        Arrays.fill(values, Float.NaN);
        planner.demand().area().mask(extent).stream().parallel().forEach(pixel -> {
            double nearest = furthest * furthest;
            for (int i = 0; i < places.size(); i++) {
                double across = places.get(i).x() - pixel % extent.width();
                double down = places.get(i).y() - Math.floorDiv(pixel, extent.width());
                if (across * across + down * down < nearest) {
                    nearest = across * across + down * down;
                    values[pixel] = (float) gains[i];
                }
            }
        });
        return Grid.of(extent, values);
    }

    private static Legend gainLegend(double greatest) {
        int[] colours = {0xf0f921, 0xfb9f3a, 0xd8576b, 0x9c179e, 0x46039f};
        return new Legend(
                "One more site adds (%)",
                IntStream.range(0, colours.length)
                        .mapToObj(i -> new Legend.Entry(
                                greatest * (0.85 - 0.15 * i),
                                i == 0 ? Double.POSITIVE_INFINITY : greatest * (1 - 0.15 * i),
                                colours[i],
                                "≥ " + Numbers.fixed(greatest * (0.85 - 0.15 * i), 1)))
                        .toList(),
                false);
    }

    private int epsg() {
        return Objects.requireNonNullElseGet(
                planner.project().coverage().epsg(),
                () -> Projection.utmAt(planner.demand().area().bounds().centre())
                        .epsg()
                        .orElseThrow());
    }

    private static Site last(Network network) {
        return network.sites().get(network.sites().size() - 1);
    }
}
