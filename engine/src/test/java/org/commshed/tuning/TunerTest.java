package org.commshed.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.commshed.tuning.Simulation.FLAT;
import static org.commshed.tuning.Simulation.SITE;
import static org.commshed.tuning.Simulation.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.commshed.antenna.Antenna;
import org.commshed.building.Buildings;
import org.commshed.calibration.FittedValue;
import org.commshed.criteria.Gaussian;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.Range;
import org.commshed.measurement.SampleFilter;
import org.commshed.measurement.Survey;
import org.commshed.model.Description;
import org.commshed.model.InvalidInputException;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.commshed.testing.TestData;
import org.commshed.testing.Towns;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TunerTest {
    private static final Project ONE = Simulation.project(Worlds.isotropic(1).build());
    private static final TuningOptions FREE_SPACE = TuningOptions.AUTOMATIC.withModel(Worlds.freeSpace());

    @TempDir
    Path folder;

    private final Random noise = new Random(11);

    /** 40 dBm, less free space, 20 dB and a further 15 dB for each decade from 1 km. */
    private static double truthDbm(Simulation.Spot spot) {
        return 40 - Worlds.freeSpaceDb(spot.distanceM()) - 20 - 15 * Math.log10(spot.distanceM() / 1000);
    }

    private Survey survey(int count, DoubleUnaryOperator receiver) throws IOException {
        return Simulation.survey(
                folder,
                Simulation.spots(ONE, count, 1.5),
                spot -> receiver.applyAsDouble(truthDbm(spot) + 6 * noise.nextGaussian()));
    }

    private static void assertRecovers(TuningResult result, String key, double truth, double widest) {
        FittedValue fitted = value(result, key);
        assertThat(fitted.uncertainty()).as(key).isBetween(1e-4, widest);
        assertThat(fitted.value()).as(key).isCloseTo(truth, within(3 * fitted.uncertainty()));
    }

    @Test
    void recoversKnownCoefficientsAndHoldsTheRest() throws IOException {
        Antenna panel = new Antenna(Antenna.Shape.SECTOR, 0, 65, 180, 25);
        Project two = Simulation.project(
                Worlds.isotropic(1).build(), Worlds.isotropic(2).antenna(panel).build());
        Survey survey = Simulation.survey(
                folder,
                Simulation.spots(two, 3000, 1.5, 3, 6),
                spot -> truthDbm(spot)
                        + 8 * Math.log10(spot.heightM() / 1.5)
                        - (spot.cell().id() == 1
                                ? -3
                                : 3 + 0.6 * Math.min(25, 12 * Math.pow(spot.azimuthDeg() / 65, 2)))
                        + 4 * noise.nextGaussian());
        TuningResult result = Simulation.tune(two, FLAT, survey, FREE_SPACE);
        assertRecovers(result, "offset", 20, 0.3);
        assertRecovers(result, "slope", 15, 0.3);
        assertRecovers(result, "rx_height", -8, 0.5);
        assertRecovers(result, "pattern", 0.6, 0.03);
        assertRecovers(result, "cell_offsets:2", 3, 0.3);
        assertThat(value(result, "tx_height").state()).isEqualTo(FittedValue.State.HELD);
        assertThat(value(result, "diffraction").state()).isEqualTo(FittedValue.State.HELD);
        assertThat(result.floors()).isEmpty();
        assertThat(result.model().provenance().sigmaDb()).isCloseTo(4, within(0.2));
        assertThat(result.model().provenance().simulated()).isTrue();
        assertThat(result.exponent().n()).isCloseTo(3.5, within(0.1));
        assertThat(result.after().histogram(2).counts().stream()
                        .mapToInt(count -> count)
                        .sum())
                .isEqualTo(result.after().size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNoiseFloorDoesNotFlattenTheSlope(boolean pilesUp) throws IOException {
        Survey survey = survey(3000, level -> level > -80 ? level : pilesUp ? -80 : Double.NaN);
        TuningResult result = Simulation.tune(ONE, FLAT, survey, FREE_SPACE);
        assertThat(result.floors().values())
                .singleElement()
                .extracting(NoiseFloor::pilesUp)
                .isEqualTo(pilesUp);
        assertThat(result.model().provenance().warnings())
                .anyMatch(warning -> warning.contains("noise floor near -80"));
        assertRecovers(result, "slope", 15, 0.8);
        assertRecovers(result, "offset", 20, 0.4);
        assertThat(result.model().provenance().sigmaDb()).isCloseTo(6, within(0.3));
        assertThat(value(Simulation.tune(ONE, FLAT, survey, FREE_SPACE.withFloors(false)), "slope")
                        .value())
                .isLessThan(12);
    }

    @Test
    void aFilterOnLevelDoesNotFlattenItEither() throws IOException {
        Survey survey = survey(3000, level -> level)
                .withFilter(SampleFilter.DEFAULT.withRanges(new Range(-75.0, null), Range.ANY));
        assertRecovers(Simulation.tune(ONE, FLAT, survey, FREE_SPACE), "slope", 15, 1);
    }

    @Test
    void boundsHoldAndTheOthersMakeUpForThem() throws IOException {
        TuningResult result = Simulation.tune(
                ONE,
                FLAT,
                survey(500, level -> level),
                FREE_SPACE.withCoefficients(Map.of("offset", Range.ANY, "slope", new Range(-5.0, 5.0))));
        assertThat(value(result, "slope").value()).isEqualTo(5);
        assertThat(value(result, "slope").state()).isEqualTo(FittedValue.State.AT_BOUND);
        assertThat(result.after().statistics().meanDb()).isCloseTo(0, within(0.01));
    }

    @Test
    void theRobustFitResistsOutliers() throws IOException {
        Survey survey = survey(2000, level -> noise.nextInt(10) == 0 ? level - 50 : level);
        double plain =
                value(Simulation.tune(ONE, FLAT, survey, FREE_SPACE), "offset").value();
        double robust = value(Simulation.tune(ONE, FLAT, survey, FREE_SPACE.withRobust(true)), "offset")
                .value();
        assertThat(plain).isCloseTo(25, within(1.0));
        assertThat(robust).isCloseTo(20, within(2.0));
    }

    @Test
    void fitsAModelsOwnParameters() throws IOException {
        Survey exact = Simulation.survey(folder, Simulation.spots(ONE, 200, 1.5), TunerTest::truthDbm);
        TuningResult result = Simulation.tune(
                ONE,
                FLAT,
                exact,
                TuningOptions.AUTOMATIC
                        .withModel(Propagation.of("log-distance"))
                        .withCoefficients(Map.of("offset", Range.ANY, "exponent", Range.ANY)));
        assertThat(Double.parseDouble(result.model().propagation().settings().getOrDefault("exponent", "")))
                .isCloseTo(3.5, within(0.005));
    }

    @Test
    void aStopDoesNotDominate() throws IOException {
        List<Simulation.Spot> spots = new ArrayList<>(Simulation.spots(ONE, 200, 1.5));
        Simulation.Spot stop = spots.get(0);
        spots.addAll(Collections.nCopies(5000, stop));
        Survey survey = Simulation.survey(folder, spots, spot -> truthDbm(spot) - (spot.equals(stop) ? 20 : 0));
        assertThat(value(Simulation.tune(ONE, FLAT, survey, FREE_SPACE), "offset")
                        .value())
                .isCloseTo(20, within(0.3));
    }

    @Test
    void refusesTooFewSamplesAndOneDistance() throws IOException {
        Survey few = survey(5, level -> level);
        assertThatThrownBy(() -> Simulation.tune(ONE, FLAT, few, FREE_SPACE)).hasMessageContaining("Too few samples");
        Survey ring = Simulation.survey(
                folder,
                IntStream.range(0, 90)
                        .mapToObj(i -> new Simulation.Spot(
                                ONE.network().cells().get(0), SITE.travel(4 * i, 2000), 2000, 4 * i, 1.5))
                        .toList(),
                TunerTest::truthDbm);
        assertThatThrownBy(() -> Simulation.tune(ONE, FLAT, ring, FREE_SPACE))
                .hasMessageContaining("all at one distance");
        TuningResult offsetOnly =
                Simulation.tune(ONE, FLAT, ring, FREE_SPACE.withCoefficients(Map.of("offset", Range.ANY)));
        assertThat(value(offsetOnly, "offset").value()).isCloseTo(20 + 15 * Math.log10(2), within(0.01));
    }

    @Test
    void ranksEveryModelAndSurvivesOneThatRefuses() throws IOException {
        PropagationModel egli = Simulation.CATALOG.model("egli");
        Catalog catalog = Simulation.CATALOG.with(new PropagationModel() {
            @Override
            public Description description() {
                return egli.description();
            }

            @Override
            public Loss prepare(Radio radio) {
                return (path, heightM, trace) -> {
                    throw new InvalidInputException("Not over this");
                };
            }
        });
        Tuner tuner = new Tuner(catalog, ONE, Worlds.plain(SITE));
        FilteredSurvey selection =
                Simulation.match(ONE, FLAT, survey(100, level -> level)).select(SampleFilter.DEFAULT, Progress.NONE);
        List<Ranked> ranking = tuner.rank(List.of(selection), TuningOptions.AUTOMATIC, Progress.NONE);
        assertThat(ranking).hasSameSizeAs(catalog.models());
        assertThat(ranking.get(ranking.size() - 1).notes()).containsExactly("Not over this");
        assertThat(ranking.subList(0, ranking.size() - 1))
                .allSatisfy(ranked -> assertThat(
                                Objects.requireNonNull(ranked.tuned()).rmseDb())
                        .isBetween(4.5, 9.0));
    }

    /** Mardeni and Priya have no line for open country, and only the last of these paths ends there. */
    @Test
    void aDoubtAboutOneKindOfGroundIsReportedWhereverItsSamplesCome() throws IOException {
        LatLon field = SITE.travel(0, 6000);
        Geodata town = Geodata.of(
                Terrain.NONE,
                Towns.cover(SITE, 0.06, at -> at.latDeg() > field.latDeg() - 0.003 ? 30 : 50),
                Buildings.NONE);
        List<Simulation.Spot> spots = new ArrayList<>(Simulation.spots(ONE, 30, 1.5));
        spots.add(new Simulation.Spot(ONE.network().cells().get(0), field, 6000, 0, 1.5));

        TuningResult result = Simulation.tune(
                ONE,
                town,
                Simulation.survey(folder, spots, TunerTest::truthDbm),
                TuningOptions.AUTOMATIC.withModel(Propagation.of("mardeni-priya")));

        assertThat(result.model().provenance().warnings()).anyMatch(warning -> warning.startsWith("Environment open"));
    }

    @Test
    void noFittedSampleIsNearAScoredOne() {
        double[] easts = noise.doubles(1500, 0, 1500).toArray();
        double[] norths = noise.doubles(1500, -700, 700).toArray();
        SpatialFolds folds = new SpatialFolds(easts, norths, null);
        int scored = 0;
        for (int fold = 0; fold < SpatialFolds.FOLDS; fold++) {
            int[] fitted = folds.fitted(fold);
            assertThat(fitted.length).isGreaterThan(750);
            for (int i : folds.scored(fold)) {
                scored++;
                assertThat(Arrays.stream(fitted)
                                .mapToDouble(j -> Math.hypot(easts[i] - easts[j], norths[i] - norths[j]))
                                .min()
                                .orElseThrow())
                        .isGreaterThanOrEqualTo(20);
            }
        }
        assertThat(scored).isEqualTo(1500);
    }

    @Test
    void noBlockHoldsMuchOfASurvey() {
        double[] easts = noise.doubles(1000, 0, 20_000).toArray();
        double[] norths = noise.doubles(1000, 0, 20_000).toArray();
        assertThat(new SpatialFolds(easts, norths, null).blockM).isEqualTo(1000);
        for (int i = 0; i < 300; i++) {
            easts[i] /= 50;
            norths[i] /= 50;
        }
        assertThat(new SpatialFolds(easts, norths, null).blockM).isEqualTo(200);
    }

    @Test
    void theNormalTailIsThatOfTheTables() {
        // Abramowitz and Stegun, table 26.1 and 26.2.
        assertThat(Gaussian.below(1)).isCloseTo(0.841344746, within(1e-6));
        assertThat(Gaussian.logBelow(-10) / Math.log(10)).isCloseTo(-23.11805, within(1e-4));
        assertThat(Gaussian.logBelow(-20) / Math.log(10)).isCloseTo(-88.56010, within(1e-4));
    }

    /** The sample's drive was simulated with 20 dB a decade and no gain from height, though its far end lies lowest. */
    @Test
    void undoingAModelsHeightGainIsNotUnphysical() {
        Project sample = new ProjectFolder(TestData.own("sample-projects/jacksboro")).read();
        TuningResult result = Simulation.tune(
                sample,
                Geodata.open(sample.layers()),
                sample.fieldwork().surveys().get(0),
                TuningOptions.AUTOMATIC.withModel(sample.propagation().withModel("modified-hata")));
        assertThat(value(result, "tx_height").value()).isGreaterThan(20);
        assertThat(result.model().provenance().warnings()).noneMatch(warning -> warning.contains("unphysical"));
    }

    /** 12 dB a decade less than free space leaves 8; and the higher receivers lose 25 dB a decade more. */
    @Test
    void aLossThatHardlyGrowsOrGrowsWithHeightIsUnphysical() throws IOException {
        Survey survey = Simulation.survey(
                folder,
                Simulation.spots(ONE, 300, 1.5, 3, 6),
                spot -> 10
                        - Worlds.freeSpaceDb(spot.distanceM())
                        + 12 * Math.log10(spot.distanceM() / 1000)
                        - 25 * Math.log10(spot.heightM() / 1.5));
        assertThat(Simulation.tune(ONE, FLAT, survey, FREE_SPACE)
                        .model()
                        .provenance()
                        .warnings())
                .anyMatch(warning -> warning.matches(".*grows by 8.0 dB per decade of distance.*unphysical.*"))
                .anyMatch(warning -> warning.matches(".*grows by 25.0 dB per decade of receiver height.*unphysical.*"));
    }

    /** Log-distance takes its reference loss from the frequency, which one fitted value cannot do for two bands. */
    @Test
    void aParameterThatFollowsTheFrequencyIsNotFittedAcrossBands() throws IOException {
        Project two = Simulation.project(
                Worlds.isotropic(1).build(),
                Worlds.isotropic(2).frequencyMhz(3600).build());
        Survey survey = Simulation.survey(
                folder,
                Simulation.spots(two, 200, 1.5),
                spot -> truthDbm(spot) - 20 * Math.log10(spot.cell().frequencyMhz() / 900));
        TuningResult result = Simulation.tune(
                two,
                FLAT,
                survey,
                TuningOptions.AUTOMATIC
                        .withModel(Propagation.of("log-distance"))
                        .withCoefficients(Map.of("reference_loss", Range.ANY, "exponent", Range.ANY)));
        Agreement applied = new Tuner(Simulation.CATALOG, two, FLAT)
                .score(result, Simulation.match(two, FLAT, survey), Progress.NONE);
        assertThat(applied.statistics().rmseDb())
                .isCloseTo(result.after().statistics().rmseDb(), within(0.05));
        assertThat(result.model().provenance().warnings()).anyMatch(warning -> warning.contains("is not fitted"));
    }
}
