package org.commshed.obstacle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.commshed.model.Term;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Profile;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaldassaroTest {
    private final Catalog catalog = Catalog.installed();
    private final Propagation flatEarth = Propagation.of("baldassaro").withKFactor(Double.POSITIVE_INFINITY);

    /** Measured minus predicted level at Blacksburg, against free space plus Lee's edge as worked out separately. */
    @ParameterizedTest
    @CsvSource({
        "902, 81, -17.16, 9.24",
        "2400, 63, -13.75, 12.38",
        "24120, 33, -14.65, 12.01",
        "27525, 80, -4.53, 15.37"
    })
    void reproducesTheErrorsOfTheRightGeometry(double frequencyMhz, int count, double meanDb, double deviationDb) {
        ReferenceData.Row tx = rowsAt("transmitters", frequencyMhz).findFirst().orElseThrow();
        double[] errors = rowsAt("measurements", frequencyMhz)
                .mapToDouble(row -> row.number("level_dbm") - levelDbm(tx, row))
                .toArray();
        double mean = Arrays.stream(errors).average().orElseThrow();
        double squares = Arrays.stream(errors).map(e -> (e - mean) * (e - mean)).sum();

        assertThat(errors).hasSize(count);
        assertThat(mean).isCloseTo(meanDb, within(0.3));
        assertThat(Math.sqrt(squares / (count - 1))).isCloseTo(deviationDb, within(0.3));
    }

    /** At 1 m of wavelength, halfway along 800 m, ν is a tenth of the height; 55 % clearance is at −7.78 m. */
    @ParameterizedTest
    @CsvSource({"-7.79, 0", "-5, 1.830", "0, 6.021", "5, 10.146", "20, 19.433", "45, 26.021"})
    void followsLeesKnifeEdge(double heightM, double expectedDb) {
        assertThat(diffractionDb(new double[] {0, 400, 800}, new double[] {0, 50 + heightM, 0}))
                .isCloseTo(expectedDb, within(0.002));
    }

    /** The rays rise at 0.2 and 0.1, so ν = √(2 × 800 × 0.02) = 5.657. */
    @Test
    void joinsASecondBlockageByBullingtonsConstruction() {
        assertThat(diffractionDb(new double[] {0, 200, 500, 800}, new double[] {0, 90, 80, 0}))
                .isCloseTo(20 * Math.log10(5.657 / 0.225), within(0.002));
    }

    @Test
    void aBareDistanceIsFreeSpace() {
        assertThat(catalog.predictor(flatEarth, 900, 30, 1.5).predictAt(5).lossDb())
                .isCloseTo(105.512, within(0.001));
    }

    private double diffractionDb(double[] distancesM, double[] groundsM) {
        return catalog.predictor(flatEarth, 299.792458, 50, 50)
                .predict(Profile.bare(distancesM, groundsM))
                .termDb(Term.DIFFRACTION);
    }

    private double levelDbm(ReferenceData.Row tx, ReferenceData.Row row) {
        double txGroundM = tx.number("antenna_amsl_m") - tx.number("above_roof_m");
        double rxGroundM = row.number("rx_amsl_m") - tx.number("rx_height_m");
        Profile profile = row.text("edge_distance_m").isEmpty()
                ? Profile.bare(new double[] {0, row.number("path_m")}, new double[] {txGroundM, rxGroundM})
                : Profile.bare(
                        new double[] {0, row.number("edge_distance_m"), row.number("path_m")},
                        new double[] {txGroundM, row.number("edge_amsl_m"), rxGroundM});
        Predictor predictor = catalog.predictor(
                flatEarth, tx.number("frequency_mhz"), tx.number("above_roof_m"), tx.number("rx_height_m"));
        return tx.number("power_dbm")
                + tx.number("tx_gain_dbi")
                + tx.number("rx_gain_dbi")
                - predictor.predict(profile).lossDb();
    }

    private static Stream<ReferenceData.Row> rowsAt(String table, double frequencyMhz) {
        return ReferenceData.rows("blacksburg/" + table + ".csv").stream()
                .filter(row -> row.number("frequency_mhz") == frequencyMhz);
    }
}
