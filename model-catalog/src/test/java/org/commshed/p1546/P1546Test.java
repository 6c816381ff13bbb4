package org.commshed.p1546;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Trace;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Earth;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.Zone;
import org.commshed.testing.Choices;
import org.commshed.testing.MapTrace;
import org.commshed.testing.Profiles;
import org.commshed.testing.SimulatedTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class P1546Test {
    private static final Catalog SIMULATED = Catalog.installed().with(new P1546(SimulatedTables.create()));

    @Test
    void withoutTablesALinkOverSeaIsRefusedAndAMapUsesLand() {
        Predictor predictor = p1546("rx_by_sea=false");
        MapTrace map = new MapTrace();

        assertThatThrownBy(() -> predictor.predict(crossing(Zone.SEA)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Study Group 3", "--p1546-tables FILE", "settings");
        assertThat(predictor.lossDb(predictor.pathOver(crossing(Zone.SEA)), map))
                .isEqualTo(predictor.predict(crossing(Zone.INLAND)).lossDb());
        assertThat(map.warnings()).singleElement().asString().contains("land curves");
    }

    @Test
    void coastalLandIsSeaUnlessTheUserSaysOtherwise() {
        assertThatThrownBy(() -> p1546("").predict(crossing(Zone.COASTAL))).hasMessageContaining("coastal land");
        assertThat(p1546("coastal_zone=land").predict(crossing(Zone.COASTAL)).lossDb())
                .isEqualTo(p1546("").predict(crossing(Zone.INLAND)).lossDb());
    }

    @Test
    void tablesChangeOnlyTheCatalogueThatHasThem() {
        Catalog plain = Catalog.installed();
        P1546 loaded = new P1546(SimulatedTables.create());

        assertThat(plain.with(loaded).model("p1546")).isSameAs(loaded);
        assertThat(plain.with(loaded).models()).hasSameSizeAs(plain.models());
        assertThat(plain.model("p1546")).isNotSameAs(loaded);
        assertThat(SimulatedTables.create())
                .isEqualTo(SimulatedTables.create())
                .hasSameHashCodeAs(SimulatedTables.create());
    }

    @Test
    void badTablesAreRefusedByFigureAndDistance() {
        List<double[]> rows = SimulatedTables.rows();
        double[] last = rows.remove(rows.size() - 1);
        assertThatThrownBy(() -> FieldStrengthTables.of(rows)).hasMessageEndingWith("figure 24 at 1000 km is missing");
        assertThatThrownBy(() -> FieldStrengthTables.of(List.of(last, last))).hasMessageEndingWith("appears twice");
        assertThatThrownBy(() -> FieldStrengthTables.of(List.of(new double[3]))).hasMessageEndingWith("not 3 numbers");
        last[5] = Double.NaN;
        assertThatThrownBy(() -> FieldStrengthTables.of(List.of(last))).hasMessageContaining("field strength outside");
        last[1] = 21;
        assertThatThrownBy(() -> FieldStrengthTables.of(List.of(last)))
                .hasMessageEndingWith("21 km is not in the Recommendation");
    }

    @Test
    void aLinkRefusesWhatIsForbiddenAndAMapTakesTheNearest() {
        assertThatThrownBy(() -> p1546("time=90").requireAllowed(5)).hasMessageContaining("1 to 50 %");
        assertThatThrownBy(() -> p1546("").requireAllowed(1200)).hasMessageContaining("1000 km");
        assertThat(p1546("").predictAt(1200).lossDb())
                .isEqualTo(p1546("").predictAt(1000).lossDb());
    }

    /** 1.2816 deviates of 8 dB with no terrain, and of (0.024 × 0.9 + 0.52) × 500^0.28 = 3.086 dB with it. */
    @Test
    void moreLocationsCostMoreLoss() {
        Profile flat = Profiles.flat(10_000);

        assertThat(p1546("location=90").predictAt(10).lossDb()
                        - p1546("").predictAt(10).lossDb())
                .isCloseTo(10.25, within(0.01));
        assertThat(p1546("location=90").predict(flat).lossDb()
                        - p1546("").predict(flat).lossDb())
                .isCloseTo(3.955, within(0.01));
    }

    /** Half way from 3 to 15 km, equation 5 puts h₁ half way from the mast's 30 m to the effective 130 m. */
    @Test
    void withoutTerrainTheEffectiveHeightComesInGradually() {
        assertThat(p1546("environment=open tx_effective_height=130")
                        .predictAt(9)
                        .lossDb())
                .isCloseTo(
                        Choices.predictor("p1546", "environment=open", 900, 80, 1.5)
                                .predictAt(9)
                                .lossDb(),
                        within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"50, 100, 0", "50, 200, 100", "900, 5, 100", "2600, 4, 100", "900, 30, 50", "900, 2, 0"})
    void hasNoStepFromTheFootOfTheMastOutward(double mhz, double txHeightM, int seaShare) {
        Predictor predictor =
                SIMULATED.predictor(Choices.propagation("p1546", "time=20 sea_share=" + seaShare), mhz, txHeightM, 5);
        for (double km = 0.01; km < 100; km *= 1.005) {
            assertThat(predictor.predictAt(km * 1.005).lossDb())
                    .as("%s km", km)
                    .isCloseTo(predictor.predictAt(km).lossDb(), within(0.6));
        }
    }

    @Test
    void theSlidingHullFindsTheAngleThatTryingEveryPointDoes() {
        Random random = new Random(1);
        ReceiverHorizon horizon = new ReceiverHorizon();
        GeometryCursor cursor = new GeometryCursor(400, 30, 2, Earth.STANDARD_K_FACTOR);
        for (int ray = 0; ray < 40; ray++) {
            int window = random.nextInt(1, 150);
            horizon.clear();
            Profiles.walk(cursor, Profiles.random(random, 400), last -> {
                int first = Math.max(0, last - window);
                if (random.nextInt(3) > 0) {
                    double highest = IntStream.range(first, last)
                            .mapToDouble(i -> ReceiverHorizon.slopeTo(cursor, i))
                            .max()
                            .orElseThrow();
                    assertThat(ReceiverHorizon.slopeTo(cursor, horizon.find(cursor, first)))
                            .isCloseTo(highest, within(1e-12));
                }
            });
        }
    }

    @Test
    void aLongWalkEqualsSingleLinks() {
        Random random = new Random(6);
        Predictor walking = SIMULATED.predictor(Propagation.of("p1546"), 900, 30, 5);
        Predictor link = SIMULATED.predictor(Propagation.of("p1546"), 900, 30, 5);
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

    private static Profile crossing(Zone middle) {
        return new Profile(new double[] {0, 5000, 10_000}, new double[3], new double[3], new Zone[] {
            Zone.INLAND, middle, Zone.INLAND
        });
    }

    private static Predictor p1546(String settings) {
        return Choices.predictor("p1546", settings, 900, 30, 1.5);
    }
}
