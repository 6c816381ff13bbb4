package org.commshed.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.commshed.geo.LatLon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FREQUENCY_MHZ|2.6 GHz|2600",
                "FREQUENCY_MHZ|2,6ghz|2600",
                "FREQUENCY_MHZ|1 800|1800",
                "FREQUENCY_MHZ|9e2|900",
                "DISTANCE_KM|500m|0.5",
                "LENGTH_M|100 ft|30.48",
                "LENGTH_M|1,234.5|1234.5",
                "LENGTH_M|1.234,5|1234.5",
                "LENGTH_M|1.234|1.234",
                "POWER_DBM|10 W|40",
                "POWER_DBM|−94|-94",
                "POWER_DBM|100mW|20",
                "GAIN_DBI|0 dBd|2.15",
                "DEGREES|45°|45",
                "RATIO|2/3|0.6666666667"
            })
    void readsWhatPeopleType(Measure measure, String typed, double expected) {
        assertThat(measure.parse("Field", typed)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FREQUENCY_MHZ|abc|must be a number",
                "FREQUENCY_MHZ|NaN|must be a number",
                "FREQUENCY_MHZ|1e999|must be a number",
                "FREQUENCY_MHZ|1,800|1800 or 1.800",
                "LENGTH_M|3 GHz|cannot be in 'GHz'",
                "POWER_DBM|0 W|more than 0 W",
                "LENGTH_M|1.2.3|must be a number"
            })
    void refusesTheRestByName(Measure measure, String typed, String cause) {
        assertThatThrownBy(() -> measure.parse("Field", typed))
                .hasMessageStartingWith("Field")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "-28.8,-71.0|-28.8|-71",
                "36°29'06\"N 84°13'48\"W|36.485|-84.23",
                "36.485 N, 84.23 W|36.485|-84.23",
                "W84.23 N36.485|36.485|-84.23",
                "-0 23 33, -0 30|-0.3925|-0.5",
                "48,5 2,25|48.5|2.25",
                "10;190|10|-170",
                "36d29m06s, -84d13m48s|36.485|-84.23",
                "36d29m06sS 84d13m48sE|-36.485|84.23",
                "36d29m06S 84d13m48E|-36.485|84.23"
            })
    void readsPositions(String typed, double lat, double lon) {
        LatLon position = Angles.position(typed);

        assertThat(new double[] {position.latDeg(), position.lonDeg()})
                .containsExactly(new double[] {lat, lon}, within(1e-9));
    }

    @Test
    void aSmallSAfterDegreesAndMinutesIsSecondsAndNotSouth() {
        assertThat(Angles.latitude("36d29m06s")).isCloseTo(36.485, within(1e-9));
        assertThat(Angles.latitude("36 29 06 s")).isCloseTo(-36.485, within(1e-9));
    }
}
