package org.commshed.clearair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.commshed.model.Term;
import org.commshed.prediction.Prediction;
import org.commshed.profile.Profile;
import org.commshed.profile.Zone;
import org.commshed.testing.Choices;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;

/** The validation cases of ITU-R Study Group 3's reference software, by Ivica Stevanovic, run as a user would. */
class ValidationCasesTest {
    /** Far inside the 0.01 dB that is promised, so that a wrong detail with a small effect shows too. */
    private static final double TOLERANCE_DB = 1e-5;

    @Test
    void p1812GivesEveryLoss() {
        List<ReferenceData.Row> cases = ReferenceData.rows("reference/p1812/cases.csv");
        assertThat(cases).hasSize(63);
        for (ReferenceData.Row row : cases) {
            Profile profile = profile("reference/p1812/plain_profiles/" + row.text("profile"), 3, "1", "3");
            String settings = settings(
                            row,
                            "time=time_pct;location=location_pct;location_sigma=sigma_l_db;delta_n=dn;n0=n0;"
                                    + "tx_lat=tx_lat_deg;tx_lon=tx_lon_deg;rx_lat=rx_lat_deg;rx_lon=rx_lon_deg")
                    + polarization(row.text("pol"));
            String coasts = settings(row, "tx_coast_distance=dct_km;rx_coast_distance=dcr_km");
            for (String all : List.of(settings + coasts, settings)) {
                Prediction prediction = Choices.predictor(
                                "p1812", all, row.number("f_mhz"), row.number("htg_m"), row.number("hrg_m"))
                        .requireAllowed(profile.lengthM() / 1000)
                        .predict(profile);

                assertThat(prediction.lossDb())
                        .as("%s with %s", row, all)
                        .isCloseTo(row.number("lb_db"), within(TOLERANCE_DB));
                assertThat(prediction.warnings()).isEmpty();
            }
        }
    }

    @Test
    void p452GivesEveryLossAndItsParts() throws IOException {
        int count = 0;
        for (String name : fileNames("reference/p452/results")) {
            Profile profile = profile("reference/p452/profiles/" + name.replace("result", "profile"), 4, "3", "1");
            for (ReferenceData.Row row : ReferenceData.rows("reference/p452/results/" + name)) {
                String coasts = settings(row, "tx_coast_distance=dct (km);rx_coast_distance=dcr (km)");
                Prediction prediction = p452(row, coasts, profile);

                assertThat(new double[] {
                            prediction.lossDb(), prediction.termDb(Term.DIFFRACTION),
                        })
                        .as("%s: %s", name, row)
                        .containsExactly(new double[] {row.number("Lb"), row.number("Ldp")}, within(TOLERANCE_DB));
                assertThat(prediction.warnings()).isEmpty();
                assertThat(p452(row, "", profile).lossDb())
                        .as("%s with the coasts of its zones: %s", name, row)
                        .isCloseTo(row.number("Lb"), within(TOLERANCE_DB));
                count++;
            }
        }
        assertThat(count).isEqualTo(595);
    }

    private static Prediction p452(ReferenceData.Row row, String coasts, Profile profile) {
        String settings = settings(
                        row,
                        "time=p (%);delta_n=DN;n0=N0;tx_lat=phit_n (deg);tx_lon=phit_e (deg);rx_lat=phir_n (deg);"
                                + "rx_lon=phir_e (deg);tx_gain=Gt (dBi);rx_gain=Gr (dBi);pressure=press (hPa);"
                                + "temperature=temp (deg C)")
                + polarization(row.text("pol (1-h/2-v)"))
                + coasts;
        return Choices.predictor(
                        "p452", settings, row.number("f (GHz)") * 1000, row.number("htg (m)"), row.number("hrg (m)"))
                .requireAllowed(profile.lengthM() / 1000)
                .predict(profile);
    }

    /** Turns "parameter=column;…" into "parameter=value …". */
    private static String settings(ReferenceData.Row row, String columns) {
        return Stream.of(columns.split(";"))
                .map(pair -> pair.split("=", 2))
                .map(pair -> pair[0] + "=" + row.text(pair[1]) + " ")
                .collect(Collectors.joining());
    }

    private static String polarization(String code) {
        return code.equals("1") ? "polarization=horizontal " : "polarization=vertical ";
    }

    private static List<String> fileNames(String folder) throws IOException {
        try (Stream<Path> files = Files.list(ReferenceData.file(folder))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    /** Both sets start with distance, ground and clutter, but number their zones differently. */
    private static Profile profile(String name, int zoneColumn, String sea, String coastal) {
        List<List<String>> rows =
                ReferenceData.rows(name).stream().map(ReferenceData.Row::cells).toList();
        return new Profile(
                column(rows, 0).map(km -> km * 1000).toArray(),
                column(rows, 1).toArray(),
                column(rows, 2).toArray(),
                rows.stream()
                        .map(row -> row.get(zoneColumn).strip())
                        .map(code -> code.equals(sea) ? Zone.SEA : code.equals(coastal) ? Zone.COASTAL : Zone.INLAND)
                        .toArray(Zone[]::new));
    }

    private static DoubleStream column(List<List<String>> rows, int index) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(index)));
    }
}
