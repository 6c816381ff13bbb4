package org.commshed.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.RadioPath;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingleKnifeEdgeTest {
    /** Losses from the tabulated Fresnel integrals C and S: −10 log(((½ − C)² + (½ − S)²) / 2). */
    @ParameterizedTest
    @CsvSource({"-0.5, 1.86", "0, 6.02", "1, 13.86", "2, 19.09", "5, 26.94"})
    void followsTheFresnelIntegral(double nu, double exactDb) {
        assertThat(KnifeEdge.lossDb(nu)).isCloseTo(exactDb, within(0.15));
    }

    /** At 10 km from both ends the earth adds d1·d2/2a = 10⁸ / (2 × 8494667) = 5.886 m. */
    @Test
    void theBulgeRaisesTheEdge() {
        Radio radio = new Radio(3000, 100, 100, 4.0 / 3, Map.of());
        RadioPath path = GeometryCursor.over(Profiles.spike(20_000, 10_000, 100 - 5.886), 100, 100, 4.0 / 3);

        assertThat(new SingleKnifeEdge().prepare(radio).lossDb(path, Trace.SILENT))
                .isCloseTo(6.02, within(0.02));
    }
}
