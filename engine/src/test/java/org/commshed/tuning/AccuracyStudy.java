package org.commshed.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.celllist.CellList;
import org.commshed.celllist.ListDefaults;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.Logs;
import org.commshed.measurement.SampleFilter;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Survey;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Makes the table of docs/accuracy.md. The 100 m squares of each campaign are dealt into five folds. Each fold in turn is
 * taken out of the log, everything is chosen and fitted from the rest, and every row of the fold is scored.
 */
class AccuracyStudy {
    private static final List<String> CAMPAIGNS =
            List.of("recife-1800", "somerset-415", "slovenia-869", "lebanon-868", "powder-462");
    private static final int FOLDS = 5;

    @TempDir
    Path folder;

    @Test
    void tuningBeatsThePlainBaseline() throws IOException {
        StringBuilder table = new StringBuilder(
                "| campaign | rows | untuned | tuned | line | corrected | baseline | change | no floor | picked |\n"
                        + "|---|--:|--:|--:|--:|--:|--:|--:|--:|---|\n");
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (String campaign : CAMPAIGNS) {
            ratios.accept(study(campaign, table));
        }
        table.append(String.format(Locale.ROOT, "%nMean change: %+.1f %%%n", 100 * (ratios.getAverage() - 1)));
        Files.writeString(Path.of("target/accuracy.md"), table);
        assertThat(ratios.getMax()).as(table.toString()).isLessThanOrEqualTo(1.05);
        assertThat(ratios.getAverage()).as(table.toString()).isLessThan(1);
    }

    private double study(String campaign, StringBuilder table) throws IOException {
        Path data = TestData.shared("field/campaigns/" + campaign);
        Project project = projectOf(data.resolve("transmitters.csv"));
        Geodata ground = groundOf(data.resolve("terrain.tif"));
        List<String> lines = Files.readAllLines(data.resolve("measurements.csv"));
        int[] folds = folds(Logs.read(Simulation.surveyOf(data.resolve("measurements.csv")), Progress.NONE));
        double[] squares = new double[6];
        Set<String> picked = new TreeSet<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            int held = fold;
            MatchedSurvey fitted = Simulation.match(project, ground, part(lines, row -> folds[row] != held));
            MatchedSurvey scored = Simulation.match(project, ground, part(lines, row -> folds[row] == held));
            Tuner tuner = new Tuner(Simulation.CATALOG, project, ground);
            List<FilteredSurvey> selection = List.of(fitted.select(SampleFilter.DEFAULT, Progress.NONE));
            TuningOptions options = TuningOptions.AUTOMATIC.withCorrection(true);
            TuningResult result = tuner.tune("Tuned", selection, options, Progress.NONE);
            Propagation untuned = result.model().propagation().withTuning(null);
            picked.add(untuned.model());
            Map<Integer, Baseline> baselines = new HashMap<>();
            readings(fitted)
                    .collect(
                            Collectors.groupingBy(sample -> sample.from().cell().id()))
                    .forEach((id, samples) -> baselines.put(id, new Baseline(samples)));
            Function<Reading, Baseline> baselineOf = sample ->
                    Objects.requireNonNull(baselines.get(sample.from().cell().id()));
            List<ErrorStatistics> errors = List.of(
                    new Tuner(Simulation.CATALOG, project.withPropagation(untuned), ground)
                            .compare(scored, Progress.NONE)
                            .statistics(),
                    tuner.score(
                                    tuner.tune(
                                            "Tuned",
                                            selection,
                                            TuningOptions.AUTOMATIC.withModel(untuned),
                                            Progress.NONE),
                                    scored,
                                    Progress.NONE)
                            .statistics(),
                    errors(scored, sample -> baselineOf.apply(sample).lineDbm(sample)),
                    tuner.score(result, scored, Progress.NONE).statistics(),
                    errors(scored, sample -> baselineOf.apply(sample).levelDbm(sample)),
                    tuner.score(
                                    result.floors().isEmpty()
                                            ? result
                                            : tuner.tune("Tuned", selection, options.withFloors(false), Progress.NONE),
                                    scored,
                                    Progress.NONE)
                            .statistics());
            for (int i = 0; i < squares.length; i++) {
                assertThat(errors.get(i).samples()).isEqualTo(scored.size());
                squares[i] += scored.size() * Math.pow(errors.get(i).rmseDb(), 2);
            }
        }
        double[] rmse =
                Arrays.stream(squares).map(sum -> Math.sqrt(sum / folds.length)).toArray();
        table.append(row(campaign, folds.length, rmse, picked));
        return rmse[3] / rmse[4];
    }

    private static String row(String campaign, int samples, double[] rmse, Set<String> picked) {
        return String.format(
                Locale.ROOT,
                "| %s | %d | %.2f | %.2f | %.2f | **%.2f** | %.2f | %+.1f %% | %.2f | %s |%n",
                campaign,
                samples,
                rmse[0],
                rmse[1],
                rmse[2],
                rmse[3],
                rmse[4],
                100 * (rmse[3] / rmse[4] - 1),
                rmse[5],
                String.join(", ", picked));
    }

    private static Project projectOf(Path transmitters) {
        CellList list = CellList.open(transmitters, null);
        Project empty = Project.named("Campaign").withPropagation(Propagation.of("free-space"));
        return list.read(list.guess(), ListDefaults.NONE, empty).addTo(empty);
    }

    private static Geodata groundOf(Path terrain) {
        return Files.exists(terrain) ? Geodata.of(Terrain.open(List.of(terrain))) : Simulation.FLAT;
    }

    private static int[] folds(Samples samples) {
        assertThat(samples.skipped()).isZero();
        Projection plane = Projection.utmAt(samples.position(0));
        List<Long> squares = IntStream.range(0, samples.size())
                .mapToObj(row -> plane.project(samples.position(row)))
                .map(point -> SpatialFolds.square(point.x(), point.y(), 100))
                .toList();
        List<Long> dealt = new ArrayList<>(new TreeSet<>(squares));
        Collections.shuffle(dealt, new Random(Long.getLong("commshed.split", 2024)));
        return squares.stream()
                .mapToInt(square -> dealt.indexOf(square) % FOLDS)
                .toArray();
    }

    private Survey part(List<String> lines, IntPredicate hasRow) throws IOException {
        return Simulation.surveyOf(Files.write(
                Files.createTempFile(folder, "part", ".csv"),
                IntStream.range(0, lines.size())
                        .filter(line -> line == 0 || hasRow.test(line - 1))
                        .mapToObj(lines::get)
                        .toList()));
    }

    private static Stream<Reading> readings(MatchedSurvey survey) {
        return IntStream.range(0, survey.size()).mapToObj(i -> survey.reading(i, null));
    }

    private static ErrorStatistics errors(MatchedSurvey survey, ToDoubleFunction<Reading> predictedDbm) {
        return ErrorStatistics.of(readings(survey)
                .parallel()
                .mapToDouble(sample -> predictedDbm.applyAsDouble(sample) - sample.levelDbm())
                .toArray());
    }
}
