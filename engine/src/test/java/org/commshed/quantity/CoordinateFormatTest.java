package org.commshed.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateFormatTest {
    private static final CoordinateFormat ANY = CoordinateFormat.DECIMAL_DEGREES;

    @ParameterizedTest
    @EnumSource(value = CoordinateFormat.Style.class, names = "EPSG", mode = EnumSource.Mode.EXCLUDE)
    void whatIsWrittenIsReadBackAnywhere(CoordinateFormat.Style style) {
        Random random = new Random(1);
        for (int i = 0; i < 4000; i++) {
            // One in four lies on the edge of a latitude band, and one in five on that of a zone.
            double lat = i % 4 == 0
                    ? 8 * (random.nextInt(21) - 10) + (random.nextDouble() - 0.5) * 1e-5
                    : 178 * random.nextDouble() - 89;
            LatLon position =
                    new LatLon(lat, i % 5 == 0 ? 6 * (random.nextInt(61) - 30) : 360 * random.nextDouble() - 180);
            String text = CoordinateFormat.of(style).format(position);
            assertThat(ANY.parse(text).distanceM(position)).as(text).isLessThan(1);
        }
    }

    /** The grid values are PROJ's, and the letters follow from the rules of MGRS. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "DEGREES_MINUTES_SECONDS|-0.3925|-84.9999999|0°23'33.00\"S 85°00'00.00\"W",
                "DEGREES_MINUTES|36.485|7.5|36°29.1000'N 7°30.0000'E",
                "UTM|33.3|44.4|38N 444141 3684706",
                "MGRS|33.3|44.4|38S MB 44140 84706",
                "UTM|60|5|32N 276980 6658157"
            })
    void writesKnownPositions(CoordinateFormat.Style style, double lat, double lon, String text) {
        assertThat(CoordinateFormat.of(style).format(new LatLon(lat, lon))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "38smb4414084706",
                "38 north 444141mE 3684706mN",
                "EPSG:32638 444141, 3684706",
                "33°18'N 44°24'E",
                "epsg:4326 33.3 44.4"
            })
    void readsOtherSpellings(String text) {
        assertThat(ANY.parse(text).distanceM(new LatLon(33.3, 44.4))).isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "19S 370000 4110000|19 south",
                "61N 500000 100|zone",
                "38SMB441|as many digits",
                "38C 444141 3684706|band C",
                "38SAB4484|38SAB",
                "340425, 129925|EPSG"
            })
    void refusesWhatItCannotBeSureOf(String text, String cause) {
        assertThatThrownBy(() -> ANY.parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void usesAnyEpsgSystemAndStillReadsDegrees() {
        CoordinateFormat british = CoordinateFormat.ofEpsg(27700);
        assertThat(british.parse("340425, 129925").distanceM(new LatLon(51.0655526, -2.8515711)))
                .isLessThan(2);
        assertThat(british.format(british.parse("340425 129925"))).isEqualTo("340425.0, 129925.0");
        assertThat(british.parse("51.5, -0.1")).isEqualTo(new LatLon(51.5, -0.1));
        assertThat(ANY.parse("-0 23 33, -0 23 33"))
                .isEqualTo(new LatLon(-(23 / 60.0 + 33 / 3600.0), -(23 / 60.0 + 33 / 3600.0)));
    }

    @Test
    void showsMetricAndImperial() {
        assertThat(List.of(
                        UnitSystem.IMPERIAL.length(30, 1),
                        UnitSystem.IMPERIAL.distance(16_093.44),
                        UnitSystem.IMPERIAL.area(100),
                        UnitSystem.METRIC.distance(850)))
                .containsExactly("98.4 ft", "10.00 mi", "38.6 mi²", "850 m");
    }
}
