package org.commshed.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.CoverageEngine;
import org.commshed.coverage.Draft;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legend;
import org.commshed.map.MapImage;
import org.commshed.map.MapView;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.raster.Grid;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;

/**
 * Times what a planner waits for, in a warm program on the sample. Cases take turns within each round, so that their ratios
 * hold even on a busy machine.
 */
public final class InteractiveBenchmark {
    private static final int WARM_UP_ROUNDS = 12;
    private static final int ROUNDS = 21;

    private final CoverageEngine engine = new CoverageEngine(Catalog.installed());
    private final Project sample = new ProjectFolder(TestData.own("sample-projects/jacksboro")).read();
    private final Geodata geodata = Geodata.open(sample.layers());
    private final Site ridge = sample.network().sites().get(2);
    private final Project oneSite =
            sample.withNetwork(new Network(List.of(ridge))).withCoverage(CoverageSettings.DEFAULT);
    private final Calculation settled = engine.calculate(sample, geodata);
    private final MapImage relief =
            new MapImage(MapView.fitting(geodata.terrain().bounds().orElseThrow(), 900, 700), 0);

    private InteractiveBenchmark() {}

    public static void main(String[] arguments) {
        new InteractiveBenchmark().run();
    }

    private void run() {
        Map<String, IntConsumer> cases = new LinkedHashMap<>();
        cases.put(
                "Move one site of three sectors, 15 km at 30 m",
                round -> engine.calculate(moved(oneSite, round), geodata).coverage(Progress.NONE));
        cases.put("The same, by a fresh profile for each pixel (from 1 in 400)", this::profiles);
        cases.put(
                "A drag preview on the sample, painted at 900 × 700",
                round -> paint(Draft.of(engine.calculate(moved(sample, round), geodata), settled, Progress.NONE)
                        .orElseThrow()
                        .levelDbm()));
        cases.put(
                "Change a sector's azimuth and tilt on the sample, painted",
                round -> paint(engine.calculate(aimed(round), geodata)
                        .coverage(Progress.NONE)
                        .levelDbm()));
        Project oneCell = oneSite.withNetwork(oneSite.network().without(Set.of(), Set.of(8, 9)))
                .withReceiver(sample.receiver().withHeightM(2));
        cases.put(
                "Move one site of one cell, 15 km at 30 m",
                round -> engine.calculate(moved(oneCell, round), geodata).coverage(Progress.NONE));
        double[][] milliseconds = new double[cases.size()][ROUNDS];
        long[] sweeps = new long[cases.size()];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            int index = 0;
            for (IntConsumer work : cases.values()) {
                settled.coverage(Progress.NONE);
                long sweepsBefore = engine.sweeps();
                long start = System.nanoTime();
                work.accept(round + WARM_UP_ROUNDS + 1);
                if (round >= 0) {
                    milliseconds[index][round] = (System.nanoTime() - start) / 1e6 * (index == 1 ? 400 : 1);
                    sweeps[index] += engine.sweeps() - sweepsBefore;
                }
                index++;
            }
        }
        Stream.of(milliseconds).forEach(Arrays::sort);
        System.out.printf(
                Locale.ROOT,
                "| median of %d, on %d cores | ms | ratio | model runs each |%n|---|--:|--:|--:|%n",
                ROUNDS,
                Runtime.getRuntime().availableProcessors());
        int index = 0;
        for (String name : cases.keySet()) {
            double median = milliseconds[index][ROUNDS / 2];
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.2f | %s |%n",
                    name,
                    median,
                    median / milliseconds[0][ROUNDS / 2],
                    index == 1 ? "" : sweeps[index] / ROUNDS);
            index++;
        }
    }

    private Project moved(Project project, int round) {
        return project.withNetwork(project.network()
                .editSite(ridge.id(), site -> site.withPosition(ridge.position().travel(37 * round, 10 * round))));
    }

    private Project aimed(int round) {
        return sample.withNetwork(sample.network()
                .editCells(
                        Set.of(ridge.cells().get(0).id()),
                        cell -> cell.edit()
                                .azimuthDeg(5 * round)
                                .mechanicalTiltDeg(round / 10.0)
                                .build()));
    }

    private void paint(Grid level) {
        MapImage image = relief.copy();
        image.paint(level, Legend.level(-94), 0.7);
        image.toArgb();
    }

    /** As many paths as one pixel in 400, kept to the 12 km that have terrain all round, and so too short if anything. */
    private void profiles(int round) {
        Catalog catalog = Catalog.installed();
        Parallel.withWorkers(785_000 / 400, Progress.NONE, () -> {
            Predictor predictor = catalog.predictor(sample.propagation(), 700, 45, 1.5);
            return i -> predictor.predict(geodata.profile(
                    ridge.position(),
                    ridge.position().travel(137.5 * i + round, 12_000 * Math.sqrt((i + 1) / 1963.0))));
        });
    }
}
