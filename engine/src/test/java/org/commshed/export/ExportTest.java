package org.commshed.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.map.Legend;
import org.commshed.map.MapSheet;
import org.commshed.network.Site;
import org.commshed.raster.Grid;
import org.commshed.storage.AtomicFiles;
import org.commshed.terrain.Terrain;
import org.commshed.testing.TestData;
import org.commshed.testing.Towns;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every format is read back by GDAL. */
class ExportTest {
    private static final Legend LEGEND = new Legend(
            "Level",
            List.of(
                    new Legend.Entry(1, Double.POSITIVE_INFINITY, 0xc80000, "high"),
                    new Legend.Entry(0, 1, 0x0000c8, "low")),
            false);

    @TempDir
    Path folder;

    private static Extent around(LatLon centre, double resolutionM, int reach) {
        Lattice lattice = new Lattice(Projection.utmAt(centre), resolutionM);
        return Extent.around(lattice, lattice.pixel(centre), reach);
    }

    private static Export export(Extent extent, float[] values) {
        Site site = new Site(
                1,
                "<b>R&D</b>",
                extent.bounds().centre(),
                List.of(Worlds.isotropic(1).build()));
        return new Export("Plan 'A'", Grid.of(extent, values), LEGEND, List.of(site), List.of("© Someone"));
    }

    @ParameterizedTest
    @CsvSource({"a.tif, 1, 0", "a.png, 200, 0", "a.kmz, 200, 0"})
    void aMarkedPixelOfAWideOverlayAt60NorthLandsOnItsPlace(String name, double marked, double other) {
        Extent extent = around(new LatLon(60, 11.9), 100, 500);
        float[] values = new float[extent.size()];
        values[300 * extent.width() + 950] = 1;
        Path file = folder.resolve(name);
        export(extent, values).write(file);
        for (int[] step : new int[][] {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            LatLon at = extent.position(950 + step[0], 300 + step[1]);
            double[] read = Towns.numbers(
                    TestData.run("gdallocationinfo", "-valonly", "-b", 1, "-wgs84", file, at.lonDeg(), at.latDeg()));
            assertThat(read).containsExactly(step[0] == 0 && step[1] == 0 ? marked : other);
        }
        if (!name.endsWith("kmz")) {
            assertThat(TestData.run("gdalinfo", file)).contains("© Someone", "32632");
        }
    }

    @Test
    void aKmzHasItsSitesAsTextAndItsLegend() throws IOException {
        Extent extent = around(new LatLon(-16.8, 180), 100, 20);
        Path file = folder.resolve("a.kmz");
        export(extent, new float[extent.size()]).write(file);
        assertThat(TestData.run("ogrinfo", "-al", file)).contains("<b>R&D</b>", "POINT Z");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsExactly("doc.kml", "result-0.png", "result-1.png", "legend.png");
            assertThat(zip.getInputStream(zip.getEntry("doc.kml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("© Someone");
            assertThat(ImageIO.read(zip.getInputStream(zip.getEntry("legend.png")))
                            .getWidth())
                    .isBetween(50, 300);
        }
    }

    /** Noise has every way in which rings can touch and nest. */
    @ParameterizedTest
    @CsvSource({"a.geojson, 60, 11.9", "a.gpkg, 60, 11.9", "b.geojson, -16.8, 180", "b.gpkg, -16.8, 180"})
    void contoursAreValidAndHaveTheAreaOfTheirPixels(String name, double lat, double lon) {
        Extent extent = around(new LatLon(lat, lon), 100, 25);
        float[] values = new float[extent.size()];
        Random random = new Random(3);
        IntStream.range(0, values.length)
                .forEach(i -> values[i] = random.nextInt(10) == 0 ? Float.NaN : random.nextInt(3));
        Path file = folder.resolve(name);
        export(extent, values).write(file);
        String shape = name.endsWith("gpkg") ? "geom" : "geometry";
        String valid = "SELECT ST_IsValid(" + shape + ") AND ST_MaxX(" + shape + ") <= 180 AS valid FROM contours";
        assertThat(Towns.numbers(
                        TestData.run("ogr2ogr", "-f", "CSV", "/vsistdout/", file, "-dialect", "sqlite", "-sql", valid)))
                .containsExactly(1, 1);
        Path projected = folder.resolve("projected.shp");
        TestData.run(
                "ogr2ogr",
                "-select",
                "label",
                "-t_srs",
                "EPSG:" + extent.lattice().projection().epsg().orElseThrow(),
                projected,
                file);
        double[] areaM2 = Towns.numbers(TestData.run(
                "ogr2ogr",
                "-f",
                "CSV",
                "/vsistdout/",
                projected,
                "-sql",
                "SELECT OGR_GEOM_AREA FROM projected WHERE label = 'high'"));
        long high =
                IntStream.range(0, values.length).filter(i -> values[i] >= 1).count();
        assertThat(areaM2[0] / 1e4).isCloseTo((double) high, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"a.png, 4", "a.geojson, 16", "a.gpkg, 16"})
    void aResultJustOverAThirdOfTheHeapIsRefusedAndLeavesNoFile(String name, int bytesPerPixel) {
        int side = (int) Math.sqrt(Runtime.getRuntime().maxMemory() / 3.0 / bytesPerPixel) + 1;
        Grid empty = new Grid(
                new Extent(new Lattice(Projection.ofEpsg(32632), 1), 500_000, -5_000_000, side, side), Map.of());

        assertThatThrownBy(() -> new Export("A", empty, LEGEND, List.of(), List.of()).write(folder.resolve(name)))
                .hasMessageContainingAll(name, "million pixels that fit in memory", "GeoTIFF");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSheetsWorldFilePlacesIt() {
        Extent extent = around(new LatLon(60, 11.9), 100, 50);
        MapSheet sheet =
                new MapSheet("A", "B", Terrain.NONE, Grid.of(extent, new float[extent.size()]), LEGEND, List.of());
        Path file = folder.resolve("sheet.png");
        try (AtomicFiles files = new AtomicFiles()) {
            Export.addSheet(files, file, sheet);
            files.commit();
        }
        LatLon at = sheet.wholeView().position(1200.4, 299.6);
        assertThat(TestData.run("gdallocationinfo", "-wgs84", file, at.lonDeg(), at.latDeg()))
                .contains("(1200P,300L)");
    }

    @Test
    void anUnknownExtensionWritesNothing() {
        Extent extent = around(new LatLon(0, 0), 100, 2);
        assertThatThrownBy(() -> export(extent, new float[extent.size()]).write(folder.resolve("a.jpg")))
                .hasMessageContaining(".kmz");
        assertThat(folder).isEmptyDirectory();
    }
}
