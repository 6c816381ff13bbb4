package org.commshed.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Profile;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObstaclesTest {
    private final Predictor predictor = Screens.predictor("epstein-peterson", 20);

    @ParameterizedTest
    @ValueSource(doubles = {2, 10, 50, 125, 250})
    void twoHillsAreTwoObstaclesAtAnyStep(double stepM) {
        Profile hills = Profiles.of(10_000, stepM, x -> hill(x, 3000, 120) + hill(x, 7000, 120));

        List<Prediction.Edge> edges = predictor.predict(hills).edges();

        assertThat(edges).hasSize(2);
        assertThat(edges.get(0).distanceM()).isCloseTo(3000, within(100.0));
        assertThat(edges.get(1).distanceM()).isCloseTo(7000, within(100.0));
    }

    /** The rays over the corners of a mesa 100 m above the antennas cross at 125 m. */
    @Test
    void aPlateauIsOneEdgeWhereItsRaysCross() {
        List<Prediction.Edge> edges = predictor
                .predict(Profiles.of(10_000, 50, x -> Math.abs(x - 5000) <= 1000 ? 120 : 0))
                .edges();

        assertThat(edges).hasSize(1);
        assertThat(edges.get(0).distanceM()).isCloseTo(5000, within(1e-6));
        assertThat(edges.get(0).heightAmslM()).isCloseTo(145, within(1e-6));
    }

    @Test
    void sharpEdgesTwoSamplesApartStaySeparate() {
        assertThat(Screens.of(10_000, 5000, 50, 5100, 50)
                        .asSpikes("epstein-peterson")
                        .edges())
                .hasSize(2);
    }

    /** The ground at the low receiver reaches further into the Fresnel zone than the crest does. */
    @Test
    void aCrestIsFoundBehindLevelGround() {
        Profile profile = Profiles.of(10_000, 50, x -> x == 2000 ? 40 : x == 5000 ? 10 : 0);

        assertThat(Screens.predictor("epstein-peterson", 2).predict(profile).edges())
                .extracting(Prediction.Edge::distanceM)
                .containsExactly(2000.0, 5000.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 100, 1000, 2500})
    void levelGroundBesideASpikeIsNoObstacle(double stepM) {
        assertThat(predictor
                        .predict(Profiles.of(10_000, stepM, x -> x == 5000 ? 30 : 0))
                        .edges())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 1000, 10_000})
    void theBulgeOfTheSeaIsOneObstacle(double stepM) {
        Propagation choice = Propagation.of("free-space").withDiffraction("epstein-peterson");

        assertThat(Catalog.installed()
                        .predictor(choice, 900, 30, 10)
                        .predict(Profiles.of(150_000, stepM, x -> 0))
                        .edges())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rounded", "deygout", "giovanelli", "picquenard", "vogler", "slope-utd"})
    void thousandsOfEdgesGetAnAnswerAndAWarning(String method) {
        for (double kFactor : new double[] {1, Double.POSITIVE_INFINITY}) {
            Propagation choice =
                    Propagation.of("free-space").withDiffraction(method).withKFactor(kFactor);
            Profile comb = Profiles.of(200_000, 25, x -> x % 100 == 50 ? 80 : 0);

            Prediction prediction =
                    Catalog.installed().predictor(choice, 900, 80, 80).predict(comb);

            assertThat(prediction.lossDb()).isFinite();
            assertThat(prediction.warnings()).anyMatch(warning -> warning.contains("more than 250 obstacles"));
        }
    }

    @Test
    void theManualGivesTodaysSensitivityToTheStep() throws IOException {
        Path root = Path.of(System.getProperty("commshed.root", ".."));
        SampleTerrain terrain = new SampleTerrain(root);

        assertThat(terrain.heightsM().getMin()).isEqualTo(236);
        assertThat(terrain.heightsM().getMax()).isEqualTo(1076);
        assertThat(Files.readString(root.resolve("docs/diffraction.md")))
                .as("the step table, which DiffractionStudy prints")
                .contains(new DiffractionStudy(terrain).stepTable());
    }

    private static double hill(double x, double atM, double heightM) {
        return heightM * Math.exp(-(x - atM) * (x - atM) / 640_000);
    }
}
