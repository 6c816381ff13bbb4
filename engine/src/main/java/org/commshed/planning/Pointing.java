package org.commshed.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.coverage.Reach;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * How the antennas should point. Cell by cell, it tries every aim and power within the limits on the cached path loss, and keeps
 * the best, until nothing improves. A covered point scores 1, and more if it is clean of co-channel interference; no step may
 * cover less of the demand than at the start.
 */
public final class Pointing {
    private static final int MOST_ROUNDS = 6;
    private static final double AZIMUTH_STEP_DEG = 10;
    private static final double POWER_STEP_DB = 1.5;
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private final Project project;
    private final Limits limits;
    private final double[] weights;
    private final List<Cell> original;
    private final List<Reach> reaches;
    private final Cell[] cells;
    private final float[][] milliwatts;
    private final int[] channels;
    /** For each point, the cells that reach it and their numbers for it, in pairs. */
    private final int[][] heard;

    /**
     * How far cells may change.
     *
     * @param azimuthDeg either way from where a cell points now
     * @param powerDownDb how far below its present power it may go, and {@code powerUpDb} above
     * @param sinrWeight what a clean point is worth on top of its coverage; 0 is coverage alone
     * @param locked the ids of cells that stay as they are
     */
    public record Limits(
            double azimuthDeg,
            double leastTiltDeg,
            double mostTiltDeg,
            double powerDownDb,
            double powerUpDb,
            double sinrWeight,
            Set<Integer> locked) {
        public static final Limits USUAL = new Limits(40, 0, 10, 3, 0, 0.5, Set.of());

        public Limits {
            Numbers.requireWithin("The change of azimuth", azimuthDeg, 0, 180, "°");
            Numbers.requireWithin("The least electrical tilt", leastTiltDeg, -20, 30, "°");
            Numbers.requireWithin("The most electrical tilt", mostTiltDeg, leastTiltDeg, 30, "°");
            Numbers.requireWithin("The cut in power", powerDownDb, 0, 30, "dB");
            Numbers.requireWithin("The rise in power", powerUpDb, 0, 20, "dB");
            Numbers.requireWithin("The weight of SINR", sinrWeight, 0, 100, "");
            locked = Set.copyOf(locked);
        }

        public Limits withAzimuthDeg(double value) {
            return new Limits(value, leastTiltDeg, mostTiltDeg, powerDownDb, powerUpDb, sinrWeight, locked);
        }

        public Limits withLeastTiltDeg(double value) {
            return new Limits(azimuthDeg, value, mostTiltDeg, powerDownDb, powerUpDb, sinrWeight, locked);
        }

        public Limits withMostTiltDeg(double value) {
            return new Limits(azimuthDeg, leastTiltDeg, value, powerDownDb, powerUpDb, sinrWeight, locked);
        }

        public Limits withPowerDownDb(double value) {
            return new Limits(azimuthDeg, leastTiltDeg, mostTiltDeg, value, powerUpDb, sinrWeight, locked);
        }

        public Limits withPowerUpDb(double value) {
            return new Limits(azimuthDeg, leastTiltDeg, mostTiltDeg, powerDownDb, value, sinrWeight, locked);
        }

        public Limits withSinrWeight(double value) {
            return new Limits(azimuthDeg, leastTiltDeg, mostTiltDeg, powerDownDb, powerUpDb, value, locked);
        }

        public Limits withLocked(Set<Integer> value) {
            return new Limits(azimuthDeg, leastTiltDeg, mostTiltDeg, powerDownDb, powerUpDb, sinrWeight, value);
        }
    }

    private record Score(double covered, double clean) {}

    private record Carrier(double frequencyMhz, @Nullable Integer channel) {}

    private Pointing(Planner planner, Limits limits, Map<Cell, Reach> signals) {
        project = planner.project();
        this.limits = limits;
        weights = planner.demand().weightArray();
        original = List.copyOf(signals.keySet());
        reaches = List.copyOf(signals.values());
        cells = original.toArray(Cell[]::new);
        List<Carrier> carriers = original.stream()
                .map(cell -> new Carrier(cell.frequencyMhz(), cell.channel()))
                .toList();
        channels = carriers.stream().mapToInt(carriers::indexOf).toArray();
        milliwatts = IntStream.range(0, cells.length)
                .mapToObj(c -> power(c, cells[c]))
                .toArray(float[][]::new);
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(weights.length).toList();
        for (int c = 0; c < cells.length; c++) {
            for (int k = 0; k < reaches.get(c).size(); k++) {
                lists.get(reaches.get(c).point(k)).add(c).add(k);
            }
        }
        heard = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** Proposes new azimuths, electrical tilts and powers. If a full calculation shows less covered, it proposes no change. */
    public static Proposed optimise(Planner planner, Limits limits, Progress progress) {
        Map<Cell, Reach> signals = planner.reaches(progress.part(0, 0.2));
        for (Limits tried : new LinkedHashSet<>(List.of(limits, limits.withSinrWeight(0)))) {
            Pointing search = new Pointing(planner, tried, signals);
            search.run(progress.part(0.2, 0.9));
            Map<Integer, Cell> byId = Stream.of(search.cells).collect(Collectors.toMap(Cell::id, cell -> cell));
            Network network =
                    planner.project().network().editCells(byId.keySet(), cell -> byId.getOrDefault(cell.id(), cell));
            Proposed proposed =
                    planner.propose("Optimised antennas", network, search.changes(), List.of(), progress.part(0.9, 1));
            // With people or customers as the demand, the covered area is not what is being asked for.
            boolean byArea = planner.demand().kind() == Demand.Kind.GROUND;
            if (byArea
                    ? proposed.after().coveredKm2() >= proposed.before().coveredKm2()
                    : proposed.after().demandPercent() >= proposed.before().demandPercent()) {
                return proposed;
            }
        }
        return planner.propose(
                "Optimised antennas",
                planner.project().network(),
                List.of(List.of("Cell", "Change")),
                List.of("No change within the limits covers more"),
                progress);
    }

    private void run(Progress progress) {
        double spareCoverage = 0;
        boolean changed = true;
        for (int round = 0; round < MOST_ROUNDS && changed; round++) {
            changed = false;
            for (int c = 0; c < cells.length; c++) {
                progress.checkCancelled();
                progress.report((round + c / (double) cells.length) / MOST_ROUNDS);
                if (!limits.locked().contains(cells[c].id())) {
                    Cell before = cells[c];
                    spareCoverage += improve(c, spareCoverage);
                    changed |= !before.equals(cells[c]);
                }
            }
        }
    }

    /** Gives one cell its best setting, and returns the coverage that was gained by it. */
    private double improve(int c, double spareCoverage) {
        Surroundings others = new Surroundings(c);
        Score now = others.score(milliwatts[c], 1);
        double bestValue = value(now) * (1 + 1e-6);
        double gained = 0;
        List<Cell> aims = aims(original.get(c));
        double[] powers = DoubleStream.concat(
                        DoubleStream.iterate(0, db -> db <= limits.powerUpDb(), db -> db + POWER_STEP_DB),
                        DoubleStream.iterate(
                                -POWER_STEP_DB, db -> db >= -limits.powerDownDb(), db -> db - POWER_STEP_DB))
                .toArray();
        List<List<Score>> scores = aims.parallelStream()
                .map(aim -> power(c, aim))
                .map(levels -> Arrays.stream(powers)
                        .mapToObj(db -> others.score(levels, Math.exp(db * NEPERS_PER_DB)))
                        .toList())
                .toList();
        for (int a = 0; a < aims.size(); a++) {
            for (int p = 0; p < powers.length; p++) {
                Score score = scores.get(a).get(p);
                if (value(score) > bestValue && score.covered() - now.covered() >= -spareCoverage) {
                    bestValue = value(score);
                    gained = score.covered() - now.covered();
                    cells[c] = aims.get(a)
                            .edit()
                            .powerDbm(original.get(c).powerDbm() + powers[p])
                            .build();
                }
            }
        }
        milliwatts[c] = power(c, cells[c]);
        return gained;
    }

    private double value(Score score) {
        return score.covered() + limits.sinrWeight() * score.clean();
    }

    /** The aims that a cell may take, those that change least first, so that they win ties. */
    private List<Cell> aims(Cell cell) {
        int turns = project.beamOf(cell).directional() ? (int) (limits.azimuthDeg() / AZIMUTH_STEP_DEG) : 0;
        return IntStream.rangeClosed(-turns, turns)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .flatMap(turn -> DoubleStream.iterate(
                                limits.leastTiltDeg(), tilt -> tilt <= limits.mostTiltDeg(), tilt -> tilt + 1)
                        .boxed()
                        .sorted(Comparator.comparingDouble(tilt -> Math.abs(tilt - cell.electricalTiltDeg())))
                        .map(tilt -> cell.edit()
                                .azimuthDeg(cell.azimuthDeg() + turn * AZIMUTH_STEP_DEG)
                                .electricalTiltDeg(tilt)
                                .build()))
                .toList();
    }

    private float[] power(int c, Cell cell) {
        float[] levels = reaches.get(c).levelsDbm(project.patternOf(cell), cell.azimuthDeg(), cell.mechanicalTiltDeg());
        double changeDb = cell.powerDbm() - original.get(c).powerDbm();
        for (int k = 0; k < levels.length; k++) {
            levels[k] = (float) Math.exp((levels[k] + changeDb) * NEPERS_PER_DB);
        }
        return levels;
    }

    private List<List<String>> changes() {
        BiFunction<Integer, ToDoubleFunction<Cell>, String> change = (c, get) -> {
            String before = Numbers.plain(get.applyAsDouble(original.get(c)));
            String after = Numbers.plain(get.applyAsDouble(cells[c]));
            return before.equals(after) ? before : before + " → " + after;
        };
        return Stream.concat(
                        Stream.of(List.of("Cell", "Azimuth (°)", "Electrical tilt (°)", "Power (dBm)")),
                        IntStream.range(0, cells.length)
                                .filter(c -> !cells[c].equals(original.get(c)))
                                .mapToObj(c -> List.of(
                                        cells[c].name(),
                                        change.apply(c, Cell::azimuthDeg),
                                        change.apply(c, Cell::electricalTiltDeg),
                                        change.apply(c, Cell::powerDbm))))
                .toList();
    }

    /** All other cells, as they are heard at the points that one cell reaches. */
    private final class Surroundings {
        private final Reach reach;
        private final double load;
        private final double leastMw = Math.exp(project.receiver().sensitivityDbm() * NEPERS_PER_DB);
        private final double cleanRatio = Math.exp(Proposed.CLEAN_SINR_DB * NEPERS_PER_DB);
        private final float[] rival;
        private final float[] againstRival;
        private final float[] againstOwn;
        private final boolean[] sharesChannel;

        Surroundings(int own) {
            reach = reaches.get(own);
            load = cells[own].loadPercent() / 100;
            rival = new float[reach.size()];
            againstRival = new float[reach.size()];
            againstOwn = new float[reach.size()];
            sharesChannel = new boolean[reach.size()];
            double[] noises = Stream.of(cells)
                    .mapToDouble(
                            cell -> Math.exp(project.receiver().noiseFloorDbm(cell.bandwidthMhz()) * NEPERS_PER_DB))
                    .toArray();
            for (int k = 0; k < reach.size(); k++) {
                int[] pairs = heard[reach.point(k)];
                int best = own;
                for (int i = 0; i < pairs.length; i += 2) {
                    if (pairs[i] != own && milliwatts[pairs[i]][pairs[i + 1]] > rival[k]) {
                        best = pairs[i];
                        rival[k] = milliwatts[best][pairs[i + 1]];
                    }
                }
                againstOwn[k] = (float) noises[own];
                againstRival[k] = (float) noises[best];
                sharesChannel[k] = channels[best] == channels[own];
                for (int i = 0; i < pairs.length; i += 2) {
                    int other = pairs[i];
                    float busy = other == own
                            ? 0
                            : (float) (milliwatts[other][pairs[i + 1]] * cells[other].loadPercent() / 100);
                    againstOwn[k] += channels[other] == channels[own] ? busy : 0;
                    againstRival[k] += other != best && channels[other] == channels[best] ? busy : 0;
                }
            }
        }

        Score score(float[] levels, double factor) {
            double covered = 0;
            double clean = 0;
            for (int k = 0; k < levels.length; k++) {
                double own = levels[k] * factor;
                double server = Math.max(own, rival[k]);
                if (server >= leastMw) {
                    double against =
                            own >= rival[k] ? againstOwn[k] : againstRival[k] + (sharesChannel[k] ? own * load : 0);
                    covered += weights[reach.point(k)];
                    clean += server >= cleanRatio * against ? weights[reach.point(k)] : 0;
                }
            }
            return new Score(covered, clean);
        }
    }
}
