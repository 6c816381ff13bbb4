package org.commshed.coverage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many cells reach a level and lie within a margin of the best. An infinite margin counts all that reach the level. */
record ServerCount(double leastDbm, double marginDb) implements Combination {
    @Override
    public boolean needsSecondPass() {
        return true;
    }

    @Override
    public Tally begin(Plot plot) {
        Tally strongest = new BestServer().begin(plot);
        return new Tally() {
            private final float[] counts = new float[plot.tile.size()];
            private float @Nullable [] floors;

            @Override
            public void add(Emitter emitter, LossGrid loss, float[] levels) {
                strongest.add(emitter, loss, levels);
            }

            @Override
            public void addAgain(Emitter emitter, LossGrid loss, float[] levels) {
                float[] floor = floors;
                if (floor == null) {
                    floor = strongest.finish().get(0).clone();
                    for (int i = 0; i < floor.length; i++) {
                        floor[i] = (float) Math.max(leastDbm, floor[i] - marginDb);
                    }
                    floors = floor;
                }
                emitter.levels(loss, plot, floor, levels);
                for (int i = 0; i < levels.length; i++) {
                    counts[i] += levels[i] >= floor[i] ? 1 : 0;
                }
            }

            @Override
            public List<float[]> finish() {
                float[] best = strongest.finish().get(0);
                for (int i = 0; i < counts.length; i++) {
                    counts[i] = Float.isFinite(best[i]) ? counts[i] : best[i];
                }
                return List.of(counts);
            }
        };
    }
}
