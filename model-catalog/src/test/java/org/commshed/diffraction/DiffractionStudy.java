package org.commshed.diffraction;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.model.Numbers;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.RadioPath;
import org.commshed.testing.Profiles;

/** Prints the tables of docs/diffraction.md, which gives the command. Run it from the root of the repository. */
public final class DiffractionStudy {
    private static final int PATHS = 500;
    private static final int TIMINGS = 5;

    private final Catalog catalog = Catalog.installed();
    private final SampleTerrain terrain;
    private final List<Line> lines = new ArrayList<>();

    DiffractionStudy(SampleTerrain terrain) {
        this.terrain = terrain;
        Random random = new Random(1);
        while (lines.size() < PATHS) {
            // A whole number of the longest step, so that halving a step keeps every sample.
            Line line = new Line(
                    random.nextDouble(terrain.widthM()),
                    random.nextDouble(terrain.depthM()),
                    random.nextDouble(2 * Math.PI),
                    90.0 * random.nextInt(22, 223));
            double east = line.eastM(line.lengthM());
            double south = line.southM(line.lengthM());
            if (east > 0 && east < terrain.widthM() && south > 0 && south < terrain.depthM()) {
                lines.add(line);
            }
        }
    }

    public static void main(String[] args) throws IOException {
        DiffractionStudy study = new DiffractionStudy(new SampleTerrain(Path.of("")));
        System.out.println(study.stepTable());
        System.out.println(study.costTable());
    }

    /** How far each method's answer moves when the step is halved. */
    String stepTable() {
        List<List<RadioPath>> paths = DoubleStream.of(90, 45, 30, 15)
                .mapToObj(step ->
                        profiles(step).stream().map(predictor("none")::pathOver).toList())
                .toList();
        StringBuilder table = new StringBuilder(
                "| method | mean loss | 90 to 45 m: mean | 90th percentile | 30 to 15 m: mean | 90th percentile |\n"
                        + "|---|--:|--:|--:|--:|--:|\n");
        for (String id : ids()) {
            Predictor predictor = predictor(id);
            List<double[]> losses = paths.stream()
                    .map(atStep -> atStep.stream()
                            .mapToDouble(path -> predictor.predict(path).termDb(Term.DIFFRACTION))
                            .toArray())
                    .toList();
            table.append("| `" + id + "` | " + Numbers.fixed(mean(losses.get(2)), 1) + " | "
                    + change(losses.get(0), losses.get(1)) + " | " + change(losses.get(2), losses.get(3)) + " |\n");
        }
        return table.toString();
    }

    /** The time for each sample of a walk along the profiles, as on a map: the best of several rounds. */
    String costTable() {
        List<Profile> profiles = profiles(30);
        Map<String, Double> nanos = new LinkedHashMap<>();
        for (int round = 0; round < TIMINGS; round++) {
            ids().forEach(id -> nanos.merge(id, nanosPerPath(predictor(id), profiles), Math::min));
        }
        double reference = Objects.requireNonNull(nanos.get("delta-bullington"));
        StringBuilder table = new StringBuilder("| method | µs per path | relative |\n|---|--:|--:|\n");
        nanos.forEach((id, time) -> table.append("| `" + id + "` | " + Numbers.fixed(time / 1000, 2) + " | "
                + Numbers.fixed(time / reference, 1) + " |\n"));
        return table.toString();
    }

    private static double nanosPerPath(Predictor predictor, List<Profile> profiles) {
        GeometryCursor cursor = predictor.newCursor(1000);
        DoubleSummaryStatistics losses = new DoubleSummaryStatistics();
        long start = System.nanoTime();
        for (Profile profile : profiles) {
            Profiles.walk(cursor, profile, i -> losses.accept(predictor.lossDb(cursor, Trace.SILENT)));
        }
        return (double) (System.nanoTime() - start) / losses.getCount();
    }

    /** Every method but "none", then the models that have their own. */
    private List<String> ids() {
        return Stream.concat(
                        catalog.diffractionMethods().stream()
                                .skip(1)
                                .map(method -> method.description().id()),
                        Stream.of("blomquist-ladell", "baldassaro", "anderson-2d"))
                .toList();
    }

    private Predictor predictor(String id) {
        boolean isModel = catalog.models().stream()
                .anyMatch(model -> model.description().id().equals(id));
        return catalog.predictor(
                isModel ? Propagation.of(id) : Propagation.of("free-space").withDiffraction(id), 900, 30, 1.5);
    }

    private List<Profile> profiles(double stepM) {
        return lines.stream()
                .map(line -> Profiles.of(line.lengthM(), stepM, x -> terrain.heightM(line.eastM(x), line.southM(x))))
                .toList();
    }

    private static String change(double[] coarse, double[] fine) {
        double[] changes =
                IntStream.range(0, PATHS).mapToDouble(i -> fine[i] - coarse[i]).toArray();
        double[] sizes = Arrays.stream(changes).map(Math::abs).sorted().toArray();
        return Numbers.fixed(mean(changes), 1) + " | " + Numbers.fixed(sizes[PATHS * 9 / 10 - 1], 1);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private record Line(double startEastM, double startSouthM, double bearing, double lengthM) {
        double eastM(double alongM) {
            return startEastM + alongM * Math.sin(bearing);
        }

        double southM(double alongM) {
            return startSouthM - alongM * Math.cos(bearing);
        }
    }
}
