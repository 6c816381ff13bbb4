package org.commshed.itm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.commshed.arithmetic.Quick;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.profile.Earth;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.testing.Choices;
import org.commshed.testing.MapTrace;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;

class LongleyRiceTest {
    private static final DoubleUnaryOperator HILLS = x -> 300 + 60 * Math.sin(x / 900) + 25 * Math.sin(x / 370);

    @Test
    void aBlockedPathInsideTheLineOfSightRangeIsShownAsBlocked() {
        Prediction blocked = itm("").predict(Profiles.spike(5000, 2000, 80));
        Prediction clear = itm("").predict(Profiles.flat(5000));

        assertThat(blocked.edges()).hasSize(1);
        assertThat(blocked.edges().get(0).distanceM()).isEqualTo(2000);
        assertThat(blocked.edges().get(0).heightAmslM()).isCloseTo(80, within(1e-9));
        assertThat(blocked.termDb(Term.DIFFRACTION)).isGreaterThan(20);
        assertThat(clear.edges()).isEmpty();
        assertThat(clear.termDb(Term.DIFFRACTION)).isZero();
    }

    @Test
    void anUnevenProfileGivesWhatAnEvenOneOfTheSameGroundDoes() {
        Random random = new Random(1);
        for (int km = 3; km <= 60; km += 3) {
            double lengthM = 1000.0 * km;
            double[] distances = DoubleStream.concat(DoubleStream.of(0, lengthM), random.doubles(100L * km, 0, lengthM))
                    .sorted()
                    .toArray();
            Profile uneven =
                    Profile.bare(distances, Arrays.stream(distances).map(HILLS).toArray());

            assertThat(itm("").predict(uneven).lossDb())
                    .as("%s km", km)
                    .isCloseTo(itm("").predict(Profiles.of(lengthM, 10, HILLS)).lossDb(), within(1.0));
        }
    }

    @Test
    void threePointsDescribeOneEdgeAndTwoAPlain() {
        Prediction edge = itm("").predict(Profile.bare(new double[] {0, 3333, 10_000}, new double[] {0, 120, 0}));

        assertThat(edge.edges()).extracting(Prediction.Edge::distanceM).containsExactly(3333.0);
        assertThat(edge.termDb(Term.DIFFRACTION)).isBetween(15.0, 60.0);
        assertThat(itm("").predict(Profiles.of(8000, 8000, x -> 200)).lossDb())
                .isCloseTo(itm("").predict(Profiles.flat(8000)).lossDb(), within(1e-4));
    }

    @Test
    void areaModeCanBeAskedForOverAProfileAndSaysWhatItIgnores() {
        Prediction area = itm("itm_mode=area").predict(Profiles.spike(5000, 2000, 80));

        assertThat(area.lossDb()).isEqualTo(itm("").predictAt(5).lossDb());
        assertThat(area.warnings()).containsExactly(Doubt.TERRAIN_IGNORED.words());
    }

    @Test
    void warnsOfClutterAndOfAnElevationBeyondItsAtmosphere() {
        Profile plain = Profiles.of(4000, 2000, x -> 100);

        assertThat(itm("").predict(plain.withClutter(new double[] {0, 20, 0})).warnings())
                .containsExactly(Doubt.CLUTTER_IGNORED.words());
        assertThat(itm("n0=400").predict(Profiles.of(4000, 50, x -> -400)).warnings())
                .containsExactly(Doubt.REFRACTIVITY_HELD.words());
        assertThat(itm("n0=400").predictAt(4).warnings()).isEmpty();
    }

    @Test
    void aCliffBesideTheReceiverAtSeaGetsAFiniteLossAndAWarning() {
        Prediction prediction = Choices.predictor("itm", "permittivity=81 conductivity=5", 20, 30, 30)
                .predict(Profiles.spike(2000, 1950, 150));

        assertThat(prediction.lossDb()).isFinite();
        assertThat(prediction.warnings()).contains(Doubt.ROUNDED_EARTH_FAILS.words());
    }

    @Test
    void aLinkRefusesWhatTheModelForbidsAndAMapTakesTheNearest() {
        assertThatThrownBy(() -> itm("n0=240").requireAllowed(5)).hasMessageContaining("250 to 400");
        assertThatThrownBy(() -> itm("conductivity=0").requireAllowed(5)).hasMessageStartingWith("conductivity");
        assertThatThrownBy(() -> itm("mdvar=4")).hasMessageStartingWith("mdvar");
        assertThatThrownBy(() -> Choices.predictor("itm", "", 900, 30, 0).requireAllowed(5))
                .hasMessageContainingAll("Receiver height 0 m", "0.5 to 3000 m");
        assertThat(Choices.predictor("itm", "", 30_000, 30, 2).predictAt(5).lossDb())
                .isEqualTo(
                        Choices.predictor("itm", "", 20_000, 30, 2).predictAt(5).lossDb());
    }

    /** On smooth slopes the horizon moves with the earth's curvature, which changes with the mean elevation. */
    @Test
    void theHullFindsTheHorizonsThatTryingEveryPointDoes() {
        Random random = new Random(2);
        PathParameters path = new PathParameters(Choices.radio("", 900, 20, 2), 380);
        EvenProfile even = new EvenProfile();
        Horizons horizons = new Horizons(even);
        GeometryCursor cursor = new GeometryCursor(601, 20, 2, Earth.STANDARD_K_FACTOR);
        for (int ray = 0; ray < 24; ray++) {
            double slope = random.nextDouble(-0.03, 0.03);
            double noiseM = Math.pow(10, random.nextDouble(-3, 1));
            Profile profile = Profiles.of(60_000, 100, x -> 2000 + slope * x + noiseM * random.nextGaussian());
            Profiles.walk(cursor, profile, last -> {
                even.follow(cursor);
                path.setElevation(even.middleAmslM());
                horizons.find(cursor, path);

                assertThat(path.tx.horizonAngleRad)
                        .isCloseTo(highestAngle(profile, 0, 20, last, 2, path.curvaturePerM), within(1e-12));
                assertThat(path.rx.horizonAngleRad)
                        .isCloseTo(highestAngle(profile, last, 2, 0, 20, path.curvaturePerM), within(1e-12));
            });
        }
    }

    @Test
    void selectionAgreesWithSorting() {
        Random random = new Random(3);
        Selection selection = new Selection(245);
        for (int trial = 0; trial < 2000; trial++) {
            int count = random.nextInt(1, 246);
            int rank = random.nextInt(1, count + 1);
            double[] values = random.ints(count, 0, random.nextInt(1, 500))
                    .asDoubleStream()
                    .toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();

            assertThat(largest(selection, rank, values, count, 1)).isEqualTo(sorted[count - rank]);
            assertThat(-largest(selection, rank, values, count, -1)).isEqualTo(sorted[rank - 1]);
        }
    }

    @Test
    void theQuickFunctionsAgreeWithThoseOfTheJdk() {
        Random random = new Random(5);
        for (int trial = 0; trial < 20_000; trial++) {
            double power = random.nextDouble(-1, 1) * (trial % 2 == 0 ? 5 : 700);
            double value = Math.exp(power);

            assertThat(Quick.exp(power) / value).isCloseTo(1, within(1e-11));
            assertThat(Quick.sin(power % (Math.PI / 2))).isCloseTo(Math.sin(power % (Math.PI / 2)), within(1e-11));
            assertThat(Quick.log(value)).isCloseTo(power, within(1e-11));
            assertThat(Quick.log10(value)).isCloseTo(Math.log10(value), within(1e-11));
            assertThat(Quick.cbrt(value) / Math.cbrt(value)).isCloseTo(1, within(1e-11));
        }
        assertThat(Quick.exp(-5000)).isZero();
    }

    @Test
    void aRoundedSumIsTheSumOfItsSteps() {
        Random random = new Random(4);
        for (int trial = 0; trial < 3000; trial++) {
            double step = trial % 9 == 0 ? random.nextInt(1, 200) : random.nextDouble(0.1, 500);
            int count = random.nextInt(3000);
            double start = step * (count + random.nextInt(1, 500));
            double up = 0;
            double down = start;
            for (int i = 0; i < count; i++) {
                up += step;
                down -= step;
            }

            assertThat(RoundedSum.of(0, step, count)).isEqualTo(up);
            assertThat(RoundedSum.of(start, -step, count)).isEqualTo(down);
        }
    }

    @Test
    void theShortcutDependsOnlyOnThePathAndEachDoubtIsHeardOnceARay() {
        Profile profile = Profiles.of(20_000, 25, HILLS);
        Predictor walking = itm("");
        GeometryCursor cursor = walking.newCursor(profile.size());
        MapTrace trace = new MapTrace();
        Profiles.walk(cursor, profile, i -> {
            double walkedDb = walking.lossDb(cursor, trace);
            if (i % 7 == 0) {
                Predictor fresh = itm("");
                assertThat(walkedDb).isEqualTo(fresh.lossDb(fresh.pathOver(Profiles.upTo(profile, i)), new MapTrace()));
            }
        });

        assertThat(trace.warnings()).contains(Doubt.RX_HORIZON_NEAR.words()).doesNotHaveDuplicates();
    }

    @Test
    void aLongWalkEqualsSingleLinks() {
        Random random = new Random(6);
        Predictor walking = itm("");
        Predictor link = itm("");
        GeometryCursor cursor = walking.newCursor(700);
        for (int ray = 0; ray < 16; ray++) {
            Profile profile = Profiles.random(random, 700);
            Profiles.walk(cursor, profile, i -> {
                if (random.nextInt(5) == 0) {
                    assertThat(walking.lossDb(cursor, Trace.SILENT))
                            .isCloseTo(link.predict(Profiles.upTo(profile, i)).lossDb(), within(1e-9));
                }
            });
        }
    }

    @Test
    void theShortcutErrsByUnderATenthOfADecibelOnTheSampleTerrain() throws IOException {
        ItmStudy study = new ItmStudy(Path.of(System.getProperty("commshed.root", "..")), 24.5, 60);

        assertThat(Arrays.stream(study.errorsDb("", 900, 30)).average().orElseThrow())
                .isStrictlyBetween(0.0, 0.1);
    }

    private static double highestAngle(
            Profile profile, int from, double heightM, int to, double otherHeightM, double curvaturePerM) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = Math.min(from, to); i <= Math.max(from, to); i++) {
            double x = Math.abs(profile.distanceM(i) - profile.distanceM(from));
            double riseM = profile.groundAmslM(i) + (i == to ? otherHeightM : 0) - profile.groundAmslM(from) - heightM;
            highest = i == from ? highest : Math.max(highest, riseM / x - x * curvaturePerM / 2);
        }
        return highest;
    }

    private static Predictor itm(String settings) {
        return Choices.predictor("itm", settings, 900, 30, 1.5);
    }

    private static double largest(Selection selection, int rank, double[] values, int count, double sign) {
        selection.begin(5);
        Arrays.stream(values, 0, count)
                .map(value -> sign * value)
                .filter(value -> value > selection.floor())
                .forEach(selection::offer);
        return selection.largest(rank, values, count, sign);
    }
}
