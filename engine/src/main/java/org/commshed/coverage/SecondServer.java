package org.commshed.coverage;

import java.util.List;
import org.commshed.raster.Grid;

/** The id of the second strongest cell, where its level reaches a threshold. */
record SecondServer(double leastDbm) implements Combination {
    @Override
    public Tally begin(Plot plot) {
        float[] best = Grid.blankTile();
        float[] bestId = Grid.blankTile();
        float[] second = Grid.blankTile();
        float[] secondId = Grid.blankTile();
        return new Tally() {
            @Override
            public void add(Emitter emitter, LossGrid loss, float[] levels) {
                emitter.levels(loss, plot, second, levels);
                for (int i = 0; i < levels.length; i++) {
                    float level = levels[i];
                    if (BestServer.beats(level, emitter.cellId(), second[i], secondId[i])) {
                        boolean first = BestServer.beats(level, emitter.cellId(), best[i], bestId[i]);
                        second[i] = first ? best[i] : level;
                        secondId[i] = first ? bestId[i] : emitter.cellId();
                        best[i] = first ? level : best[i];
                        bestId[i] = first ? emitter.cellId() : bestId[i];
                    }
                }
            }

            @Override
            public List<float[]> finish() {
                for (int i = 0; i < secondId.length; i++) {
                    secondId[i] = Float.isInfinite(best[i]) ? best[i] : second[i] >= leastDbm ? secondId[i] : Float.NaN;
                }
                return List.of(secondId);
            }
        };
    }
}
