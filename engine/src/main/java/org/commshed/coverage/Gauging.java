package org.commshed.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.commshed.geo.Point;
import org.commshed.raster.Grid;

/** Gathers each pixel's strongest signals, in two passes like {@link Interference}, and hands them to a {@link Gauge}. */
record Gauging(Gauge gauge, double noiseDbmInOneMhz, Leakage leakage) implements Combination {
    private static final int OTHERS = 6;
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    @Override
    public boolean needsSecondPass() {
        return true;
    }

    @Override
    public Tally begin(Plot plot) {
        return new Gathering(this, plot);
    }

    private record Source(int cellId, Carrier carrier, Point site) {}

    private static final class Gathering implements Tally, Gauge.Signals {
        private final Gauging gauging;
        private final Plot plot;
        private final float[] best = Grid.blankTile();
        private final float[] serverIds = new float[best.length];
        private final int[] servers = new int[best.length];
        private final float[] powers = new float[best.length * OTHERS];
        private final int[] owners = new int[best.length * OTHERS];
        private final float[] rest = new float[best.length];
        private final List<Source> sources = new ArrayList<>();
        private final Map<Integer, Integer> numbersById = new HashMap<>();
        private int pixel;
        private int count;

        Gathering(Gauging gauging, Plot plot) {
            this.gauging = gauging;
            this.plot = plot;
        }

        @Override
        public void add(Emitter emitter, LossGrid loss, float[] levels) {
            int number = sources.size();
            Point site = loss.site.pixel();
            sources.add(new Source(
                    emitter.cellId(),
                    Objects.requireNonNull(emitter.carrier()),
                    new Point(site.x() - plot.tile.column(), site.y() - plot.tile.row())));
            numbersById.put(emitter.cellId(), number);
            if (sources.get(number).carrier().serves()) {
                emitter.levels(loss, plot, best, levels);
                for (int i = 0; i < levels.length; i++) {
                    if (BestServer.beats(levels[i], emitter.cellId(), best[i], serverIds[i])) {
                        best[i] = levels[i];
                        serverIds[i] = emitter.cellId();
                        servers[i] = number;
                    }
                }
            }
        }

        @Override
        public void addAgain(Emitter emitter, LossGrid loss, float[] levels) {
            int number = Objects.requireNonNull(numbersById.get(emitter.cellId()));
            Carrier own = sources.get(number).carrier();
            double[] shares = sources.stream()
                    .mapToDouble(victim -> gauging.leakage().share(own, victim.carrier()))
                    .toArray();
            shares[number] = 0;
            emitter.levels(loss, plot, null, levels);
            for (int i = 0; i < levels.length; i++) {
                if (Float.isFinite(levels[i]) && Float.isFinite(best[i]) && shares[servers[i]] > 0) {
                    keep(i, number, (float) (shares[servers[i]] * Math.exp(levels[i] * NEPERS_PER_DB)));
                }
            }
        }

        /** Puts a signal in place of the weakest that is listed, if it is stronger. Empty places fill from the first. */
        private void keep(int at, int number, float milliwatts) {
            int weakest = at * OTHERS;
            for (int slot = weakest + 1; slot < (at + 1) * OTHERS; slot++) {
                weakest = powers[slot] < powers[weakest] ? slot : weakest;
            }
            rest[at] += Math.min(milliwatts, powers[weakest]);
            if (milliwatts > powers[weakest]) {
                powers[weakest] = milliwatts;
                owners[weakest] = number;
            }
        }

        @Override
        public List<float[]> finish() {
            Gauge.Reader reader = gauging.gauge().begin(plot.tile);
            float[] values = best.clone();
            for (pixel = 0; pixel < best.length; pixel++) {
                if (Float.isFinite(best[pixel])) {
                    count = 1;
                    while (count <= OTHERS && powers[pixel * OTHERS + count - 1] > 0) {
                        count++;
                    }
                    values[pixel] = (float) reader.read(pixel, this);
                }
            }
            return List.of(values);
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public int cellId(int number) {
            return source(number).cellId();
        }

        @Override
        public double milliwatts(int number) {
            return number == 0 ? Math.exp(best[pixel] * NEPERS_PER_DB) : powers[pixel * OTHERS + number - 1];
        }

        @Override
        public boolean isCoChannel(int number) {
            return source(number).carrier().apartMhz(source(0).carrier()) == 0;
        }

        @Override
        public Point site(int number) {
            return source(number).site();
        }

        @Override
        public double backgroundMilliwatts() {
            return Math.exp(gauging.noiseDbmInOneMhz() * NEPERS_PER_DB)
                            * source(0).carrier().bandwidthMhz()
                    + rest[pixel];
        }

        private Source source(int number) {
            return sources.get(number == 0 ? servers[pixel] : owners[pixel * OTHERS + number - 1]);
        }
    }
}
