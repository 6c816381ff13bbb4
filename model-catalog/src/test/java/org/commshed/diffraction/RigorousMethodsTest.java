package org.commshed.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.commshed.model.Term;
import org.commshed.prediction.Prediction;
import org.commshed.profile.Profile;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vogler and slope-UTD, against exact results and direct integration. */
class RigorousMethodsTest {
    @ParameterizedTest
    @CsvSource({"vogler, 0.1", "slope-utd, 1.5"})
    void grazingEdgesWithEqualGapsLose20LogOfOneMore(String method, double toleranceDb) {
        for (int count = 1; count <= 5; count++) {
            for (double gapM : new double[] {100, 1000, 5000}) {
                for (double heightM : new double[] {0, 1e-3, -1e-3}) {
                    Screens row = Screens.row(count, gapM, heightM);
                    Profile lowSpikes = Profiles.of(row.lengthM(), 10, x -> row.groundM(x, 5));
                    for (Prediction prediction : List.of(
                            row.asSpikes(method),
                            row.asList(method),
                            Screens.predictor(method, 5).predict(lowSpikes))) {
                        assertThat(prediction.edges()).as("%s", row).hasSize(count);
                        assertThat(prediction.termDb(Term.DIFFRACTION))
                                .as("%s", row)
                                .isCloseTo(20 * Math.log10(count + 1), within(toleranceDb));
                    }
                }
            }
        }
    }

    @Test
    void voglerHoldsUpToItsCap() {
        assertThat(Screens.row(10, 1000, 0).lossDb("vogler")).isCloseTo(20 * Math.log10(11), within(0.02));
    }

    /** Rounding puts some of these edges just above the ray, and some just below. */
    @ParameterizedTest
    @CsvSource({"vogler, 0.1", "slope-utd, 1.5"})
    void grazingEdgesMayLieOnASlope(String method, double toleranceDb) {
        Profile slope = Profiles.of(6000, 50, x -> 0.0137 * x + (x % 1000 == 0 && x % 6000 != 0 ? 33.3 : 0));

        assertThat(Screens.predictor(method, 33.3).predict(slope).termDb(Term.DIFFRACTION))
                .isCloseTo(20 * Math.log10(6), within(toleranceDb));
    }

    @ParameterizedTest
    @CsvSource({"2000, 1000, 5000", "500, 8000, 300", "5000, 100, 5000", "100, 300, 9000"})
    void twoGrazingEdgesFollowTheExactFormula(double r1, double r2, double r3) {
        double exactDb =
                -20 * Math.log10(0.25 + Math.asin(Math.sqrt(r1 * r3 / ((r1 + r2) * (r2 + r3)))) / (2 * Math.PI));
        Screens screens = Screens.of(r1 + r2 + r3, r1, 0, r1 + r2, 0);

        assertThat(screens.integratedLossDb()).isCloseTo(exactDb, within(0.01));
        assertThat(screens.lossDb("vogler")).isCloseTo(exactDb, within(0.02));
        assertThat(screens.lossDb("slope-utd")).isCloseTo(exactDb, within(1.0));
    }

    @Test
    void bothFollowDirectIntegrationAboveAndBelowTheRay() {
        Random random = new Random(3);
        int compared = 0;
        for (int trial = 0; trial < 80; trial++) {
            int count = random.nextInt(2, 6);
            double[] xs = new double[count];
            double x = 0;
            for (int i = 0; i < count; i++) {
                x += 50 * random.nextInt(8, 50);
                xs[i] = x;
            }
            double lengthM = x + 50 * random.nextInt(8, 50);
            double arch = trial % 2 == 0 ? 0 : random.nextDouble(400);
            double[] heights = Arrays.stream(xs)
                    .map(at -> arch * at / lengthM * (1 - at / lengthM) + random.nextDouble(-7, 7))
                    .toArray();
            Screens screens = new Screens(lengthM, xs, heights);
            // An edge well below the ray is left out, and then the two sides describe different paths.
            if (screens.asSpikes("vogler").edges().size() == count) {
                double exactDb = screens.integratedLossDb();
                assertThat(screens.lossDb("vogler")).as("%s", screens).isCloseTo(exactDb, within(0.01));
                assertThat(screens.lossDb("slope-utd")).as("%s", screens).isCloseTo(exactDb, within(0.6));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vogler", "slope-utd"})
    void edgesPastTheCapAreDroppedWithAWarning(String method) {
        Prediction prediction = Screens.row(14, 500, 0).asSpikes(method);

        assertThat(prediction.edges()).hasSize(10);
        assertThat(prediction.warnings()).singleElement().asString().contains("more than 10 edges");
        assertThat(Screens.row(10, 500, 0).asSpikes(method).warnings()).isEmpty();
    }

    /** The exact field is 0.4929 of free space, 6.15 dB. */
    @Test
    void voglerTakesOneOfTwoEdgesThatAlmostCoincide() {
        Prediction prediction = Screens.of(200_100, 100_000, 0, 100_100, 0).asSpikes("vogler");

        assertThat(prediction.termDb(Term.DIFFRACTION)).isCloseTo(6.15, within(0.15));
        assertThat(prediction.warnings()).singleElement().asString().contains("too close");
    }

    /** Uneven gaps and heights within a few metres of grazing are the hardest case for both. */
    @Test
    void theyAgreeOnCombs() {
        Random random = new Random(4);
        for (int trial = 0; trial < 40; trial++) {
            double[] xs = random.ints(1, 120)
                    .distinct()
                    .limit(12)
                    .sorted()
                    .mapToDouble(i -> 50.0 * i)
                    .toArray();
            double spreadM = Math.pow(10, random.nextDouble(-2, 1));
            Screens comb =
                    new Screens(6000, xs, random.doubles(12, -spreadM, spreadM).toArray());

            assertThat(comb.lossDb("slope-utd")).as("%s", comb).isCloseTo(comb.lossDb("vogler"), within(1.5));
        }
    }
}
