package org.commshed.itm;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.commshed.diffraction.SampleTerrain;
import org.commshed.model.Numbers;
import org.commshed.model.Trace;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.RadioPath;
import org.commshed.testing.Choices;
import org.commshed.testing.Profiles;

/** Prints the error of ITM's shortcut on the sample terrain, and its cost. Run it from the root of the repository. */
public final class ItmStudy {
    private static final double LONGEST_M = 30_000;
    private static final double SHORTEST_M = 20_000;

    private static final Trace MAP = new Trace() {
        @Override
        public boolean allowsShortcuts() {
            return true;
        }
    };

    private final List<Profile> rays = new ArrayList<>();

    ItmStudy(Path root, double stepM, int count) throws IOException {
        SampleTerrain terrain = new SampleTerrain(root);
        Random random = new Random(1);
        while (rays.size() < count) {
            double east = random.nextDouble(terrain.widthM());
            double south = random.nextDouble(terrain.depthM());
            double angle = random.nextDouble(2 * Math.PI);
            double lengthM = stepM * (int) (random.nextDouble(SHORTEST_M, LONGEST_M) / stepM);
            double endEast = east + lengthM * Math.cos(angle);
            double endSouth = south + lengthM * Math.sin(angle);
            if (endEast > 0 && endEast < terrain.widthM() && endSouth > 0 && endSouth < terrain.depthM()) {
                rays.add(Profiles.of(
                        lengthM, stepM, x -> terrain.heightM(east + x * Math.cos(angle), south + x * Math.sin(angle))));
            }
        }
    }

    public static void main(String[] args) throws IOException {
        System.out.println(
                "| step, m | MHz | mast, m | settings | mean, dB | 99 %, dB | worst, dB |\n|--:|--:|--:|---|--:|--:|--:|");
        for (double stepM : new double[] {24.5, 73}) {
            ItmStudy study = new ItmStudy(Path.of(""), stepM, 300);
            study.printErrors("", 150, 30);
            study.printErrors("", 900, 30);
            study.printErrors("", 900, 150);
            study.printErrors("", 5800, 10);
            study.printErrors("time=90 location=90", 900, 30);
        }
        ItmStudy study = new ItmStudy(Path.of(""), 24.5, 1000);
        System.out.println("\nITM, map: " + study.microseconds("itm", MAP) + " µs a pixel");
        System.out.println("ITM, exact: " + study.microseconds("itm", Trace.SILENT) + " µs a pixel");
        System.out.println("P.1546: " + study.microseconds("p1546", MAP) + " µs a pixel");
        System.out.println("The walk with free space: " + study.microseconds("free-space", MAP) + " µs a pixel");
    }

    /** The size of the shortcut's error at each pixel, in ascending order. */
    double[] errorsDb(String settings, double mhz, double txHeightM) {
        Predictor map = Choices.predictor("itm", settings, mhz, txHeightM, 1.5);
        Predictor link = Choices.predictor("itm", settings, mhz, txHeightM, 1.5);
        DoubleStream.Builder errors = DoubleStream.builder();
        atEachPixel(map, path -> errors.add(Math.abs(map.lossDb(path, MAP) - link.lossDb(path, Trace.SILENT))));
        return errors.build().sorted().toArray();
    }

    private void printErrors(String settings, double mhz, double txHeightM) {
        double[] errors = errorsDb(settings, mhz, txHeightM);
        System.out.println("| "
                + String.join(
                        " | ",
                        Numbers.plain(rays.get(0).distanceM(1)),
                        Numbers.plain(mhz),
                        Numbers.plain(txHeightM),
                        settings,
                        Numbers.fixed(Arrays.stream(errors).average().orElseThrow(), 3),
                        Numbers.fixed(errors[errors.length * 99 / 100], 2),
                        Numbers.fixed(errors[errors.length - 1], 1))
                + " |");
    }

    /** The processor time of the best of several rounds, with the walk included. */
    private String microseconds(String model, Trace trace) {
        Predictor predictor =
                Catalog.installed().predictor(Propagation.of(model).withDiffraction("none"), 900, 30, 1.5);
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 6; round++) {
            DoubleSummaryStatistics losses = new DoubleSummaryStatistics();
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            atEachPixel(predictor, path -> losses.accept(predictor.lossDb(path, trace)));
            best = Math.min(
                    best,
                    (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e3 / losses.getCount());
        }
        return Numbers.fixed(best, 2);
    }

    /** As on a map, a ray owns a share of its samples that grows to all of them at the rim. */
    private void atEachPixel(Predictor predictor, Consumer<RadioPath> action) {
        GeometryCursor cursor =
                predictor.newCursor(rays.stream().mapToInt(Profile::size).max().orElseThrow());
        SplittableRandom random = new SplittableRandom(2);
        for (Profile ray : rays) {
            Profiles.walk(cursor, ray, i -> {
                if (random.nextDouble() * ray.size() < i) {
                    action.accept(cursor);
                }
            });
        }
    }
}
