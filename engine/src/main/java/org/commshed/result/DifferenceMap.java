package org.commshed.result;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commshed.geo.Extent;
import org.commshed.map.Legend;
import org.commshed.map.Legends;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/**
 * One result in one scenario, less the same in another. Where only one of them reaches, the other counts as being at the
 * threshold, or as equal if the first is worse than that. For servers, 1 marks a change and 0 none.
 */
public record DifferenceMap(Result from, Result to, Grid grid, Legend legend) {
    /** Computes {@code toScenario} less {@code fromScenario}. */
    public static DifferenceMap between(
            Results results, ResultDefinition definition, String fromScenario, String toScenario, Progress progress) {
        Results first = results.inScenario(fromScenario);
        ResultDefinition same = definition.withThreshold(definition.thresholdIn(first.project()));
        Result from = first.compute(same, progress.part(0, 0.5));
        Result to = first.inScenario(toScenario).compute(same, progress.part(0.5, 1));
        Extent extent = from.grid().extent().union(to.grid().extent());
        ResultKind kind = same.kind();
        double threshold = from.threshold();
        Map<Extent, float[]> tiles = new ConcurrentHashMap<>();
        List<Extent> all = extent.tiles();
        Parallel.forEach(all.size(), progress.quiet(), number -> {
            Extent tile = all.get(number);
            if (from.grid().hasTile(tile) || to.grid().hasTile(tile)) {
                float[] values = to.grid().valuesOf(tile);
                float[] before = from.grid().valuesOf(tile);
                for (int i = 0; i < values.length; i++) {
                    values[i] = (float) change(kind, threshold, before[i], values[i]);
                }
                tiles.put(tile, values);
            }
        });
        return new DifferenceMap(from, to, new Grid(extent, tiles), Legends.difference(kind));
    }

    private static double change(ResultKind kind, double threshold, double before, double after) {
        if (Double.isInfinite(before) || Double.isInfinite(after)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (Double.isNaN(before) && Double.isNaN(after)) {
            return Double.NaN;
        }
        if (kind.isCategorical()) {
            return before == after ? 0 : 1;
        }
        return (Double.isNaN(after) ? absent(kind, threshold, before) : after)
                - (Double.isNaN(before) ? absent(kind, threshold, after) : before);
    }

    private static double absent(ResultKind kind, double threshold, double other) {
        return kind.isCount()
                ? 0
                : kind == ResultKind.PATH_LOSS ? Math.max(threshold, other) : Math.min(threshold, other);
    }
}
