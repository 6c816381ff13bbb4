package org.commshed.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.commshed.model.DiffractionMethod;
import org.commshed.model.Term;
import org.commshed.profile.Profile;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PredictorTest {
    private final Catalog catalog = Catalog.installed();

    /** 32.448 + 20 log 900 + 20 log 5. */
    @Test
    void freeSpaceIsTheTextbookValue() {
        assertThat(catalog.predictor(Propagation.of("free-space"), 900, 30, 1.5)
                        .predictAt(5)
                        .lossDb())
                .isCloseTo(105.512, within(0.001));
    }

    @ParameterizedTest
    @EnumSource(EffectiveHeight.class)
    void overFlatGroundHataWithAnyDiffractionIsPlainHata(EffectiveHeight rule) {
        for (DiffractionMethod method : catalog.diffractionMethods()) {
            Propagation choice = Propagation.of("hata")
                    .withDiffraction(method.description().id())
                    .withEffectiveHeight(rule);
            Predictor predictor = catalog.predictor(choice, 900, 30, 1.5);
            for (double km : new double[] {0.3, 5, 20, 60}) {
                assertThat(predictor.predict(Profiles.flat(km * 1000)).lossDb())
                        .as("%s at %s km", choice, km)
                        .isCloseTo(predictor.predictAt(km).lossDb(), within(1e-4));
            }
        }
    }

    /**
     * The ridge stands 120 + 1.472 − 15.75 = 105.72 m above the ray, so ν = 5.181, J = 27.12 dB, and P.526's correction
     * makes 37.21 dB. It lifts both antennas some 50 m above the fitted surface, where a smooth earth costs nothing.
     */
    @Test
    void aHighRidgeAddsItsWholeLossToHata() {
        Prediction prediction = hata(EffectiveHeight.GROUND).predict(Profiles.spike(10_000, 5000, 120));

        assertThat(prediction.termDb(Term.DIFFRACTION)).isCloseTo(37.21, within(0.02));
    }

    @Test
    void aLowBumpAddsLessToHataThanToFreeSpace() {
        Profile bump = Profiles.spike(10_000, 9000, 4);

        double onHata = hata(EffectiveHeight.GROUND).predict(bump).termDb(Term.DIFFRACTION);
        double onFreeSpace = catalog.predictor(Propagation.of("free-space"), 900, 30, 1.5)
                .predict(bump)
                .termDb(Term.DIFFRACTION);

        assertThat(onHata).isPositive().isLessThan(onFreeSpace - 5);
    }

    /** The ground falls evenly from 500 m to 300 m over 10 km; over the last 8 km it averages 380 m. */
    @ParameterizedTest
    @CsvSource({"GROUND, 30", "MEAN_TERRAIN, 150", "RECEIVER, 230", "SLOPE, 30"})
    void effectiveHeightOnAnEvenSlope(EffectiveHeight rule, double expectedM) {
        assertThat(hata(rule)
                        .predict(Profiles.of(10_000, 50, x -> 500 - x / 50))
                        .effectiveHeightM())
                .isCloseTo(expectedM, within(1e-6));
    }

    /** A hill, a valley floor at 100 m, then ground rising at 1 in 100, whose line passes the mast at 220 m. */
    @Test
    void theSlopeRuleExtendsTheGroundAtTheReceiverBackToTheMast() {
        Profile valley = Profiles.of(10_000, 50, x -> x < 1000 ? 400 : x < 8000 ? 100 : 220 + x / 100);

        assertThat(hata(EffectiveHeight.SLOPE).predict(valley).effectiveHeightM())
                .isCloseTo(210, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(EffectiveHeight.class)
    void aReceiverFarAboveTheMastLeavesTheMastHeight(EffectiveHeight rule) {
        Prediction prediction = hata(rule).predict(Profiles.of(6000, 30, x -> 100 + Math.min(x, 3000) / 4));

        assertThat(prediction.effectiveHeightM()).isEqualTo(30);
    }

    @Test
    void heightGainStopsAtFreeSpace() {
        Propagation open =
                Propagation.of("hata").with("environment", "open").withEffectiveHeight(EffectiveHeight.RECEIVER);
        Profile cliff = Profiles.of(10_000, 50, x -> x == 0 ? 1500 : 0);

        assertThat(catalog.predictor(open.withDiffraction("none"), 900, 30, 1.5)
                        .predict(cliff)
                        .lossDb())
                .isCloseTo(20 * Math.log10(4 * Math.PI * Math.hypot(10_000, 1528.5) * 900 / 299.792458), within(1e-6));
    }

    @Test
    void aReceiverOnTheGroundGetsAnAnswerAndAWarning() {
        Prediction prediction = catalog.predictor(Propagation.of("hata").with("city", "large"), 900, 30, 0)
                .predict(Profiles.flat(3000));

        assertThat(prediction.lossDb()).isBetween(140.0, 160.0);
        assertThat(prediction.warnings()).anyMatch(warning -> warning.startsWith("Receiver height 0 m is taken as"));
    }

    @Test
    void nonsenseIsRefusedByName() {
        Propagation hata = Propagation.of("hata");

        assertThatThrownBy(() -> catalog.predictor(hata, 0, 30, 1.5)).hasMessageStartingWith("Frequency");
        assertThatThrownBy(() -> catalog.predictor(hata, 900, 0, 1.5)).hasMessageStartingWith("Transmitter height");
        assertThatThrownBy(() -> catalog.predictor(hata, 900, 30, -1)).hasMessageStartingWith("Receiver height");
        assertThatThrownBy(() -> catalog.predictor(hata, 900, 30, 1).predictAt(Double.NaN))
                .hasMessageStartingWith("Distance");
        assertThatThrownBy(() -> catalog.predictor(hata.with("city", "huge"), 900, 30, 1))
                .hasMessageContaining("medium, large");
        assertThatThrownBy(() -> catalog.model("hatta")).hasMessageContaining("hata");
    }

    private Predictor hata(EffectiveHeight rule) {
        return catalog.predictor(Propagation.of("hata").withEffectiveHeight(rule), 900, 30, 1.5);
    }
}
