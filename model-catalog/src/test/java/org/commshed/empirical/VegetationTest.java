package org.commshed.empirical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.commshed.model.Term;
import org.commshed.prediction.Prediction;
import org.commshed.testing.Choices;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;

class VegetationTest {
    @Test
    void theDefaultsGiveTheReferenceValues() {
        assertThat(ReferenceData.rows("reference/p833/computed_woodland.csv"))
                .hasSize(20)
                .allSatisfy(
                        row -> assertThat(addedDb("vegetation_depth=" + row.text("depth_m"), row.number("f_mhz"), 5))
                                .isCloseTo(row.number("loss_db"), within(1e-4)));
    }

    /** 20 (1 − exp(−40 × 0.5 / 20)) = 20 (1 − 1/e). */
    @Test
    void bothFiguresCanBeSetAndThenHoldAtAnyFrequency() {
        String settings = "vegetation_depth=40 vegetation_attenuation=0.5 vegetation_max_loss=20";

        assertThat(addedDb(settings, 5800, 5)).isCloseTo(12.6424, within(1e-4));
        assertThat(predict(settings, 5800, 5).warnings()).isEmpty();
    }

    /** Midway between 466.475 and 949 MHz on a log scale, γ = √(0.12 × 0.17) and Am = √(18 × 26.5). */
    @Test
    void interpolatesOnLogarithmicScales() {
        assertThat(addedDb("vegetation_depth=100", Math.sqrt(466.475 * 949), 5))
                .isCloseTo(21.8403 * (1 - Math.exp(-14.2829 / 21.8403)), within(1e-3));
    }

    /** An octave above the last figures, γ = 0.68 and Am = 34.1 × 2^0.43 = 45.940. */
    @Test
    void extrapolatesWithAWarning() {
        assertThat(addedDb("vegetation_depth=100", 4235, 5))
                .isCloseTo(45.940 * (1 - Math.exp(-68 / 45.940)), within(1e-3));
        assertThat(predict("vegetation_depth=100", 4235, 5).warnings())
                .singleElement()
                .asString()
                .startsWith("Frequency 4235 MHz");
    }

    /** The reference value for 50 m at 949 MHz. */
    @Test
    void thereIsNoMoreWoodlandThanPath() {
        assertThat(addedDb("vegetation_depth=1000", 949, 0.05)).isCloseTo(7.2716, within(1e-4));
    }

    @Test
    void isOffUntilADepthIsSet() {
        assertThat(predict("vegetation_max_loss=20", 900, 5).terms())
                .extracting(Prediction.Part::term)
                .containsExactly(Term.FREE_SPACE);
    }

    private static double addedDb(String settings, double mhz, double km) {
        return predict(settings, mhz, km).lossDb() - predict("", mhz, km).lossDb();
    }

    private static Prediction predict(String settings, double mhz, double km) {
        return Choices.predictor("free-space", settings, mhz, 30, 1.5).predictAt(km);
    }
}
