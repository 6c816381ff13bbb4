package org.commshed.coverage;

import java.util.List;
import org.commshed.raster.Grid;

/** The strongest level (band 0) and the id of the cell that gives it (band 1). Of equals, the lowest id wins, so the order does not matter. */
record BestServer() implements Combination {
    @Override
    public Tally begin(Plot plot) {
        float[] best = Grid.blankTile();
        float[] server = Grid.blankTile();
        return new Tally() {
            @Override
            public void add(Emitter emitter, LossGrid loss, float[] levels) {
                emitter.levels(loss, plot, best, levels);
                float id = emitter.cellId();
                for (int i = 0; i < levels.length; i++) {
                    float level = levels[i];
                    if (beats(level, id, best[i], server[i])) {
                        best[i] = level;
                        server[i] = level == Float.NEGATIVE_INFINITY ? level : id;
                    }
                }
            }

            @Override
            public List<float[]> finish() {
                return List.of(best, server);
            }
        };
    }

    /** The bands for the cells of two tiles together. */
    static List<float[]> merge(List<float[]> some, List<float[]> others) {
        float[] best = some.get(0).clone();
        float[] server = some.get(1).clone();
        float[] levels = others.get(0);
        float[] ids = others.get(1);
        for (int i = 0; i < best.length; i++) {
            if (beats(levels[i], ids[i], best[i], server[i])) {
                best[i] = levels[i];
                server[i] = ids[i];
            }
        }
        return List.of(best, server);
    }

    /** Whether a cell takes a pixel from the one that has it; a pixel that none has is NaN. */
    static boolean beats(float level, float id, float best, float server) {
        return !Float.isNaN(level) && (!(level <= best) || (level == best && id < server));
    }
}
