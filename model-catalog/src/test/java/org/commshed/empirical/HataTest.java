package org.commshed.empirical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Propagation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HataTest {
    private final Catalog catalog = Catalog.installed();

    /** Worked out separately from the published formulas; the arithmetic of the first row is in the comment. */
    @ParameterizedTest
    @CsvSource({
        // 69.55 + 26.16 × 2.95424 − 13.82 × 1.47712 − 0.01588 + (44.9 − 6.55 × 1.47712) × 0.69897
        "hata, urban, medium, 900, 30, 1.5, 5, 151.0244",
        "hata, suburban, medium, 900, 50, 3, 10, 143.3420",
        "hata, open, medium, 450, 100, 2, 20, 125.6371",
        "hata, urban, large, 150, 60, 5, 2, 106.4979",
        "hata, urban, large, 1500, 200, 10, 1, 112.0941",
        "cost-hata, urban, medium, 1800, 30, 1.5, 2, 146.8007",
        "cost-hata, suburban, medium, 2000, 45, 4, 12, 164.7519",
        "cost-hata, urban, large, 1500, 80, 1, 7, 159.4403"
    })
    void givesTheTextbookValue(
            String model, String environment, String city, double mhz, double tx, double rx, double km, double db) {
        Propagation choice =
                Propagation.of(model).with("environment", environment).with("city", city);

        Prediction prediction = catalog.predictor(choice, mhz, tx, rx).predictAt(km);

        assertThat(prediction.lossDb()).isCloseTo(db, within(0.001));
        assertThat(prediction.warnings()).isEmpty();
    }

    @Test
    void aLargeCityAddsThreeDecibelsToCostHata() {
        Propagation medium = Propagation.of("cost-hata");

        assertThat(catalog.predictor(medium.with("city", "large"), 1800, 30, 5)
                        .predictAt(3)
                        .lossDb())
                .isCloseTo(catalog.predictor(medium, 1800, 30, 5).predictAt(3).lossDb() + 3, within(1e-9));
    }

    @Test
    void answersOutsideItsRangeAndNamesEachQuantity() {
        Prediction prediction =
                catalog.predictor(Propagation.of("hata"), 2600, 20, 1.5).predictAt(25);

        assertThat(prediction.warnings())
                .containsExactly(
                        "Frequency 2600 MHz is outside the range of Okumura-Hata (150 to 1500 MHz)",
                        "Transmitter height 20 m is outside the range of Okumura-Hata (30 to 200 m)",
                        "Distance 25 km is outside the range of Okumura-Hata (1 to 20 km)");
    }
}
