package org.commshed.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.commshed.model.Term;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Profile;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods that add up single knife edges, on worked cases at a wavelength of 1 m. */
class ConstructionsTest {
    @Test
    void theCatalogueListsThemInOrder() {
        assertThat(Catalog.installed().diffractionMethods().stream()
                        .map(method -> method.description().id()))
                .containsExactly(
                        "none",
                        "knife-edge",
                        "rounded",
                        "lee-rounded",
                        "double-edge",
                        "bullington",
                        "delta-bullington",
                        "epstein-peterson",
                        "deygout",
                        "causebrook",
                        "giovanelli",
                        "picquenard",
                        "picquenard-167",
                        "vogler",
                        "slope-utd");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rounded",
                "lee-rounded",
                "double-edge",
                "bullington",
                "epstein-peterson",
                "causebrook",
                "giovanelli",
                "picquenard",
                "picquenard-167",
                "vogler",
                "slope-utd"
            })
    void oneSharpEdgeFollowsTheFresnelIntegral(String method) {
        for (double heightM : new double[] {-20, -5, 0, 10, 40, 150}) {
            Screens edge = Screens.of(10_000, 3000, heightM);
            Profile wedge = Profiles.of(10_000, 25, x -> (300 + heightM) * Math.max(0, 1 - Math.abs(x - 3000) / 1500));
            double exactDb = edge.integratedLossDb();
            for (Prediction prediction : List.of(
                    edge.asSpikes(method),
                    edge.asList(method),
                    Screens.predictor(method, 300).predict(wedge))) {
                assertThat(prediction.termDb(Term.DIFFRACTION)).as("%s", edge).isCloseTo(exactDb, within(0.3));
                assertThat(prediction.edges()).hasSize(1);
                assertThat(prediction.edges().get(0).distanceM()).isCloseTo(3000, within(1e-6));
            }
        }
    }

    /**
     * Edges of 60, 100 and 50 m at 2, 5 and 8 km of 10. On the whole path their ν are 2.1213, 2.8284 and 1.7678; between
     * their neighbours 0.8165, 1.6432 and 0.4082; and from the one before to the receiver 2.1213, 2.0412 and 0.4082.
     * Bullington's rays cross at ν = √(2·10⁴ × 0.03 × 0.025). Causebrook's cosines are both 0.5. Giovanelli raises the
     * antennas to 33.3 and 16.7 m, which leaves the main edge 75 m.
     */
    static Stream<Arguments> threeEdges() {
        double sides = j(0.8165) + j(0.4082);
        double main = j(2.8284);
        return Stream.of(
                Arguments.of("bullington", j(Math.sqrt(15)), 1),
                Arguments.of("epstein-peterson", j(1.6432) + sides, 3),
                Arguments.of("double-edge", main + j(0.8165), 2),
                Arguments.of("deygout", main + (1 - Math.exp(-main / 6)) * (sides + 10.4), 3),
                Arguments.of("causebrook", main + sides - (6 - main + j(2.1213)) / 2 - (6 - main + j(1.7678)) / 2, 3),
                Arguments.of("giovanelli", j(2.1213) + sides, 3),
                Arguments.of("picquenard", j(2.1213) + j(2.0412) + j(0.4082), 3),
                Arguments.of("picquenard-167", j(2.1213) + 0.67 * j(2.0412), 2));
    }

    @ParameterizedTest
    @MethodSource
    void threeEdges(String method, double expectedDb, int edgesUsed) {
        Screens screens = Screens.of(10_000, 2000, 60, 5000, 100, 8000, 50);

        for (Prediction prediction : List.of(screens.asSpikes(method), screens.asList(method))) {
            assertThat(prediction.termDb(Term.DIFFRACTION)).isCloseTo(expectedDb, within(0.01));
            assertThat(prediction.edges()).hasSize(edgesUsed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"double-edge", "giovanelli"})
    void twoEdgesInDeepShadowFollowDirectIntegration(String method) {
        Screens screens = Screens.of(9000, 3000, 200, 5000, 190);

        assertThat(screens.lossDb(method)).isCloseTo(screens.integratedLossDb(), within(0.5));
    }

    /** The exact loss is 9.54 dB; the constructions give 6 dB an edge, of which Causebrook takes back 6 × 0.5. */
    @ParameterizedTest
    @CsvSource({
        "epstein-peterson, 12.07",
        "giovanelli, 12.07",
        "picquenard, 12.07",
        "double-edge, 12.07",
        "causebrook, 9.07"
    })
    void twoGrazingEdges(String method, double expectedDb) {
        assertThat(Screens.row(2, 1000, 0).lossDb(method)).isCloseTo(expectedDb, within(0.01));
    }

    /** The ray from the main edge to the receiver passes 8 km at 40 m, so the second edge has ν = −0.4082. */
    @ParameterizedTest
    @ValueSource(strings = {"double-edge", "epstein-peterson", "giovanelli", "picquenard"})
    void anEdgeJustBelowARayCounts(String method) {
        assertThat(Screens.of(10_000, 5000, 100, 8000, 30).lossDb(method))
                .isCloseTo(j(2.8284) + j(-0.4082), within(0.01));
    }

    /**
     * A parabola of radius 2 km whose top is 100 m above the ray. The rays touch it 40.2 m from the top and cross at
     * 100.40 m, so ν = 2.8398. Then (πR/λ)^⅓ = 18.453, m = 0.043354, n = 17.094 and T = 9.249 dB. Lee's shifts are
     * 12.599 × 0.316 and × −0.333 m.
     */
    @ParameterizedTest
    @CsvSource({
        "rounded, vertical, 2.8398, 9.249",
        "lee-rounded, vertical, 2.7272, 0",
        "lee-rounded, horizontal, 2.9585, 0"
    })
    void aRoundHill(String method, String polarization, double nu, double addedDb) {
        Profile hill = Profiles.of(10_000, 5, x -> Math.max(0, 400 - (x - 5000) * (x - 5000) / 4000));
        Propagation choice = Propagation.of("free-space")
                .withDiffraction(method)
                .withKFactor(Double.POSITIVE_INFINITY)
                .with("polarization", polarization);

        assertThat(Catalog.installed()
                        .predictor(choice, 299.792458, 300, 300)
                        .predict(hill)
                        .termDb(Term.DIFFRACTION))
                .isCloseTo(j(nu) + addedDb, within(0.02));
    }

    /** ITU-R P.526, equation 31. */
    private static double j(double nu) {
        return 6.9 + 20 * Math.log10(Math.hypot(nu - 0.1, 1) + nu - 0.1);
    }
}
