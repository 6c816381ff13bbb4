package org.commshed.obstacle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.commshed.model.Term;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Profile;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked cases at a wavelength of 1 m. */
class Anderson2dTest {
    private final Propagation flatEarth = Propagation.of("anderson-2d").withKFactor(Double.POSITIVE_INFINITY);

    /** −20 log|1 + R·exp(−jΔ)| for antennas of 30 and 10 m over average ground, from Fresnel's coefficients. */
    @ParameterizedTest
    @CsvSource({
        "0.25, vertical, -1.490",
        "0.25, horizontal, -5.228",
        "1.2, vertical, -4.932",
        "1.2, horizontal, -5.944",
        "10, vertical, 8.639",
        "10, horizontal, 8.533"
    })
    void aBareDistanceHasTwoRays(double km, String polarization, double expectedDb) {
        assertThat(reflectionDb(predictor(flatEarth.with("polarization", polarization), 30, 10)
                        .predictAt(km)))
                .isCloseTo(expectedDb, within(0.002));
    }

    @Test
    void theReflectionIsLimited() {
        assertThat(reflectionDb(predictor(flatEarth, 30, 10).predictAt(100))).isEqualTo(25);
        assertThat(reflectionDb(predictor(
                                flatEarth
                                        .with("polarization", "horizontal")
                                        .with("permittivity", "100")
                                        .with("conductivity", "100"),
                                30,
                                10)
                        .predictAt(1.2)))
                .isEqualTo(-6);
    }

    @Test
    void theHeightsAreThoseAboveTheReflectingGround() {
        Profile valley = Profiles.of(5000, 100, x -> x == 0 ? 120 : x == 5000 ? 105 : 100);

        assertThat(reflectionDb(predictor(flatEarth, 10, 5).predict(valley)))
                .isCloseTo(reflectionDb(predictor(flatEarth, 30, 10).predictAt(5)), within(1e-6));
    }

    /** Halfway along 20 km the earth lowers both antennas by 10⁸ / (2 × 8494667) = 5.886 m. */
    @Test
    void theReflectingPlaneTouchesTheCurvedEarth() {
        assertThat(reflectionDb(predictor(Propagation.of("anderson-2d"), 40, 40).predict(Profiles.flat(20_000))))
                .isCloseTo(reflectionDb(predictor(flatEarth, 34.114, 34.114).predictAt(20)), within(0.001));
    }

    /** Halfway along 10 km, 0.6 of the Fresnel radius is 30 m. */
    @ParameterizedTest
    @CsvSource({"31, 0", "29, 0.2", "15, 3", "0, 6"})
    void aPartlyBlockedFresnelZoneCostsUpTo6Db(double clearanceM, double expectedDb) {
        assertThat(diffractionDb(Profiles.spike(10_000, 5000, 100 - clearanceM)))
                .isCloseTo(expectedDb, within(1e-6));
    }

    /** ρ = 0.016526, and ν = 1.4142 or 2.8284: 16.363 + 6.113 − 5.751, and 21.984 + 6.113 − 5.480. */
    @ParameterizedTest
    @CsvSource({"50, 16.725", "100, 22.617"})
    void anObstacleIsRounded(double heightM, double expectedDb) {
        Prediction prediction = predictor(flatEarth, 100, 100).predict(Profiles.spike(10_000, 5000, 100 + heightM));

        assertThat(prediction.termDb(Term.DIFFRACTION)).isCloseTo(expectedDb, within(0.01));
        assertThat(reflectionDb(prediction)).isZero();
    }

    /** The ray from the obstacle passes 7.5 km at 125 m, where 0.6 of its Fresnel radius is 21.213 m. */
    @Test
    void theFresnelZoneBehindAnObstacleCountsToo() {
        assertThat(diffractionDb(Profiles.of(10_000, 50, x -> x == 5000 ? 150 : x == 7500 ? 125 - 21.213 / 2 : 0)))
                .isCloseTo(16.725 + 3, within(0.01));
    }

    /** Each corner has ν = 1.2910 and ρ = 0.022629: 15.664 + 6.147 − 5.684 dB. */
    @Test
    void aPlateauCountsAsItsTwoCorners() {
        Profile plateau =
                Profiles.of(10_000, 50, x -> Math.abs(x - 5000) <= 1000 ? 201 - Math.pow((x - 5000) / 1000, 2) : 0);

        assertThat(predictor(flatEarth, 100, 100).predict(plateau).edges())
                .extracting(Prediction.Edge::distanceM)
                .containsExactly(4000.0, 6000.0);
        assertThat(diffractionDb(plateau)).isCloseTo(2 * 16.128, within(0.01));
    }

    @Test
    void clutterLossIsAdded() {
        assertThat(predictor(flatEarth.with("clutter_loss", "12"), 30, 2)
                        .predictAt(3)
                        .lossDb())
                .isCloseTo(predictor(flatEarth, 30, 2).predictAt(3).lossDb() + 12, within(1e-9));
    }

    private double diffractionDb(Profile profile) {
        return predictor(flatEarth, 100, 100).predict(profile).termDb(Term.DIFFRACTION);
    }

    private static Predictor predictor(Propagation choice, double txHeightM, double rxHeightM) {
        return Catalog.installed().predictor(choice, 299.792458, txHeightM, rxHeightM);
    }

    private static double reflectionDb(Prediction prediction) {
        return prediction.termDb(new Term("reflection_db", "Ground reflection"));
    }
}
