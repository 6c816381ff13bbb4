package org.commshed.planning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.coverage.Reach;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.commshed.task.Progress;

/** How much each cell would disturb each other on one channel, and which are neighbours. Cells are numbered in the order of {@link #cells}. */
final class Overlaps {
    /** The C/I at which a point counts as half disturbed, and the margin within which a cell is a neighbour; our own choice. */
    private static final double MARGIN_DB = 9;
    /** The share of a cell's served demand over which another must be within the margin to be its neighbour. */
    private static final double NEIGHBOUR_SHARE = 0.01;

    final List<Cell> cells;
    /** The demand disturbed in both directions together, by the other cell's number. */
    final List<Map<Integer, Double>> harm;
    /** Mutual, and with the other cells of the site. */
    final List<Set<Integer>> neighbours;

    final int[] sites;

    Overlaps(Planner planner, Progress progress) {
        Map<Cell, Reach> signals = planner.reaches(progress);
        Project project = planner.project();
        cells = List.copyOf(signals.keySet());
        List<Reach> reaches = List.copyOf(signals.values());
        sites = cells.stream()
                .mapToInt(cell ->
                        project.network().siteOf(cell.id()).orElseThrow().id())
                .toArray();
        List<float[]> levels = IntStream.range(0, cells.size())
                .mapToObj(c -> reaches.get(c)
                        .levelsDbm(
                                project.patternOf(cells.get(c)),
                                cells.get(c).azimuthDeg(),
                                cells.get(c).mechanicalTiltDeg()))
                .toList();
        double[] weights = planner.demand().weightArray();
        double[] best = new double[weights.length];
        int[] servers = new int[weights.length];
        Arrays.fill(best, project.receiver().sensitivityDbm());
        Arrays.fill(servers, -1);
        for (int c = 0; c < cells.size(); c++) {
            for (int k = 0; k < reaches.get(c).size(); k++) {
                int point = reaches.get(c).point(k);
                if (levels.get(c)[k] >= best[point]) {
                    best[point] = levels.get(c)[k];
                    servers[point] = c;
                }
            }
        }
        double[] served = new double[cells.size()];
        IntStream.range(0, weights.length)
                .filter(point -> servers[point] >= 0)
                .forEach(point -> served[servers[point]] += weights[point]);
        harm = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(cells.size())
                .toList();
        neighbours =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(cells.size()).toList();
        for (int c = 0; c < cells.size(); c++) {
            Map<Integer, Double> close = new HashMap<>();
            for (int k = 0; k < reaches.get(c).size(); k++) {
                int point = reaches.get(c).point(k);
                int server = servers[point];
                if (server >= 0 && server != c) {
                    double excessDb = levels.get(c)[k] - best[point] + MARGIN_DB;
                    close.merge(server, excessDb >= 0 ? weights[point] : 0, Double::sum);
                    if (cells.get(c).frequencyMhz() == cells.get(server).frequencyMhz()) {
                        double disturbed = weights[point] / (1 + Math.pow(10, -excessDb / 10));
                        harm.get(c).merge(server, disturbed, Double::sum);
                        harm.get(server).merge(c, disturbed, Double::sum);
                    }
                }
            }
            for (int other = 0; other < cells.size(); other++) {
                if (other != c
                        && (sites[other] == sites[c]
                                || close.getOrDefault(other, 0.0) > NEIGHBOUR_SHARE * served[other])) {
                    neighbours.get(c).add(other);
                    neighbours.get(other).add(c);
                }
            }
        }
    }
}
