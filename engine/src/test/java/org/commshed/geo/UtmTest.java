package org.commshed.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UtmTest {
    /** GeoTools' own transverse Mercator is the oracle; it is exact to a millimetre within the zone. */
    @ParameterizedTest
    @CsvSource({"36.485, -84.23, 32616", "-28.8, -71, 32719", "70, 23.99, 32634", "-16.8, 179.9, 32760"})
    void agreesWithGeoTools(double lat, double lon, int epsg) {
        LatLon position = new LatLon(lat, lon);
        Projection zone = Projection.utmAt(position);

        Point point = zone.project(position);

        assertThat(zone.epsg()).hasValue(epsg);
        assertThat(point.distanceTo(GeoToolsProjection.ofEpsg(epsg).project(position)))
                .isLessThan(0.002);
        assertThat(zone.unproject(point.x(), point.y()).distanceM(position)).isLessThan(1e-4);
    }
}
