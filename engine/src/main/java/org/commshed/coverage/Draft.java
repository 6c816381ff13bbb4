package org.commshed.coverage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.commshed.geo.Extent;
import org.commshed.geo.Lattice;
import org.commshed.network.Cell;
import org.commshed.raster.Grid;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Levels and servers that are quick enough to follow a pointer: the cells whose path loss an edit has changed are computed
 * coarsely, and all others stay sharp.
 */
public record Draft(Grid levelDbm, Grid server) {
    /** With more changed cells than this, a draft would itself keep the user waiting. */
    private static final int MOST_CHANGED_CELLS = 200;

    /**
     * The draft of a calculation, or nothing if no model has to run, or too many do.
     *
     * @param previous the last calculation that was completed, if any
     */
    public static Optional<Draft> of(Calculation next, @Nullable Calculation previous, Progress progress) {
        Set<Integer> changed = next.cellsChangedSince(previous);
        if (changed.isEmpty()
                || changed.size() > MOST_CHANGED_CELLS
                || next.only(changed).isWarm()) {
            return Optional.empty();
        }
        Calculation coarse = next.coarse();

        Combiner.Result moving = coarse.only(changed).bestServer(progress);
        Set<Integer> others = next.project().network().cells().stream()
                .map(Cell::id)
                .filter(id -> !changed.contains(id))
                .collect(Collectors.toSet());
        Calculation still = next.only(others);
        Combiner.Result both = still.cellCount() == 0 ? moving : merge(still.bestServer(progress), moving, progress);
        return Optional.of(new Draft(both.band(0), both.band(1)));
    }

    private static Combiner.Result merge(Combiner.Result sharp, Combiner.Result coarse, Progress progress) {
        Lattice lattice = sharp.extent().lattice();
        Extent small = coarse.extent();
        int factor = (int) Math.round(small.lattice().resolutionM() / lattice.resolutionM());
        Extent enlarged = new Extent(
                lattice,
                small.column() * factor,
                small.row() * factor,
                small.width() * factor,
                small.height() * factor);
        Grid levels = coarse.band(0);
        Grid servers = coarse.band(1);
        Map<Extent, Combiner.Tile> tiles = new ConcurrentHashMap<>(sharp.tiles());
        List<Extent> touched = enlarged.tiles();
        Parallel.forEach(touched.size(), progress, number -> {
            Extent tile = touched.get(number);
            Combiner.Tile old = tiles.get(tile);
            float[] best = old == null ? Grid.blankTile() : old.bands().get(0).clone();
            float[] server = old == null ? Grid.blankTile() : old.bands().get(1).clone();
            Extent part = tile.intersection(enlarged).orElseThrow();
            double scale = 1.0 / factor;
            for (int row = part.row(); row < part.row() + part.height(); row++) {
                double y = (row - enlarged.row() + 0.5) * scale - 0.5;
                for (int column = part.column(); column < part.column() + part.width(); column++) {
                    double x = (column - enlarged.column() + 0.5) * scale - 0.5;
                    float level = levels.interpolated(x, y);
                    int i = tile.indexOf(column, row);
                    if (!Float.isNaN(level) && !(level <= best[i])) {
                        best[i] = level;
                        server[i] = servers.nearest(x, y);
                    }
                }
            }
            tiles.put(tile, new Combiner.Tile(List.of(best, server), Set.of()));
        });
        return new Combiner.Result(sharp.extent().union(enlarged), tiles);
    }
}
