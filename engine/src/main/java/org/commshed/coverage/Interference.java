package org.commshed.coverage;

import java.util.List;
import java.util.Objects;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;

/**
 * The best server against noise and all that cells put into its channel. The first pass finds the server, and the second
 * sums the rest, so the memory does not depend on the number of channels.
 *
 * @param kind SINR, RSRQ or throughput. For RSRQ, the emitters give RSRP, and the server's own power counts too.
 * @param noiseDbmInOneMhz the receiver's noise floor
 */
record Interference(ResultKind kind, double noiseDbmInOneMhz, Leakage leakage) implements Combination {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    // An attenuated and truncated Shannon bound for one stream, with our own default constants.
    private static final double SHANNON_SHARE = 0.6;
    private static final double LEAST_SINR_DB = -10;
    private static final double MOST_BITS_PER_HZ = 4.4;

    @Override
    public boolean needsSecondPass() {
        return true;
    }

    @Override
    public Tally begin(Plot plot) {
        float[] best = Grid.blankTile();
        float[] serverIds = new float[best.length];
        Emitter[] servers = new Emitter[best.length];
        float[] milliwatts = new float[best.length];

        return new Tally() {
            @Override
            public void add(Emitter emitter, LossGrid loss, float[] levels) {
                if (carrierOf(emitter).serves()) {
                    emitter.levels(loss, plot, best, levels);
                    for (int i = 0; i < levels.length; i++) {
                        if (BestServer.beats(levels[i], emitter.cellId(), best[i], serverIds[i])) {
                            serverIds[i] = emitter.cellId();
                            best[i] = levels[i];
                            servers[i] = emitter;
                        }
                    }
                }
            }

            @Override
            public void addAgain(Emitter emitter, LossGrid loss, float[] levels) {
                Carrier own = carrierOf(emitter);
                emitter.levels(loss, plot, null, levels);
                int lastId = 0;
                double weight = 0;
                for (int i = 0; i < levels.length; i++) {
                    if (Float.isFinite(levels[i]) && servers[i] != null) {
                        if (servers[i].cellId() != lastId) {
                            lastId = servers[i].cellId();
                            boolean wanted = lastId == emitter.cellId() && kind != ResultKind.RSRQ;
                            weight = wanted ? 0 : own.activity() * leakage.share(own, carrierOf(servers[i]));
                        }
                        if (weight > 0) {
                            milliwatts[i] += (float) (weight * Math.exp(levels[i] * NEPERS_PER_DB));
                        }
                    }
                }
            }

            @Override
            public List<float[]> finish() {
                double noisePerMhz = Math.exp(noiseDbmInOneMhz * NEPERS_PER_DB);
                for (int i = 0; i < best.length; i++) {
                    if (Float.isFinite(best[i])) {
                        Carrier server = carrierOf(servers[i]);
                        double ratioDb = best[i] - 10 * Math.log10(noisePerMhz * server.bandwidthMhz() + milliwatts[i]);
                        best[i] = (float) value(ratioDb, server);
                    }
                }
                return List.of(best);
            }
        };
    }

    private double value(double ratioDb, Carrier server) {
        if (kind == ResultKind.THROUGHPUT) {
            double shannon = Math.log1p(Math.exp(ratioDb * NEPERS_PER_DB)) / Math.log(2);
            return ratioDb < LEAST_SINR_DB
                    ? 0
                    : server.bandwidthMhz() * Math.min(MOST_BITS_PER_HZ, SHANNON_SHARE * shannon);
        }
        return kind == ResultKind.RSRQ ? ratioDb + 10 * Math.log10(server.resourceBlocks()) : ratioDb;
    }

    private static Carrier carrierOf(Emitter emitter) {
        return Objects.requireNonNull(emitter.carrier());
    }
}
