package org.commshed.p1546;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Profile;
import org.commshed.profile.Zone;
import org.commshed.testing.Choices;
import org.commshed.testing.Differences;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The validation cases of the ITU-R Study Group 3 reference software. */
class P1546ReferenceTest {
    private static final List<String> HEIGHTS = List.of("10", "20", "37.5", "75", "150", "300", "600", "1200");

    @Test
    void theCasesFromTheirParameters() {
        Catalog catalog = withTables();
        Differences differences = new Differences("P.1546 cases.csv", 0.01);
        for (ReferenceData.Row row : rows("cases.csv")) {
            double[] lengthsKm = Stream.of(row.text("zone_lengths_km").split(";"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double distanceKm = Arrays.stream(lengthsKm).sum();
            double seaKm = row.text("zone_types").endsWith("Sea") ? lengthsKm[lengthsKm.length - 1] : 0;
            String settings = "terrain_known=true tx_effective_height=" + row.text("heff_m") + " sea_share="
                    + 100 * (seaKm / distanceKm)
                    + " tx_clearance_angle=" + row.text("theta_eff1_deg") + " rx_clearance_angle=" + row.text("tca_deg")
                    + " ground_rise=" + (row.number("rx_ground_m") - row.number("tx_ground_m"))
                    + " tx_clutter_height=" + row.text("r1_m") + " rx_clutter_height=" + row.text("r2_m");
            differences.check(
                    row, predictor(catalog, row, settings).predictAt(distanceKm).lossDb(), row.number("lb_db"));
        }
        differences.expectCases(52);
    }

    @Test
    void theCasesFromTheirProfiles() throws IOException {
        Catalog catalog = withTables();
        Differences differences = new Differences("P.1546 profiles", 0.01);
        for (ReferenceData.Row row : rows("cases.csv")) {
            // A profile cannot tell clutter of no height from none that is known.
            String settings = row.number("r2_m") == 0 ? "rx_clutter_height=0" : "";
            differences.check(
                    row,
                    predictor(catalog, row, settings)
                            .predict(profile(row.text("profile")))
                            .lossDb(),
                    row.number("lb_db"));
        }
        differences.expectCases(52);
    }

    /** The bounds are those published with the coefficients. */
    @Test
    void theClosedFormFollowsTheLandTables() {
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (ReferenceData.Row row : rows("curves.csv")) {
            for (int i = 0; i < HEIGHTS.size() && row.text("path").equals("land"); i++) {
                double position = FieldStrengthTables.DISTANCES_KM.position(row.number("distance_km"));
                double fieldDb = LandCurves.TABLES.fieldDb((int) row.number("figure") - 1, position, i);
                squares.accept(Math.pow(fieldDb - row.number("e_h1_" + HEIGHTS.get(i)), 2));
            }
        }

        assertThat(squares.getCount()).isEqualTo(5616);
        assertThat(Math.sqrt(squares.getAverage())).isCloseTo(0.089, within(0.0005));
        assertThat(Math.sqrt(squares.getMax())).isCloseTo(1.24, within(0.005));
    }

    @Test
    void theLandCasesWithoutTheTables() throws IOException {
        Differences differences = new Differences("P.1546 land profiles, closed form", 1.24);
        for (ReferenceData.Row row : rows("cases.csv")) {
            if (row.text("zone_types").equals("Land")) {
                Predictor predictor = predictor(Catalog.installed(), row, "rx_clutter_height=" + row.text("r2_m"));
                differences.check(
                        row, predictor.predict(profile(row.text("profile"))).lossDb(), row.number("lb_db"));
            }
        }
        differences.expectCases(38);
    }

    /** At nominal values with a 10 m receiver, the loss is equation 40 on the table's entry. */
    @ParameterizedTest
    @CsvSource({"warm, 10, 15", "warm, 1, 16", "cold, 1, 14", "warm, 50, 12"})
    void eachSeaReadsItsOwnFigure(String sea, int time, int figure) {
        double fieldDb = rows("curves.csv").stream()
                .filter(row -> row.number("figure") == figure && row.number("distance_km") == 300)
                .findFirst()
                .orElseThrow()
                .number("e_h1_75");
        Propagation choice = Choices.propagation("p1546", "sea_share=100 sea=" + sea + " time=" + time);

        assertThat(withTables().predictor(choice, 600, 75, 10).predictAt(300).lossDb())
                .isCloseTo(139.3 + 20 * Math.log10(600) - fieldDb, within(1e-4));
    }

    private static Predictor predictor(Catalog catalog, ReferenceData.Row row, String settings) {
        String area = row.text("rx_area");
        String environment = area.endsWith("Urban") ? "urban" : area.equals("Suburban") ? "suburban" : "open";
        return catalog.predictor(
                Choices.propagation(
                        "p1546",
                        settings + " environment=" + environment + " rx_by_sea=" + area.equals("Sea") + " time="
                                + row.text("time_pct")),
                row.number("f_mhz"),
                row.number("ha_m"),
                row.number("h2_m"));
    }

    /** A file in the Study Group's layout, turned round if it begins at the receiver. */
    private static Profile profile(String name) throws IOException {
        List<String> lines =
                Files.readAllLines(ReferenceData.file("reference/p1546/profiles/" + name), StandardCharsets.ISO_8859_1);
        List<String[]> points = lines.stream()
                .dropWhile(line -> !line.startsWith("Number of Points"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("{End"))
                .map(line -> line.split(",", -1))
                .collect(Collectors.toCollection(ArrayList::new));
        if (lines.stream().anyMatch(line -> line.startsWith("First Point TX or RX:,R"))) {
            Collections.reverse(points);
        }
        double startKm = Double.parseDouble(points.get(0)[0]);
        return new Profile(
                points.stream()
                        .mapToDouble(point -> 1000 * Math.abs(Double.parseDouble(point[0]) - startKm))
                        .toArray(),
                points.stream()
                        .mapToDouble(point -> Double.parseDouble(point[1]))
                        .toArray(),
                points.stream()
                        .mapToDouble(point -> point[3].isBlank() ? 0 : Double.parseDouble(point[3]))
                        .toArray(),
                points.stream()
                        .map(point -> switch (point[4].strip()) {
                            case "1" -> Zone.SEA;
                            case "3" -> Zone.COASTAL;
                            default -> Zone.INLAND;
                        })
                        .toArray(Zone[]::new));
    }

    private static Catalog withTables() {
        List<double[]> numbers = rows("curves.csv").stream()
                .map(row -> Stream.concat(
                                Stream.of("figure", "distance_km"),
                                HEIGHTS.stream().map(height -> "e_h1_" + height))
                        .mapToDouble(row::number)
                        .toArray())
                .toList();
        return Catalog.installed().with(new P1546(FieldStrengthTables.of(numbers)));
    }

    private static List<ReferenceData.Row> rows(String name) {
        return ReferenceData.rows("reference/p1546/" + name);
    }
}
