package org.commshed.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Trait;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.testing.Choices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalculatorTest {
    private static final Catalog CATALOG = Catalog.installed();
    private static final Calculator ALL = new Calculator(CATALOG);
    private static final Calculator ALEXANDERS =
            ALL.among(List.of("free-space", "hata", "cost-hata", "modified-hata", "walfisch-ikegami"));

    /** Table 1 of M. R. Alexander, Understanding and Predicting Urban Propagation Losses. */
    @ParameterizedTest
    @CsvSource({
        "10, 2, 3, 1000, urban, walfisch-ikegami, true",
        "250, 8, 90, 2500, urban, modified-hata, true",
        "400, 15, 30, 200, urban, hata, false",
        "190, 9, 19, 800, urban, hata, true",
        "90, 7, 8, 1900, urban, cost-hata, true",
        "30, 1.5, 5, 900, open, hata, true",
        "30, 1.5, 5, 900, suburban, hata, true"
    })
    void makesAlexandersChoices(
            double tx, double rx, double km, double mhz, String environment, String id, boolean valid) {
        for (String city : List.of("medium", "large")) {
            Comparison comparison =
                    ALEXANDERS.compare(Choices.radio("environment=" + environment + " city=" + city, mhz, tx, rx), km);

            assertThat(comparison.recommended().model().id()).isEqualTo(id);
            assertThat(comparison.recommended().valid()).isEqualTo(valid);
            assertThat(comparison.reason())
                    .contains(comparison.recommended().model().name(), environment);
        }
    }

    /** His scenarios six and seven allow any input that his tool accepts. */
    @ParameterizedTest
    @ValueSource(strings = {"open", "suburban"})
    void outsideTheCityHisChoiceIsAlwaysHata(String environment) {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Radio radio = Choices.radio(
                    "environment=" + environment,
                    random.nextDouble(100, 3000),
                    random.nextDouble(4, 300),
                    random.nextDouble(1, 10));

            assertThat(ALEXANDERS
                            .compare(radio, Math.pow(10, random.nextDouble(-1.7, 2)))
                            .recommended()
                            .model()
                            .id())
                    .isEqualTo("hata");
        }
    }

    @Test
    void namesWhatIsOutOfRange() {
        Comparison comparison = ALEXANDERS.compare(Choices.radio("", 200, 400, 15), 30);

        assertThat(result(comparison, "modified-hata").outOfRange())
                .containsExactly(Quantity.TX_HEIGHT, Quantity.RX_HEIGHT);
        assertThat(result(comparison, "free-space").valid()).isTrue();
        assertThat(comparison.reason())
                .isEqualTo(
                        "No model made for urban surroundings holds here; Okumura-Hata is the safest to stretch, but "
                                + "the distance, transmitter height and receiver height are out of its range.");
    }

    @ParameterizedTest
    @CsvSource({
        // Far past Hata's 20 km, and only a little below the mast that the modified model wants.
        "900, 20, 1.5, 90, modified-hata",
        // Both are stretched a little, and one is in its band.
        "2600, 30, 1.5, 0.9, modified-hata",
        "900, 25, 1.5, 8, hata",
        "1800, 25, 1.5, 8, cost-hata",
        "790, 10, 1.5, 0.1, walfisch-ikegami",
        // No fit says anything about millimetre waves.
        "28000, 30, 1.5, 1, free-space"
    })
    void withNothingInRangeItStretchesLittle(double mhz, double tx, double rx, double km, String id) {
        assertThat(ALEXANDERS
                        .compare(Choices.radio("", mhz, tx, rx), km)
                        .recommended()
                        .model()
                        .id())
                .isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource({
        "urban, 900, 30, 1.5, 2, walfisch-ikegami",
        "urban, 900, 30, 1.5, 15, hata-walfisch",
        "urban, 900, 80, 1.5, 15, hata",
        "urban, 450, 80, 1.5, 60, modified-hata",
        "urban, 3500, 25, 1.5, 1, tr38901",
        "suburban, 900, 30, 1.5, 4, hata",
        "suburban, 3500, 30, 6, 5, sui"
    })
    void advisesForACell(String environment, double mhz, double tx, double rx, double radiusKm, String id) {
        Calculator calculator = ALL.among(List.of(
                "free-space",
                "egli",
                "hata",
                "cost-hata",
                "modified-hata",
                "walfisch-ikegami",
                "hata-walfisch",
                "sui",
                "standard",
                "tr38901"));

        Comparison comparison =
                calculator.compareForCell(Choices.radio("environment=" + environment, mhz, tx, rx), radiusKm);

        assertThat(comparison.recommended().model().id()).isEqualTo(id);
        assertThat(comparison.reason()).endsWith("km to the edge of the cell.");
    }

    @Test
    void aClearLinkBetweenTwoMastsTakesFreeSpace() {
        Calculator calculator = ALL.among(List.of("free-space", "plane-earth", "hata", "sui", "tr38901"));

        Comparison backhaul = calculator.compare(Choices.radio("los=true", 5800, 30, 30), 10);
        Comparison handset = calculator.compare(Choices.radio("los=true", 5800, 30, 1.5), 1);

        assertThat(backhaul.recommended().model().id()).isEqualTo("free-space");
        assertThat(backhaul.reason()).contains("the path is clear");
        assertThat(handset.recommended().model().id()).isEqualTo("tr38901");
    }

    @Test
    void aCellIsJudgedByItsAreaAndNotOnlyByItsEdge() {
        Radio radio = Choices.radio("", 900, 30, 1.5);

        assertThat(result(ALL.compare(radio, 2), "hata").valid()).isTrue();
        assertThat(result(ALL.compareForCell(radio, 3), "hata").valid()).isTrue();
        assertThat(result(ALL.compareForCell(radio, 2), "hata").warnings())
                .containsExactly("Distance is outside the range of Okumura-Hata (1 to 20 km) in 25 % of the cell");
    }

    @Test
    void aModelThatStatesNoUseIsJudgedByItsTraits() {
        Radio radio = Choices.radio("", 5000, 30, 1.5);
        Prediction answer = Choices.predictor("free-space", "", 5000, 30, 1.5).predictAt(5);
        Description bare = Description.of("plug-in", "Plug-in", "", "");
        List<Comparison.Result> results = Stream.of(
                        bare, bare.withTraits(Trait.INCLUDES_GROUND), bare.withTraits(Trait.INCLUDES_CLUTTER))
                .map(model -> new Comparison.Result(model, Optional.of(answer), List.of(), List.of()))
                .toList();
        Advisor advisor = new Advisor(new Case(radio, 5, false));

        assertThat(advisor.choose(results).recommended()).isSameAs(results.get(2));
        assertThat(advisor.choose(results.subList(0, 2)).recommended()).isSameAs(results.get(1));
    }

    @Test
    void aBadSettingCostsOnlyTheModelsThatReadIt() {
        Comparison comparison = ALL.compare(Choices.radio("terrain_type=Z unheard_of=1", 900, 30, 1.5), 10);

        assertThat(comparison.results()).hasSameSizeAs(CATALOG.models());
        assertThat(result(comparison, "sui").prediction()).isEmpty();
        assertThat(result(comparison, "sui").warnings())
                .containsExactly("terrain_type must be one of A, B, C, not 'Z'");
        assertThat(result(comparison, "hata").valid()).isTrue();
    }

    @Test
    void alwaysRecommendsAModelThatAnswered() {
        Random random = new Random(4);
        for (int trial = 0; trial < 100; trial++) {
            Radio radio = Choices.radio(
                    "environment=" + Environment.values()[trial % 3].id(),
                    Math.pow(10, random.nextDouble(0, 5.5)),
                    Math.pow(10, random.nextDouble(-1, 4)),
                    trial % 10 == 0 ? 0 : Math.pow(10, random.nextDouble(-1, 3)));
            double km = Math.pow(10, random.nextDouble(-4, 4));

            Comparison comparison = trial % 2 == 0 ? ALL.compare(radio, km) : ALL.compareForCell(radio, km);

            assertThat(comparison.recommended().prediction().orElseThrow().lossDb())
                    .isFinite();
            assertThat(comparison.reason()).endsWith(".").doesNotContain(". ");
        }
    }

    @Test
    void nonsenseIsRefusedByName() {
        Radio radio = Choices.radio("terrain_type=Z", 900, 30, 1.5);

        assertThatThrownBy(() -> ALL.compare(radio, 0)).hasMessageStartingWith("Distance");
        assertThatThrownBy(() -> ALL.among(List.of("hatta"))).hasMessageStartingWith("Unknown model 'hatta'");
        assertThatThrownBy(() -> ALL.among(List.of("sui")).compare(radio, 1)).hasMessageStartingWith("terrain_type");
        assertThatThrownBy(() -> ALL.compare(Choices.radio("environment=moon", 900, 30, 1), 1))
                .hasMessageStartingWith("environment");
        assertThatThrownBy(() -> Axis.of(Quantity.FREQUENCY, -1, 900)).hasMessageStartingWith("Frequency");
        assertThatThrownBy(() -> Axis.of(Quantity.DISTANCE, 5, 5)).hasMessageStartingWith("Distance");
    }

    /** Hata's loss at 900 MHz, 30 m, 1.5 m and 5 km is 151.0244 dB; each axis starts there and ends out of range. */
    @ParameterizedTest
    @CsvSource({
        "DISTANCE, 5, 100, 20",
        "FREQUENCY, 900, 3000, 1500",
        "TX_HEIGHT, 30, 400, 200",
        "RX_HEIGHT, 1.5, 12, 10"
    })
    void aCurveMarksWhereTheModelHolds(Quantity quantity, double from, double to, double lastValid) {
        Axis axis = Axis.of(quantity, from, to);

        List<Curve.Point> points = ALL.among(List.of("hata"))
                .curves(Choices.radio("", 900, 30, 1.5), 5, axis)
                .get(0)
                .points();

        assertThat(points)
                .extracting(Curve.Point::value)
                .isSorted()
                .startsWith(from)
                .endsWith(to);
        assertThat(points).extracting(Curve.Point::lossDb).doesNotHaveDuplicates();
        assertThat(points.get(0).lossDb()).isCloseTo(151.0244, within(0.001));
        assertThat(points).allMatch(point -> point.valid() == (point.value() <= lastValid));
    }

    /** The roof-to-street term has −10 log w. */
    @Test
    void aCurveCanVaryAParameter() {
        Parameter width = CATALOG.model("walfisch-ikegami")
                .description()
                .parameter("street_width")
                .orElseThrow();

        List<Curve> curves = ALL.among(List.of("walfisch-ikegami", "sui"))
                .curves(Choices.radio("terrain_type=Z", 900, 30, 1.5), 2, Axis.of((Parameter.Numeric) width, 5, 50));

        List<Curve.Point> points = curves.get(0).points();
        assertThat(points.get(0).lossDb() - points.get(points.size() - 1).lossDb())
                .isCloseTo(10, within(1e-9));
        assertThat(curves.get(1).points()).isEmpty();
    }

    private static Comparison.Result result(Comparison comparison, String id) {
        return comparison.results().stream()
                .filter(result -> result.model().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
