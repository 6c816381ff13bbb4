package org.commshed.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Term;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.testing.Choices;
import org.commshed.testing.Differences;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;

class TerminalLossesTest {
    private static final List<String> NTIA_TYPES =
            List.of("water", "open", "suburban", "urban", "forest", "dense-urban");
    private static final Map<String, String> ITU_TYPES = Map.of(
            "water_sea", "water", "open_rural", "open", "urban_trees_forest", "forest", "dense_urban", "dense-urban");

    @Test
    void heightGain() {
        checkNtia(
                "ntia_height_gain.csv",
                "A_h__db",
                18,
                row -> addedDb(
                        "clutter_method=height-gain clutter_type="
                                + NTIA_TYPES.get((int) row.number("clutter_type") - 1) + " clutter_height="
                                + row.text("R__meter") + " clutter_street_width=" + row.text("w_s__meter"),
                        row.number("f__ghz"),
                        row.number("h__meter"),
                        1));
        checkItu(
                "p2108/itu_height_gain.csv",
                10,
                row -> addedDb(
                        "clutter_method=height-gain clutter_type="
                                + ITU_TYPES.getOrDefault(row.text("clutter"), row.text("clutter")) + " clutter_height="
                                + row.text("r_m") + " clutter_street_width=" + row.text("ws_m"),
                        row.number("f_ghz"),
                        row.number("h_m"),
                        1));
    }

    /** The ITU's values are rounded to 0.1 dB, and its tolerance applies after the same rounding. */
    @Test
    void terrestrial() {
        checkNtia(
                "ntia_terrestrial.csv",
                "L_ctt__db",
                7,
                row -> addedDb(
                        "clutter_method=terrestrial clutter_percentage=" + row.text("p"),
                        row.number("f__ghz"),
                        2,
                        row.number("d__km")));
        checkItu(
                "p2108/itu_terrestrial.csv",
                260,
                row -> Math.rint(10
                                * addedDb(
                                        "clutter_method=terrestrial clutter_percentage=" + row.text("location_pct"),
                                        row.number("f_ghz"),
                                        2,
                                        row.number("d_km")))
                        / 10);
    }

    @Test
    void earthSpace() {
        checkNtia(
                "ntia_earth_space.csv",
                "L_ces__db",
                7,
                row -> addedDb(
                        "clutter_method=earth-space clutter_percentage=" + row.text("p") + " clutter_elevation="
                                + row.text("theta_deg"),
                        row.number("f__ghz"),
                        2,
                        10));
        checkItu(
                "p2108/itu_earth_space.csv",
                1313,
                row -> addedDb(
                        "clutter_method=earth-space clutter_percentage=" + row.text("location_pct")
                                + " clutter_elevation=" + row.text("elevation_deg"),
                        row.number("f_ghz"),
                        2,
                        10));
    }

    @Test
    void buildingEntry() {
        checkItu(
                "p2109/building_entry_loss.csv",
                568,
                row -> addedDb(
                        "building_entry=" + row.text("building").replace('_', '-') + " entry_percentage="
                                + row.text("probability_pct") + " entry_elevation=" + row.text("elevation_deg"),
                        row.number("f_ghz"),
                        2,
                        1));
    }

    /** At 1 GHz the median is 10 log(10^1.264 + 10^0.91 + 10^−0.3) = 14.31 dB. */
    @Test
    void buildingEntryAsAFunction() {
        BuildingEntry.Construction traditional = BuildingEntry.Construction.TRADITIONAL;

        assertThat(BuildingEntry.lossDb(traditional, 1000, 50, 0)).isCloseTo(14.31, within(0.005));
        assertThat(BuildingEntry.lossDb(traditional, 30, 50, 0))
                .isEqualTo(BuildingEntry.lossDb(traditional, 80, 50, 0));
        assertThatThrownBy(() -> BuildingEntry.lossDb(traditional, 1000, 100, 0))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void theModelIsRunToTheTopOfTheClutterSoThatHeightGainCountsOnce() {
        Prediction inClutter = Choices.predictor("itm", "clutter_method=height-gain", 900, 30, 1.5)
                .predictAt(20);

        assertThat(inClutter.lossDb() - inClutter.terms().get(3).lossDb())
                .isCloseTo(
                        Choices.predictor("itm", "", 900, 30, 15).predictAt(20).lossDb(), within(1e-9));
        assertThat(inClutter.warnings()).isEmpty();
    }

    @Test
    void warnsIfTheModelCountsClutterToo() {
        assertThat(Choices.predictor("hata", "clutter_method=terrestrial", 900, 30, 1.5)
                        .warnings())
                .singleElement()
                .asString()
                .contains("counted twice", "Okumura-Hata", "P.2108");
        assertThat(Choices.predictor("hata", "building_entry=traditional", 900, 30, 1.5)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aMapTakesTheNearestAllowedDistance() {
        Predictor predictor = Choices.predictor("free-space", "clutter_method=terrestrial", 900, 30, 1.5);

        assertThat(predictor.predictAt(0.01).termDb(Clutter.TERM))
                .isEqualTo(predictor.predictAt(0.25).termDb(Clutter.TERM));
    }

    /** A row with a return code must be refused. */
    private static void checkNtia(String file, String column, int valid, ToDoubleFunction<ReferenceData.Row> lossDb) {
        Differences differences = new Differences(file, 0.1);
        for (ReferenceData.Row row : ReferenceData.rows("reference/p2108/" + file)) {
            if (row.number("rtn") == 0) {
                differences.check(row, lossDb.applyAsDouble(row), row.number(column));
            } else {
                assertThatThrownBy(() -> lossDb.applyAsDouble(row), "%s", row)
                        .isInstanceOf(InvalidInputException.class);
            }
        }
        differences.expectCases(valid);
    }

    private static void checkItu(String file, int cases, ToDoubleFunction<ReferenceData.Row> lossDb) {
        Differences differences = new Differences(file, 0.01);
        ReferenceData.rows("reference/" + file)
                .forEach(row -> differences.check(row, lossDb.applyAsDouble(row), row.number("loss_db")));
        differences.expectCases(cases);
    }

    private static double addedDb(String settings, double gigahertz, double rxHeightM, double distanceKm) {
        Prediction prediction = Choices.predictor("free-space", settings, 1000 * gigahertz, 30, rxHeightM)
                .requireAllowed(distanceKm)
                .predictAt(distanceKm);
        return prediction.lossDb() - prediction.termDb(Term.FREE_SPACE);
    }
}
