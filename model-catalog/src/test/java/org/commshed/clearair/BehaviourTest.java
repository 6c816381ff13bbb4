package org.commshed.clearair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Trace;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.Zone;
import org.commshed.testing.Choices;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the validation cases leave out: ranges, locations, coasts, and paths with hardly a profile. */
class BehaviourTest {
    @ParameterizedTest
    @CsvSource({
        "p1812, time=50, 7000, 30, 2, time=50, 6000, 30, 2, 30 to 6000 MHz",
        "p1812, time=50, 20, 30, 2, time=50, 30, 30, 2, 30 to 6000 MHz",
        "p1812, time=50, 900, 3500, 2, time=50, 900, 3000, 2, 1 to 3000 m",
        "p1812, time=50, 900, 30, 0.5, time=50, 900, 30, 1, 1 to 3000 m",
        "p1812, time=90, 900, 30, 2, time=50, 900, 30, 2, 1 to 50 %",
        "p1812, time=0.1, 900, 30, 2, time=1, 900, 30, 2, 1 to 50 %",
        "p1812, location=99.9, 900, 30, 2, location=99, 900, 30, 2, 1 to 99 %",
        "p452, time=50, 60000, 30, 2, time=50, 50000, 30, 2, 100 to 50000 MHz",
        "p452, time=0.0001, 900, 30, 2, time=0.001, 900, 30, 2, 0.001 to 50 %",
        "p452, time=51, 900, 30, 2, time=50, 900, 30, 2, 0.001 to 50 %"
    })
    void aLinkRefusesWhatIsForbiddenAndAMapTakesTheNearestValue(ArgumentsAccessor row) {
        Predictor forbidden = predictor(row, 1);
        Predictor nearest = predictor(row, 5).requireAllowed(40);
        String range = row.getString(9);

        assertThatThrownBy(() -> forbidden.requireAllowed(40))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(range);
        assertThat(forbidden.predictAt(40).lossDb())
                .isEqualTo(nearest.predictAt(40).lossDb());
        assertThat(forbidden.warnings()).singleElement().asString().contains(range, "is used");
    }

    /** Free space at 900 MHz is 91.485 dB at 1 km by equation 8, and the ray is well clear of the ground. */
    @Test
    void insideItsLeastDistanceP1812RefusesALinkButFollowsFreeSpaceOnAMap() {
        Predictor predictor = Choices.predictor("p1812", "", 900, 30, 1.5);
        GeometryCursor cursor = predictor.newCursor(31);

        assertThatThrownBy(() -> predictor.requireAllowed(0.2)).hasMessageContaining("0.25 to 3000 km");
        Profiles.walk(
                cursor,
                Profiles.of(300, 10, x -> 200),
                i -> assertThat(predictor.lossDb(cursor, Trace.SILENT))
                        .isCloseTo(91.485 + 20 * Math.log10(Math.hypot(10 * i, 28.5) / 1000), within(0.001)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p1812", "p452"})
    void aBareDistanceOrTwoPointsAreSmoothGround(String model) {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            Predictor predictor = Choices.predictor(
                    model,
                    "time=" + (trial % 2 == 0 ? 50 : 1),
                    random.nextDouble(100, 6000),
                    random.nextDouble(5, 300),
                    random.nextDouble(1, 30));
            double lengthM = Math.pow(10, random.nextDouble(2.5, 6));
            double finelyDb = predictor
                    .predict(Profiles.of(lengthM, lengthM / 20_000, x -> 0))
                    .lossDb();

            assertThat(predictor.predictAt(lengthM / 1000).lossDb()).isCloseTo(finelyDb, within(0.1));
            assertThat(predictor.predict(Profiles.of(lengthM, lengthM, x -> 0)).lossDb())
                    .isCloseTo(finelyDb, within(0.1));
        }
    }

    /** One sample between the ends is its own Bullington edge, whatever earth the profile is drawn on. */
    @ParameterizedTest
    @ValueSource(strings = {"p1812", "p452"})
    void ignoresTheKFactorAndReportsTheEdgeWhereItStands(String model) {
        Profile ridge = Profile.bare(new double[] {0, 12_000, 30_000}, new double[] {100, 400, 100});
        Prediction usual = Choices.predictor(model, "", 900, 30, 10).predict(ridge);
        Prediction other = Catalog.installed()
                .predictor(Propagation.of(model).withKFactor(0.5), 900, 30, 10)
                .predict(ridge);

        assertThat(other.lossDb()).isEqualTo(usual.lossDb());
        assertThat(other.warnings()).singleElement().asString().contains("ignores the k-factor", "delta_n");
        assertThat(other.edges()).singleElement().satisfies(edge -> {
            assertThat(edge.distanceM()).isCloseTo(12_000, within(1e-6));
            assertThat(edge.heightAmslM()).isCloseTo(400, within(1e-6));
        });
    }

    /** The normal deviate for 90 % is 1.2816. At 900 MHz σ is 0.5416 × 100^0.28 = 1.9664 dB, times 0.85 at 1.5 m. */
    @ParameterizedTest
    @CsvSource({
        "location=90 location_sigma=5.5, 20, 7.049",
        "location=10 location_sigma=5.5, 1.5, -7.049",
        "location=90, 1.5, 2.142",
        "location=90, 20, 0"
    })
    void locationsSpreadTheLoss(String settings, double rxHeightM, double expectedDb) {
        Prediction spread =
                Choices.predictor("p1812", settings, 900, 30, rxHeightM).predictAt(50);
        Prediction median = Choices.predictor("p1812", "", 900, 30, rxHeightM).predictAt(50);

        assertThat(spread.lossDb() - median.lossDb()).isCloseTo(expectedDb, within(0.003));
        assertThat(spread.warnings()).hasSize(expectedDb == 0 ? 1 : 0);
    }

    @Test
    void noLocationIsBetterThanLineOfSight() {
        assertThat(Choices.predictor("p1812", "location=1 location_sigma=8", 1000, 50, 50)
                        .predictAt(1)
                        .lossDb())
                .isCloseTo(92.4, within(1e-9));
    }

    /**
     * Ducting rules a long sea path at 10 % of the time. Its shores are 2 and 1 km from antennas at 20 m, so by equation
     * 49 they gain 3 (1 + tanh 2.1) (exp(−1) + exp(−0.25)) = 6.778 dB.
     */
    @ParameterizedTest
    @ValueSource(strings = {"p1812", "p452"})
    void theCoastsComeFromTheZonesUnlessTheyAreSet(String model) {
        double[] distancesM =
                IntStream.rangeClosed(0, 200).mapToDouble(i -> i * 1000).toArray();
        Zone[] zones = IntStream.rangeClosed(0, 200)
                .mapToObj(i -> i < 2 || i == 200 ? Zone.COASTAL : Zone.SEA)
                .toArray(Zone[]::new);
        Profile strait = new Profile(distancesM, new double[201], new double[201], zones);
        ToDoubleFunction<String> lossDb = coasts -> Choices.predictor(model, "time=10 " + coasts, 2000, 20, 20)
                .predict(strait)
                .lossDb();

        assertThat(lossDb.applyAsDouble(""))
                .isCloseTo(lossDb.applyAsDouble("tx_coast_distance=2 rx_coast_distance=1"), within(1e-9))
                .isCloseTo(lossDb.applyAsDouble("tx_coast_distance=50 rx_coast_distance=50") - 6.778, within(0.02));
    }

    /** Rays with the same steps and other zones are what could be handed a remembered value that is not theirs. */
    @ParameterizedTest
    @ValueSource(strings = {"p1812", "p452"})
    void raysWithTheSameStepsEqualSingleLinks(String model) {
        Random random = new Random(2);
        Predictor walking = Choices.predictor(model, "time=3", 2000, 20, 5);
        GeometryCursor cursor = walking.newCursor(100);
        double[] distancesM = IntStream.range(0, 100).mapToDouble(i -> i * 700).toArray();
        for (int ray = 0; ray < 8; ray++) {
            int shore = random.nextInt(100);
            Zone beyond = Zone.values()[ray % 3];
            Profile profile = new Profile(
                    distancesM,
                    random.doubles(100, 0, 15).toArray(),
                    random.doubles(100, 0, 5).toArray(),
                    IntStream.range(0, 100)
                            .mapToObj(i -> i < shore ? Zone.INLAND : beyond)
                            .toArray(Zone[]::new));
            Profiles.walk(
                    cursor,
                    profile,
                    i -> assertThat(walking.lossDb(cursor, Trace.SILENT))
                            .isCloseTo(
                                    Choices.predictor(model, "time=3", 2000, 20, 5)
                                            .predict(Profiles.upTo(profile, i))
                                            .lossDb(),
                                    within(1e-9)));
        }
    }

    private static Predictor predictor(ArgumentsAccessor row, int first) {
        return Choices.predictor(
                row.getString(0),
                row.getString(first),
                row.getDouble(first + 1),
                row.getDouble(first + 2),
                row.getDouble(first + 3));
    }
}
