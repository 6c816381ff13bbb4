package org.commshed.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AvailabilityTest {
    private static final Climate TEMPERATE = ClimatePreset.byId("Temperate").climate();

    /**
     * On a level 30 km path ΔG = 10.5 − 5.6 log(1.1 ± |cos 2ξ|^0.7) − 3.988: 5.199 dB at 30°, 6.280 dB at 45°, 8.275 dB at
     * 60°, and at the pole 12.11 dB, which is over the cap.
     */
    @ParameterizedTest
    @CsvSource({"30, 5.199", "45, 6.280", "-60, 8.275", "90, 10.8"})
    void theYearIsBetterThanTheWorstMonthByAtMostTheCap(double latitudeDeg, double gainDb) {
        MultipathFading fading = new MultipathFading(new Hop(8000, 30, 200, 200, 100, latitudeDeg, 90), TEMPERATE);

        assertThat(10 * Math.log10(fading.worstMonthPercent(40) / fading.yearPercent(40)))
                .isCloseTo(gainDb, within(0.002));
    }

    /**
     * The reference values: 8 GHz loses 5.6273 dB over 30 km for 0.01 % of the year in rain of 25 mm/h, which is 52.6
     * minutes. The 7.5 g/m³ of vapour in P.676's example atmosphere press with 9.973 hPa.
     */
    @Test
    void gasesComeOffTheMarginAndTheOutagesAdd() {
        Climate climate = new Climate(25, 1e-5, 30, 15, 1013.25 + 9.973, 7.5);
        double gasDb = 30 * GasAbsorption.dbPerKm(8000, 1013.25, 15, 7.5);

        Availability link = Availability.of(new Hop(8000, 30, 200, 200, 100, 45, 0), climate, 5.6273 + gasDb);

        assertThat(link.gasLossDb()).isCloseTo(gasDb, within(1e-6));
        assertThat(link.rain().minutesAYear()).isCloseTo(52.6, within(0.01));
        assertThat(link.multipath().percent()).isStrictlyBetween(0.0, link.multipathWorstMonthPercent());
        assertThat(link.percent()).isCloseTo(99.99 - link.multipath().percent(), within(1e-6));
        assertThat(link.warnings()).isEmpty();
    }

    @Test
    void aLinkThatTheGasesCloseIsNeverAvailable() {
        Availability link = Availability.of(hop(60_000, 3), TEMPERATE, 30);

        assertThat(link.percent()).isZero();
        assertThat(link.warnings()).containsExactly("The link has no margin even in clear air");
    }

    @Test
    void aShortLinkAtUhfHasNoOutage() {
        Availability link = Availability.of(hop(450, 4), TEMPERATE, 10);

        assertThat(link.percent()).isEqualTo(100);
        assertThat(link.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "140000, 1, 20, up to 100 GHz",
        "8000, 70, 15, up to 60 km",
        "38000, 10, 3, 0.001 to 1 %",
        "900, 10, 20, 1.50 to 45 GHz",
        "8000, 200, 40, occurrence factor"
    })
    void warnsOutsideTheRanges(double mhz, double km, double marginDb, String words) {
        assertThat(Availability.of(hop(mhz, km), TEMPERATE, marginDb).warnings())
                .anyMatch(warning -> warning.contains(words));
    }

    @Test
    void moreMarginNeverMeansMoreOutage() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Hop hop = new Hop(
                    Math.pow(10, random.nextDouble(0, 5.5)),
                    Math.pow(10, trial % 2 == 0 ? random.nextDouble(-4, 4) : random.nextDouble(0.5, 2)),
                    random.nextDouble(3000),
                    random.nextDouble(3000),
                    random.nextDouble(1500),
                    random.nextDouble(-90, 90),
                    random.nextDouble(90));
            Climate climate = ClimatePreset.values()[trial % 6].climate();
            double last = 0;
            for (double marginDb = -1; marginDb < 60; marginDb += 1.5) {
                double percent = Availability.of(hop, climate, marginDb).percent();
                assertThat(percent).as("%s at %s dB", hop, marginDb).isBetween(last, 100.0);
                last = percent;
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 0.0005, 0.001, 0.3, 20})
    void rainIsItsOwnInverseBeyondItsRangeToo(double percent) {
        RainFading rain = new RainFading(hop(80_000, 2), TEMPERATE);

        assertThat(rain.percentExceeding(rain.attenuationDb(percent))).isCloseTo(percent, withinPercentage(1e-8));
    }

    @Test
    void nonsenseIsRefusedByName() {
        assertThatThrownBy(() -> new Climate(30, -5, 30, 15, 1013, 7.5)).hasMessageStartingWith("Geoclimatic factor");
        assertThatThrownBy(() -> new Climate(30, 1e-5, 30, 288, 1013, 7.5)).hasMessageStartingWith("Temperature");
        assertThatThrownBy(() -> hop(900, 0)).hasMessageStartingWith("Distance");
        assertThatThrownBy(() -> Availability.of(hop(900, 1), TEMPERATE, Double.NaN))
                .hasMessageStartingWith("The fade margin");
        assertThatThrownBy(() -> ClimatePreset.byId("lunar")).hasMessageContaining("temperate, coastal");
    }

    private static Hop hop(double mhz, double km) {
        return new Hop(mhz, km, 150, 160, 100, 45, Hop.VERTICAL);
    }

    /** A ten-millionth of a per cent is 0.03 s a year, and 0.0005 % is 2.6 minutes: half of what five nines allow. */
    @ParameterizedTest
    @CsvSource({"1e-7, false", "0.0005, true"})
    void anExtrapolatedRainOutageIsMentionedOnlyIfItCouldMatter(double percent, boolean warns) {
        Hop hop = hop(23_000, 3);
        double marginDb = new RainFading(hop, TEMPERATE).attenuationDb(percent) + 3 * TEMPERATE.gasDbPerKm(23_000);
        assertThat(Availability.of(hop, TEMPERATE, marginDb).warnings()).hasSize(warns ? 1 : 0);
    }
}
