package org.commshed.obstacle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.commshed.model.Term;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlomquistLadellTest {
    private final Catalog catalog = Catalog.installed();
    private final Propagation model = Propagation.of("blomquist-ladell");
    private final Propagation flatEarth = model.withKFactor(Double.POSITIVE_INFINITY);

    /** 40 log 10000 − 20 log(30 × 3). */
    @Test
    void onFlatGroundItIsThePlaneEarthLoss() {
        Predictor predictor = catalog.predictor(flatEarth, 900, 30, 3);

        assertThat(predictor.predictAt(10).lossDb()).isCloseTo(120.915, within(0.05));
        assertThat(predictor.predict(Profiles.flat(10_000)).lossDb()).isCloseTo(120.915, within(0.05));
    }

    /**
     * At 1 m of wavelength, free space is 101.984 dB at 10 km and 114.025 dB at 40. a·d is 11314.85 and 55.381 m, or
     * 11309.76 and 50.288 m when horizontal; x is 0.44322 and 1.77290, so Y is −1.241 and −8.897 dB.
     */
    @ParameterizedTest
    @CsvSource({"10, vertical, 125.255", "10, horizontal, 125.676", "40, vertical, 156.993"})
    void theSmoothEarthFollowsItsFormula(double km, String polarization, double expectedDb) {
        assertThat(catalog.predictor(model.with("polarization", polarization), 299.792458, 30, 2)
                        .predictAt(km)
                        .lossDb())
                .isCloseTo(expectedDb, within(0.01));
    }

    /** The ridge has ν = 2.8284 and J = 21.917 dB; the plane earth loses 10 log(10⁸ / (11314.85 × 11314.85)) < 0. */
    @Test
    void aRidgeBetweenHighMastsIsAKnifeEdge() {
        Prediction prediction =
                catalog.predictor(flatEarth, 299.792458, 30, 30).predict(Profiles.spike(10_000, 5000, 130));

        assertThat(prediction.termDb(Term.DIFFRACTION)).isCloseTo(21.917, within(0.01));
        assertThat(prediction.lossDb()).isCloseTo(101.984 + 21.917, within(0.01));
    }

    /** The same ridge, and a plane earth that loses 10 log(10⁸ / 1261.75²) = 17.981 dB. */
    @Test
    void theTwoLossesAddAsSquares() {
        Prediction prediction =
                catalog.predictor(flatEarth, 299.792458, 10, 10).predict(Profiles.spike(10_000, 5000, 110));

        assertThat(prediction.lossDb()).isCloseTo(101.984 + Math.hypot(21.917, 17.981), within(0.01));
    }
}
