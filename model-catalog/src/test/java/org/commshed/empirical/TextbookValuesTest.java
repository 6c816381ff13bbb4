package org.commshed.empirical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Term;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.profile.Profile;
import org.commshed.testing.Choices;
import org.commshed.testing.Profiles;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models against values worked out separately from their published formulas, and against the papers' sound figures. */
class TextbookValuesTest {
    @ParameterizedTest
    @CsvSource({
        "plane-earth, '', 900, 30, 1.5, 5, 114.8945",
        "plane-earth, '', 150, 50, 10, 20, 118.0618",
        "log-distance, '', 900, 30, 1.5, 2, 130.5635",
        "log-distance, exponent=3.5 reference_distance=100, 2400, 30, 1.5, 2, 125.5881",
        "log-distance, exponent=2.7 reference_distance=1000 reference_loss=120, 2400, 30, 1.5, 10, 147.0000",
        "egli, '', 150, 30, 1.5, 10, 138.4164",
        "egli, '', 900, 60, 12, 40, 153.9794",
        "modified-hata, '', 900, 30, 1.5, 5, 151.2410",
        "modified-hata, building_percent=25, 2500, 250, 8, 90, 186.1842",
        "modified-hata, city=large, 300, 100, 10, 50, 159.9334",
        "modified-hata, environment=suburban, 450, 60, 2, 30, 159.7100",
        "modified-hata, environment=open, 100, 300, 1, 100, 133.5959",
        "walfisch-ikegami, '', 900, 30, 1.5, 1, 120.8699",
        "walfisch-ikegami, roof_height=22, 1800, 30, 1.5, 2, 150.4735",
        "walfisch-ikegami, building_spacing=50, 1800, 30, 1.5, 2, 139.4041",
        "walfisch-ikegami, city=large street_width=12 street_angle=20, 1800, 40, 2, 0.7, 122.0707",
        "walfisch-ikegami, city=large environment=suburban street_angle=45, 1800, 40, 2, 0.7, 124.1387",
        "walfisch-ikegami, roof_height=20 street_angle=60, 1000, 10, 2, 3, 179.5877",
        "walfisch-ikegami, roof_height=20, 1000, 10, 2, 0.2, 117.8556",
        "walfisch-ikegami, roof_height=6 street_angle=0, 800, 50, 3, 0.02, 56.4824",
        "walfisch-ikegami, los=TRUE, 1800, 10, 1.5, 0.3, 94.1106",
        "walfisch-bertoni, '', 900, 30, 1.5, 1, 126.3002",
        "walfisch-bertoni, roof_height=12 building_spacing=50, 1800, 20, 2, 5, 160.3720",
        "hata-walfisch, '', 900, 30, 1.5, 0.5, 109.4308",
        "hata-walfisch, '', 900, 30, 1.5, 8, 158.2145",
        "hata-walfisch, '', 1800, 30, 1.5, 8, 168.0082",
        "hata-walfisch, '', 900, 30, 1.5, 2, 133.8568",
        "sui, terrain_type=A, 3500, 30, 2, 2, 147.1718",
        "sui, terrain_type=b, 2500, 50, 6, 5, 144.0828",
        "sui, terrain_type=C, 5800, 15, 10, 0.5, 110.4696",
        "mardeni-priya, environment=suburban, 2375, 23.6, 2, 0.5, 95.0337",
        "mardeni-priya, environment=urban, 2375, 23.6, 4, 0.5, 98.8933",
        "standard, '', 900, 30, 1.5, 5, 151.0403",
        "standard, '', 1800, 45, 1.5, 3, 150.0626",
        "standard, k1=20 k2=40 k3=4 k5=-5 k6=-0.5 k7=-3, 3500, 25, 4, 0.4, 107.6804",
        "tr38901, scenario=UMa, 3500, 25, 10, 0.8, 132.7771",
        "tr38901, scenario=uma los=true, 700, 30, 3, 2, 107.7327",
        "tr38901, scenario=umi, 28000, 10, 5, 0.2, 133.4056",
        "tr38901, scenario=rma roof_height=35 street_width=30, 700, 60, 4, 3, 132.0526",
        "tr38901, scenario=rma los=true roof_height=35, 700, 60, 4, 8, 146.0999",
        "tr38901, '', 3500, 25, 1.5, 1, 141.6660",
        "tr38901, '', 3500, 10, 1.5, 1, 139.8892",
        "tr38901, environment=open, 3500, 35, 1.5, 1, 130.4243"
    })
    void givesTheTextbookValueInRange(
            String model, String settings, double mhz, double tx, double rx, double km, double db) {
        Prediction prediction = Choices.predictor(model, settings, mhz, tx, rx).predictAt(km);

        assertThat(prediction.lossDb()).isCloseTo(db, within(0.001));
        assertThat(prediction.warnings()).isEmpty();
    }

    /** Alexander's scenario four, and Mardeni and Priya's case as it follows from their formulas. */
    @ParameterizedTest
    @CsvSource({
        "hata, city=large, 800, 190, 9, 19, 144.19",
        "hata, city=large environment=suburban, 800, 190, 9, 19, 134.55",
        "cost-hata, environment=suburban, 2375, 23.6095, 2, 0.1, 104.29",
        "egli, '', 2375, 23.6095, 2, 0.1, 81.99"
    })
    void givesThePapersFigures(String model, String settings, double mhz, double tx, double rx, double km, double db) {
        assertThat(Choices.predictor(model, settings, mhz, tx, rx).predictAt(km).lossDb())
                .isCloseTo(db, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"cost-hata, '', 3.591", "sui, terrain_type=B, 4.571", "sui, terrain_type=A, 4.957", "egli, '', 4.0"})
    void hasTheExponentThatMardeniAndPriyaGive(String model, String settings, double exponent) {
        Predictor predictor = Choices.predictor(model, settings, 2375, 23.6095, 2);

        assertThat((predictor.predictAt(1).lossDb() - predictor.predictAt(0.1).lossDb()) / 10)
                .isCloseTo(exponent, within(0.001));
    }

    /** They report errors of 0.3 to 4.3 dB against the suburban column of their table 2, which has these ends. */
    @ParameterizedTest
    @CsvSource({"0.1, 75.51, 4.3", "0.75, 98.63, 0.3"})
    void theSuburbanFitMissesItsMeasurementsAsReported(double km, double measuredDb, double errorDb) {
        double lossDb = Choices.predictor("mardeni-priya", "environment=suburban", 2375, 23.6095, 2)
                .predictAt(km)
                .lossDb();

        assertThat(lossDb - measuredDb).isCloseTo(errorDb, within(0.1));
    }

    @Test
    void tr38901GivesTheReferenceValues() {
        List<ReferenceData.Row> outdoor = ReferenceData.rows("reference/38901/path_loss.csv").stream()
                .filter(row -> !row.text("scenario").startsWith("InH"))
                .toList();

        assertThat(outdoor).hasSize(24).allSatisfy(row -> {
            String settings = "scenario=" + row.text("scenario").substring(0, 3) + " los=" + row.text("los");
            Prediction prediction = Choices.predictor(
                            "tr38901", settings, row.number("f_ghz") * 1000, row.number("h_bs_m"), row.number("h_ut_m"))
                    .predictAt(row.number("d2d_m") / 1000);
            assertThat(prediction.lossDb()).isCloseTo(row.number("loss_db"), within(0.001));
            assertThat(prediction.warnings()).isEmpty();
        });
    }

    @Test
    void k4WeighsTheDiffractionLoss() {
        Profile ridge = Profiles.spike(10_000, 5000, 120);
        double wholeDb =
                Choices.predictor("hata", "", 900, 30, 1.5).predict(ridge).termDb(Term.DIFFRACTION);

        assertThat(Choices.predictor("standard", "k4=0.4", 900, 30, 1.5)
                        .predict(ridge)
                        .termDb(Term.DIFFRACTION))
                .isPositive()
                .isCloseTo(0.4 * wholeDb, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "plane-earth, '', 900, 30, 1.5, 1, Distance 1 km",
        "plane-earth, '', 900, 30, 1.5, 40, Distance 40 km",
        "log-distance, reference_distance=100, 900, 30, 1.5, 0.05, Distance 0.05 km",
        "modified-hata, building_percent=80, 900, 30, 1.5, 5, Ground covered by buildings 80 %",
        "walfisch-ikegami, roof_height=2, 900, 30, 2, 1, Receiver height 2 m is not below the roof height",
        "walfisch-bertoni, '', 900, 15, 1.5, 1, Transmitter height 15 m",
        "walfisch-bertoni, '', 900, 30, 20, 1, Receiver height 20 m",
        "walfisch-bertoni, '', 900, 16, 1.5, 4.5, Distance 4.5 km",
        "hata-walfisch, environment=open, 900, 30, 1.5, 0.5, Distance 0.5 km",
        "sui, '', 3500, 900, 2, 2, Transmitter height 900 m",
        "mardeni-priya, environment=open, 2375, 24, 2, 0.5, Environment open",
        "tr38901, scenario=rma, 40000, 35, 1.5, 1, Frequency 40000 MHz",
        "tr38901, scenario=rma, 3500, 35, 1.5, 8, Distance 8 km",
        "tr38901, scenario=rma street_width=2, 3500, 35, 1.5, 1, Street width 2 m",
        "tr38901, scenario=umi los=true, 3500, 10, 1, 1, Receiver height 1 m"
    })
    void outsideItsRangeAnswersAndNamesTheQuantity(
            String model, String settings, double mhz, double tx, double rx, double km, String warning) {
        Prediction prediction = Choices.predictor(model, settings, mhz, tx, rx).predictAt(km);

        assertThat(prediction.lossDb()).isBetween(60.0, 220.0);
        assertThat(prediction.warnings()).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "walfisch-ikegami, street_width, 0",
        "walfisch-bertoni, roof_height, -3",
        "sui, terrain_type, D",
        "standard, k2, steep",
        "hata, vegetation_depth, -1"
    })
    void nonsenseIsRefusedByName(String model, String name, String value) {
        assertThatThrownBy(() -> Choices.predictor(model, name + "=" + value, 900, 30, 1.5))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(name);
    }
}
