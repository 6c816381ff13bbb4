package org.commshed.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commshed.building.Buildings;
import org.commshed.geo.LatLon;
import org.commshed.geo.MissingCoordinateSystem;
import org.commshed.testing.TestData;
import org.commshed.testing.Towns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorFilesTest {
    private static final String SOURCE = """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Café Łódź", "height": 12.5},
             "geometry": {"type": "MultiPolygon", "coordinates": [
               [[[-2, 51, 3], [-1.99, 51, 3], [-1.99, 51.01, 3], [-2, 51.01, 3], [-2, 51, 3]], [[-1.998, 51.002, 3], [-1.998, 51.004, 3], [-1.996, 51.004, 3], [-1.996, 51.002, 3], [-1.998, 51.002, 3]]],
               [[[-1.98, 51, 3], [-1.97, 51, 3], [-1.97, 51.01, 3], [-1.98, 51, 3]]]]}}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.shp, 27700", "a.shp.zip, 4326", "a #1?.gpkg, 27700", "a.geojson, 3857", "a.kml, 4326", "a.kmz, 4326"
    })
    void readsWhatGdalWrites(String name, int epsg) throws IOException {
        Path file = folder.resolve(name);
        TestData.run(
                "ogr2ogr",
                "-t_srs",
                "EPSG:" + epsg,
                "-lco",
                "ENCODING=UTF-8",
                file,
                Files.writeString(folder.resolve("source.json"), SOURCE));
        assertThat(VectorFiles.recognises(file)).isTrue();
        Feature feature = VectorFiles.open(file, null).all().get(0);
        assertThat(feature.name()).contains("Café Łódź");
        assertThat(feature.attribute("HEIGHT")).contains("12.5");
        assertThat(feature.geometry().getArea()).isCloseTo(1e-4 - 4e-6 + 5e-5, within(1e-8));
        assertThat(feature.geometry().getEnvelopeInternal().getMinX()).isCloseTo(-2, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Point|[5,45]|0",
                "MultiPoint|[[5,45],[6,45]]|0",
                "MultiLineString|[[[5,45],[6,45]],[[5,46],[7,46]]]|3"
            })
    void readsPointsAndLinesFromShapefiles(String type, String coordinates, double length) throws IOException {
        Path source = Files.writeString(
                folder.resolve("a.json"), "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}");
        TestData.run("ogr2ogr", folder.resolve("a.shp"), source);
        Feature feature = VectorFiles.open(folder.resolve("a.dbf"), null).all().get(0);
        assertThat(feature.geometry()
                        .equalsNorm(VectorFiles.open(source, null).all().get(0).geometry()))
                .isTrue();
        assertThat(feature.geometry().getLength()).isEqualTo(length);
        Files.delete(folder.resolve("a.prj"));
        assertThatThrownBy(() -> VectorFiles.open(folder.resolve("a.shp"), null))
                .isInstanceOf(MissingCoordinateSystem.class);
    }

    @Test
    void readsAPublishedKmz() {
        Features features = VectorFiles.open(TestData.shared("field/sites/grenoble-antennas.kmz"), null);
        assertThat(features.all()).hasSize(100);
        assertThat(features.all().get(0).geometry().getCoordinate().x).isEqualTo(5.7129323437323);
    }

    @Test
    void projectedGeoJsonWithoutASystemIsNotTakenForDegrees() throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.geojson"), "{\"type\":\"Point\",\"coordinates\":[500000,5000000]}");
        assertThatThrownBy(() -> VectorFiles.open(file, null)).isInstanceOf(MissingCoordinateSystem.class);
        assertThat(VectorFiles.open(file, 32632).bounds().westDeg()).isCloseTo(9, within(1e-9));
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "not for the map");
        Path file = Files.writeString(
                folder.resolve("a.kml"),
                "<?xml version=\"1.0\"?><!DOCTYPE kml [<!ENTITY x SYSTEM \"" + other.toUri()
                        + "\">]><kml><Placemark><name>&x;</name><Point><coordinates>5,45</coordinates></Point></Placemark></kml>");
        assertThatThrownBy(() -> VectorFiles.open(file, null))
                .hasMessageContaining("a.kml")
                .hasMessageContaining("entity")
                .hasMessageNotContaining("not for the map");
    }

    @Test
    void refusesAnArchiveThatUnpacksPastTheLimit() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write("<kml/>".getBytes(StandardCharsets.UTF_8));
        }
        ByteBuffer archive = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        // The directory's entry states the unpacked size at its byte 24.
        archive.putInt(archive.getInt(archive.limit() - 6) + 24, 1 << 30);
        Path file = Files.write(folder.resolve("a.kmz"), archive.array());
        assertThatThrownBy(() -> VectorFiles.open(file, null))
                .hasMessageContaining("a.kmz")
                .hasMessageContaining("limit of 512 MiB");
    }

    @Test
    void buildingsAcrossThe180thMeridianKeepTheirPlace() throws IOException {
        LatLon origin = new LatLon(-16.8, 179.9995);
        Buildings buildings =
                Towns.buildings(folder, Towns.block(origin, 0, 100, 20), Towns.block(origin.travel(90, 300), 0, 50, 8));
        assertThat(DoubleStream.of(20, 90, 120, 320)
                        .map(eastM -> buildings.heightM(origin.travel(90, eastM)))
                        .toArray())
                .containsExactly(20, 20, 0, 8);
    }

    /** The parser holds each of these whole. The text never ends, so only a limit can stop it. */
    @ParameterizedTest
    @CsvSource({
        "<a b=\", 32 MiB",
        "<!--, 32 MiB",
        "<![CDATA[, 32 MiB",
        "<?a b, 32 MiB",
        "<name>, 32 MiB",
        "<, 1000 characters"
    })
    void refusesAnEndlessPartOfAKml(String opening, String limit) {
        assertThatThrownBy(() -> KmlReader.read(endless("<kml>" + opening), "KMZ", new FeatureCollector()))
                .hasMessageContainingAll("line 1", "limit of " + limit);
    }

    @Test
    void refusesAKmlOfTooManyLevelsOrNames() {
        String names =
                IntStream.range(0, 100_000).mapToObj(i -> "<n" + i + "/>").collect(Collectors.joining());

        Map.of("<a>".repeat(200), "200 levels", names, "100000 different names")
                .forEach((content, limit) -> assertThatThrownBy(() -> KmlReader.read(
                                new BufferedReader(new StringReader("<kml>" + content)), "KML", new FeatureCollector()))
                        .hasMessageContaining(limit));
    }

    @Test
    void refusesAnEndlessAttributeOutsideAnArchiveToo() {
        BufferedReader text = new BufferedReader(new InputStreamReader(endless("<kml a='"), StandardCharsets.UTF_8));

        assertThatThrownBy(() -> KmlReader.read(text, "KML", new FeatureCollector()))
                .hasMessageContaining("limit of 32 MiB");
    }

    /** Each takes little room by its points and much by the rest; there is room for a thousand points. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<kml>|<Placemark><description>TEXT</description><Point><coordinates>5,45</coordinates></Point></Placemark>|10",
                "<kml><Placemark>|<Polygon/>|400",
                "<kml><Placemark>|<Data name='a'><value>TEXT</value></Data>|10"
            })
    void textAndEmptyShapesCountTowardTheRoomForPoints(String opening, String part, int times) {
        FeatureCollector nearlyFull = new FeatureCollector();
        nearlyFull.reserve(FeatureCollector.MOST_POINTS - 1000);
        String kml = opening + part.replace("TEXT", "x".repeat(10_000)).repeat(times);

        assertThatThrownBy(() -> KmlReader.read(new BufferedReader(new StringReader(kml)), "KML", nearlyFull))
                .hasMessageContaining("points that fit in memory");
    }

    /** From Java 24 on, the platform stops by default at 100,000 of these. */
    @Test
    void readsDescriptionsFullOfEscapedHtml() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.kml"),
                "<kml><Placemark><description>" + "&lt;br&gt;".repeat(60_000)
                        + "</description><Point><coordinates>5,45</coordinates></Point></Placemark></kml>");

        assertThat(VectorFiles.open(file, null).all().get(0).attribute("description"))
                .contains("<br>".repeat(60_000));
    }

    private static InputStream endless(String start) {
        return new SequenceInputStream(
                new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8)), new InputStream() {
                    @Override
                    public int read() {
                        return 'x';
                    }

                    @Override
                    public int read(byte[] bytes, int offset, int length) {
                        Arrays.fill(bytes, offset, offset + length, (byte) 'x');
                        return length;
                    }
                });
    }
}
