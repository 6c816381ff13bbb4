package org.commshed.p1411;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.commshed.prediction.Predictor;
import org.commshed.profile.Profile;
import org.commshed.testing.Choices;
import org.commshed.testing.Differences;
import org.commshed.testing.Profiles;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class P1411Test {
    @Test
    void siteGeneral() {
        Differences differences = new Differences("P.1411 site_general.csv", 0.01);
        for (ReferenceData.Row row : rows("site_general.csv")) {
            String settings = "p1411_method=general-" + row.text("model").replace('_', '-') + " "
                    + switch (row.text("environment")) {
                        case "los_urban_suburban" -> "los=true";
                        case "nlos_urban_high_rise" -> "environment=urban";
                        case "nlos_residential" -> "environment=open";
                        default -> "environment=suburban";
                    };
            differences.check(row, lossDb(row, settings, 10, 1.5), row.number("loss_db"));
        }
        differences.expectCases(125);
    }

    @Test
    void streetLevel() {
        Differences differences = new Differences("P.1411 street_level.csv", 0.01);
        for (ReferenceData.Row row : rows("street_level.csv")) {
            String settings = "p1411_method=street-level location=" + row.text("location_pct") + " transition_width="
                    + row.text("w_m") + " environment="
                    + row.text("environment").replace("dense_urban", "urban city=large");
            differences.check(row, lossDb(row, settings, 2, 2), row.number("loss_db"));
        }
        differences.expectCases(420);
    }

    @Test
    void canyon() {
        Differences differences = new Differences("P.1411 computed_canyon_los.csv", 0.01);
        for (ReferenceData.Row row : rows("computed_canyon_los.csv")) {
            for (String bound : List.of("median", "lower", "upper")) {
                double lossDb = lossDb(
                        row, "p1411_method=canyon canyon_bound=" + bound, row.number("h1_m"), row.number("h2_m"));
                differences.check(row, lossDb, row.number(bound + "_db"));
            }
        }
        differences.expectCases(3 * 18);
    }

    @ParameterizedTest
    @CsvSource({"computed_over_rooftop_urban.csv, 66, 0.01", "ns3_over_rooftop_urban.csv, 3, 0.1"})
    void overRooftop(String file, int cases, double toleranceDb) {
        Differences differences = new Differences("P.1411 " + file, toleranceDb);
        for (ReferenceData.Row row : rows(file)) {
            String settings = "roof_height=" + row.text("hr_m") + " built_length=" + row.text("l_m")
                    + " building_spacing=" + row.text("b_m")
                    + " street_width=" + row.text("w2_m") + " street_angle=" + row.text("phi_deg")
                    + " city=" + (row.text("city").equals("metropolitan") ? "large" : "medium");
            differences.check(
                    row, lossDb(row, settings, row.number("h1_m"), row.number("h2_m")), row.number("loss_db"));
        }
        differences.expectCases(cases);
    }

    /** Rows 20 m deep and 22 m high, every 50 m. */
    @Test
    void overRooftopReadsTheBuildingsOnThePath() {
        Profile street = Profiles.of(1000, 10, x -> 0);
        double[] roofsM = IntStream.range(0, street.size())
                .mapToDouble(i -> i % 5 == 2 || i % 5 == 3 ? 22 : 0)
                .toArray();

        assertThat(p1411("", 1800, 30).predict(street.withBuildings(roofsM)).lossDb())
                .isCloseTo(
                        p1411("roof_height=22 building_spacing=50 street_width=30", 1800, 30)
                                .predict(street)
                                .lossDb(),
                        within(1e-9));
    }

    @Test
    void aMastLevelWithTheRoofsLiesBetweenOneAboveAndOneBelow() {
        assertThat(p1411("", 1800, 15).predictAt(0.5).lossDb())
                .isBetween(
                        p1411("", 1800, 18).predictAt(0.5).lossDb(),
                        p1411("", 1800, 12).predictAt(0.5).lossDb());
    }

    /** At 6 GHz, 20 log(2π × 20 m / λ) = 68.01 dB; the median adds 6 dB, and a decade 30 dB. */
    @Test
    void aReceiverInTheTrafficLoses30DbADecade() {
        assertThat(p1411("los=true road_height=1.6", 6000, 4).predictAt(0.2).lossDb())
                .isCloseTo(104.01, within(0.01));
    }

    @Test
    void eachMethodWarnsOfItsOwnRange() {
        assertThat(p1411("", 900, 30).predictAt(2).warnings()).isEmpty();
        assertThat(p1411("p1411_method=canyon", 900, 30).predictAt(2).warnings())
                .singleElement()
                .asString()
                .contains("up to 1 km");
        assertThat(p1411("p1411_method=general-above-roof", 900, 30).warnings())
                .singleElement()
                .asString()
                .contains("2200 to 66500 MHz");
        assertThat(p1411("roof_height=1", 900, 30).predictAt(1).warnings())
                .singleElement()
                .asString()
                .contains("not below the roofs");
    }

    private static Predictor p1411(String settings, double mhz, double txHeightM) {
        return Choices.predictor("p1411", settings, mhz, txHeightM, 1.5);
    }

    private static double lossDb(ReferenceData.Row row, String settings, double txHeightM, double rxHeightM) {
        return Choices.predictor("p1411", settings, 1000 * row.number("f_ghz"), txHeightM, rxHeightM)
                .predictAt(row.number("d_m") / 1000)
                .lossDb();
    }

    private static List<ReferenceData.Row> rows(String name) {
        return ReferenceData.rows("reference/p1411/" + name);
    }
}
