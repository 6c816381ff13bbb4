package org.commshed.coverage;

import java.util.List;
import org.commshed.raster.Grid;

/** The strongest level (band 0) and the id of the cell that gives it (band 1). Of equals, the first wins. */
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
                    if (!Float.isNaN(level) && !(level <= best[i])) {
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
}
