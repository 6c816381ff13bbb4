package org.commshed.itm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.model.Term;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.profile.Profile;
import org.commshed.testing.Choices;
import org.commshed.testing.Differences;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;

/** NTIA's cases. A value that was printed to 0.1 dB is met within its rounding. */
class ItmReferenceTest {
    private static final List<String> SITING = List.of("random", "careful", "very-careful");

    /** NTIA's warning bits, and the words that stand for each. */
    private static final Map<Integer, String> WARNINGS = Map.ofEntries(
            Map.entry(0x1, "Transmitter height"),
            Map.entry(0x2, "Receiver height"),
            Map.entry(0x4, "Frequency"),
            Map.entry(0x8, "over 1000 km"),
            Map.entry(0x20, "path is shorter"),
            Map.entry(0x50, "Distance"),
            Map.entry(0x80, "transmitter's horizon is steeper"),
            Map.entry(0x100, "receiver's horizon is steeper"),
            Map.entry(0x200, "transmitter's horizon is nearer"),
            Map.entry(0x400, "receiver's horizon is nearer"),
            Map.entry(0x800, "transmitter's horizon is further"),
            Map.entry(0x1000, "receiver's horizon is further"),
            Map.entry(0x2000, "outer 0.1 %"),
            Map.entry(0x4000, "under 250 N-units"));

    @Test
    void publishedPointToPoint() throws IOException {
        List<Profile> profiles = profiles("pfls.csv");
        List<ReferenceData.Row> rows = rows("p2p.csv");
        Differences differences = new Differences("ITM p2p.csv", 0.01);
        for (int i = 0; i < rows.size(); i++) {
            ReferenceData.Row row = rows.get(i);
            differences.check(
                    row, predictor(row::text, "").predict(profiles.get(i)).lossDb(), row.number("A__db"));
        }
        differences.expectCases(5);
    }

    @Test
    void publishedArea() {
        Differences differences = new Differences("ITM area.csv", 0.05);
        rows("area.csv").forEach(row -> differences.check(row, area(row).lossDb(), row.number("A__db")));
        differences.expectCases(5);
    }

    @Test
    void computedPointToPointWithItsTermsHorizonsAndWarnings() throws IOException {
        List<Profile> profiles = profiles("pfls.csv");
        Differences differences = new Differences("ITM computed_p2p.csv", 0.01);
        for (ReferenceData.Row row : rows("computed_p2p.csv")) {
            Profile profile = profiles.get((int) row.number("pfl_row") - 1);
            Prediction prediction = predictor(row::text, "").predict(profile);
            differences.check(row, prediction.lossDb(), row.number("A__db"));
            assertDetails(prediction, row);
            if (row.number("d_hzn_tx_m") + row.number("d_hzn_rx_m") < 0.999 * profile.lengthM()) {
                assertThat(prediction.edges().get(0).distanceM()).isCloseTo(row.number("d_hzn_tx_m"), within(0.01));
                assertThat(profile.lengthM() - prediction.edges().get(1).distanceM())
                        .isCloseTo(row.number("d_hzn_rx_m"), within(0.01));
            }
        }
        differences.expectCases(70);
    }

    @Test
    void computedAreaWithItsTermsAndWarnings() {
        Differences differences = new Differences("ITM computed_area.csv", 0.01);
        for (ReferenceData.Row row : rows("computed_area.csv")) {
            differences.check(row, area(row).lossDb(), row.number("A__db"));
            assertDetails(area(row), row);
        }
        differences.expectCases(84);
    }

    @Test
    void thePublishedCasesToMoreDigits() throws IOException {
        List<Profile> profiles = profiles("pfls.csv");
        Differences differences = new Differences("ITM computed_intermediates.csv", 0.01);
        for (ReferenceData.Row row : rows("computed_intermediates.csv")) {
            int index = (int) row.number("row") - 1;
            ReferenceData.Row inputs = rows(row.text("file")).get(index);
            Prediction prediction = row.text("file").equals("area.csv")
                    ? area(inputs)
                    : predictor(inputs::text, "").predict(profiles.get(index));
            differences.check(row, prediction.lossDb(), row.number("A__db"));
            assertDetails(prediction, row);
        }
        differences.expectCases(10);
    }

    @Test
    void crystalPalace() {
        Profile profile = ReferenceData.profile("reference/itm/crystal_palace_profile.csv");
        Differences differences = new Differences("ITM crystal_palace.csv", 0.05);
        for (ReferenceData.Row row : rows("crystal_palace.csv")) {
            Predictor predictor = predictor(
                    name -> switch (name) {
                        case "N_0" -> row.text("N_0_equivalent");
                        case "time" -> row.text("reliability");
                        case "location" -> "50";
                        case "situation" -> row.text("confidence");
                        default -> row.text(name);
                    },
                    "");
            differences.check(row, predictor.predict(profile).lossDb(), row.number("A__db"));
        }
        differences.expectCases(30);
    }

    @Test
    void theExamplesOfTheCommandLineProgram() throws IOException {
        Differences differences = new Differences("ITM cmd_examples", 0.05);
        for (String name : List.of("areacr", "areatls", "p2pcr", "p2ptls", "areacr_tbl", "p2pcr_tbl")) {
            Map<String, String> inputs = new HashMap<>(Map.of("location", "50"));
            for (String line : lines("cmd_examples/i_" + name + ".txt")) {
                String[] pair = line.strip().split(",", 2);
                inputs.put(pair[0].replace("reliability", "time").replace("confidence", "situation"), pair[1]);
            }
            String[] confidences = inputs.get("situation").split(",", -1);
            for (String line : lines("cmd_examples/o_" + name + ".txt")) {
                String[] words = line.strip().split("\\s+", -1);
                if (line.startsWith("Basic Transmission Loss  ")) {
                    differences.check(name, exampleDb(inputs), Double.parseDouble(words[3]));
                } else if (line.matches("\\d+ .*")) {
                    inputs.put(name.startsWith("area") ? "d__km" : "time", words[0]);
                    for (int i = 0; i < confidences.length; i++) {
                        inputs.put("situation", confidences[i]);
                        differences.check(
                                line,
                                exampleDb(inputs),
                                Double.parseDouble(words[words.length - confidences.length + i]));
                    }
                }
            }
        }
        differences.expectCases(4 + 19 * 3 + 9);
    }

    private static double exampleDb(Map<String, String> inputs) throws IOException {
        UnaryOperator<String> input = name -> Objects.requireNonNull(inputs.get(name.replace("siting", "site")));
        return (inputs.containsKey("d__km")
                        ? area(input)
                        : predictor(input, "")
                                .predict(profiles("cmd_examples/pfl.txt").get(0)))
                .lossDb();
    }

    private static void assertDetails(Prediction prediction, ReferenceData.Row row) {
        assertThat(prediction.termDb(Term.FREE_SPACE)).isCloseTo(row.number("a_fs_db"), within(1e-4));
        assertThat(prediction.terms().get(1).lossDb()).isCloseTo(row.number("a_ref_db"), within(1e-4));
        assertThat(prediction.terms().get(1).term().key().equals("troposcatter_db"))
                .isEqualTo(row.number("mode") == 3);
        int bits = Integer.decode(row.text("warnings"));
        WARNINGS.forEach(
                (bit, words) -> assertThat(prediction.warnings().stream().anyMatch(warning -> warning.contains(words)))
                        .as("'%s' in %s", words, row)
                        .isEqualTo((bits & bit) != 0));
    }

    private static Prediction area(ReferenceData.Row row) {
        return area(row::text);
    }

    private static Prediction area(UnaryOperator<String> input) {
        String settings = " terrain_irregularity=" + input.apply("delta_h__meter")
                + " tx_siting=" + SITING.get(Integer.parseInt(input.apply("tx_siting_criteria")))
                + " rx_siting=" + SITING.get(Integer.parseInt(input.apply("rx_siting_criteria")));
        return predictor(input, settings).predictAt(Double.parseDouble(input.apply("d__km")));
    }

    private static Predictor predictor(UnaryOperator<String> input, String more) {
        String settings = Stream.of("climate", "mdvar", "time", "location", "situation")
                        .map(name -> name + "=" + input.apply(name))
                        .collect(Collectors.joining(" "))
                + " permittivity=" + input.apply("epsilon") + " conductivity=" + input.apply("sigma") + " n0="
                + input.apply("N_0")
                + " polarization=" + (input.apply("pol").equals("0") ? "horizontal" : "vertical") + more;
        return Choices.predictor(
                "itm",
                settings,
                Double.parseDouble(input.apply("f__mhz")),
                Double.parseDouble(input.apply("h_tx__meter")),
                Double.parseDouble(input.apply("h_rx__meter")));
    }

    /** Each line has the number of steps, their length, and the elevations. */
    private static List<Profile> profiles(String name) throws IOException {
        return lines(name).stream()
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(numbers -> Profile.bare(
                        IntStream.rangeClosed(0, (int) numbers[0])
                                .mapToDouble(i -> i * numbers[1])
                                .toArray(),
                        Arrays.copyOfRange(numbers, 2, 3 + (int) numbers[0])))
                .toList();
    }

    private static List<String> lines(String name) throws IOException {
        return Files.readAllLines(ReferenceData.file("reference/itm/" + name));
    }

    private static List<ReferenceData.Row> rows(String name) {
        return ReferenceData.rows("reference/itm/" + name);
    }
}
