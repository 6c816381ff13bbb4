package org.commshed.coverage;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commshed.geo.Extent;
import org.commshed.network.Receiver;
import org.commshed.raster.Grid;

/** The best server's level over thermal noise plus all that other cells, fully loaded, put into its channel. */
record Sinr(Receiver receiver) implements Combination {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private record Channel(double frequencyMhz, double bandwidthMhz) {
        static Channel of(Emitter emitter) {
            return new Channel(emitter.job().frequencyMhz(), emitter.bandwidthMhz());
        }
    }

    @Override
    public Tally begin(Extent tile, List<Emitter> emitters) {
        float[] best = Grid.blankTile();
        Emitter[] servers = new Emitter[best.length];
        // Power is summed by channel, so that one pass serves whichever cell turns out to be the best.
        Map<Channel, Emitter> channels = new LinkedHashMap<>();
        Map<Channel, double[]> milliwatts = new HashMap<>();
        return new Tally() {
            @Override
            public void add(Emitter emitter, LossGrid loss, float[] levels) {
                emitter.levels(loss, tile, null, levels);
                channels.putIfAbsent(Channel.of(emitter), emitter);
                double[] sum = milliwatts.computeIfAbsent(Channel.of(emitter), channel -> new double[levels.length]);
                for (int i = 0; i < levels.length; i++) {
                    if (!Float.isNaN(levels[i])) {
                        sum[i] += Math.exp(levels[i] * NEPERS_PER_DB);
                        if (!(levels[i] <= best[i])) {
                            best[i] = levels[i];
                            servers[i] = emitter;
                        }
                    }
                }
            }

            @Override
            public List<float[]> finish() {
                List<Emitter> sources = List.copyOf(channels.values());
                List<double[]> sums =
                        channels.keySet().stream().map(milliwatts::get).toList();
                float[] sinr = best.clone();
                for (int i = 0; i < sinr.length; i++) {
                    if (Float.isFinite(best[i])) {
                        double others = -Math.exp(best[i] * NEPERS_PER_DB);
                        for (int c = 0; c < sources.size(); c++) {
                            others += sums.get(c)[i] * sources.get(c).shareInChannelOf(servers[i]);
                        }
                        double noise = Math.exp(receiver.noiseFloorDbm(servers[i].bandwidthMhz()) * NEPERS_PER_DB);
                        sinr[i] = (float) (best[i] - 10 * Math.log10(noise + Math.max(0, others)));
                    }
                }
                return List.of(sinr);
            }
        };
    }
}
