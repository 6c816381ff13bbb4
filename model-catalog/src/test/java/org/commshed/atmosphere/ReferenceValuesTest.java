package org.commshed.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;

/** ITU-R's validation examples for P.676 and P.838, and the output of crc-covlib where there are none. */
class ReferenceValuesTest {
    @Test
    void gasesFrom1To350Ghz() {
        assertThat(ReferenceData.rows("reference/p676/specific_attenuation.csv"))
                .hasSize(350)
                .allSatisfy(row -> assertThat(GasAbsorption.dbPerKm(
                                row.number("f_ghz") * 1000,
                                row.number("dry_pressure_hpa"),
                                row.number("temperature_k") - 273.15,
                                row.number("rho_g_m3")))
                        .isCloseTo(row.number("gamma_db_km"), within(1e-9)));
    }

    @Test
    void rainOnSlantPaths() {
        assertThat(ReferenceData.rows("reference/p838/rain_specific_attenuation.csv"))
                .hasSize(64)
                .allSatisfy(row -> {
                    RainCoefficients rain = RainCoefficients.at(
                            row.number("f_ghz"), row.number("elevation_deg"), row.number("tilt_deg"));
                    assertThat(rain.k()).isCloseTo(row.number("k"), within(1e-7));
                    assertThat(rain.alpha()).isCloseTo(row.number("alpha"), within(1e-7));
                    assertThat(rain.dbPerKm(row.number("rain_mm_h")))
                            .isCloseTo(row.number("gamma_db_km"), within(1e-7));
                });
    }

    @Test
    void rainCoefficientsFrom1To100Ghz() {
        assertThat(ReferenceData.rows("reference/p838/computed_coefficients.csv"))
                .hasSize(19)
                .allSatisfy(row -> Map.of("h", Hop.HORIZONTAL, "v", Hop.VERTICAL)
                        .forEach((suffix, tilt) -> {
                            RainCoefficients rain = RainCoefficients.at(row.number("f_ghz"), 0, tilt);
                            assertThat(rain.k()).isCloseTo(row.number("k_" + suffix), withinPercentage(1e-4));
                            assertThat(rain.alpha()).isCloseTo(row.number("alpha_" + suffix), withinPercentage(1e-4));
                        }));
    }

    /** The attenuations are printed to 0.0001 dB. */
    @Test
    void rainFadingBothWays() {
        assertThat(ReferenceData.rows("reference/p530/computed_rain.csv"))
                .hasSize(96)
                .allSatisfy(row -> {
                    double km = row.number("d_km");
                    double riseM = 1000 * km * Math.tan(Math.toRadians(row.number("elevation_deg")));
                    RainFading rain = new RainFading(
                            new Hop(row.number("f_ghz") * 1000, km, 0, riseM, 0, 45, row.number("tilt_deg")),
                            new Climate(row.number("r001_mm_h"), 1e-5, 30, 15, 1013, 7.5));
                    assertThat(rain.attenuationDb(row.number("time_pct")))
                            .isCloseTo(row.number("attenuation_db"), within(1e-4));
                    assertThat(rain.percentExceeding(row.number("attenuation_db")))
                            .isCloseTo(row.number("time_pct"), withinPercentage(0.05));
                });
    }

    @Test
    void multipathInTheWorstMonth() {
        assertThat(ReferenceData.rows("reference/p530/computed_multipath_worst_month.csv"))
                .hasSize(48)
                .allSatisfy(row -> {
                    MultipathFading fading = new MultipathFading(
                            new Hop(
                                    row.number("f_ghz") * 1000,
                                    row.number("d_km"),
                                    row.number("he_masl"),
                                    row.number("hr_masl"),
                                    row.number("ht_masl"),
                                    45,
                                    Hop.VERTICAL),
                            new Climate(30, Math.pow(10, row.number("log10_k")), row.number("dn75"), 15, 1013, 7.5));
                    assertThat(fading.occurrencePercent()).isCloseTo(row.number("p0_pct"), withinPercentage(1e-4));
                    assertThat(fading.worstMonthPercent(row.number("fade_db")))
                            .isCloseTo(row.number("pw_pct"), withinPercentage(1e-4));
                });
    }
}
