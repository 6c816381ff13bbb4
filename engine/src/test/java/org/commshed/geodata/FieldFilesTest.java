package org.commshed.geodata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.building.Footprints;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.CoverScheme;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.map.LayerPainter;
import org.commshed.map.MapImage;
import org.commshed.map.MapView;
import org.commshed.population.Population;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.raster.Placement;
import org.commshed.raster.Raster;
import org.commshed.raster.RasterFiles;
import org.commshed.raster.RasterValues;
import org.commshed.raster.Sampler;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.commshed.testing.Towns;
import org.commshed.testing.Worlds;
import org.commshed.vector.Feature;
import org.commshed.vector.VectorFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files, against facts that GDAL gave. */
class FieldFilesTest {
    /** The last column is the index, row by row, of the highest cell. */
    @ParameterizedTest
    @CsvSource({
        "ascii-grid/ST42.asc, TERRAIN, 200, 200, 3.8, 97, 0, 208",
        "hispaniola/NASADEM_HGT_n18w072.tif, TERRAIN, 430, 111, 46, 2241, 540, 24768",
        "hispaniola/W080N20_LC100_v3.0.1_2019.tif, CLUTTER, 481, 124, 20, 126, 0, -1",
        "hispaniola/ppp_2020_1km_Aggregated.tif, POPULATION, 57, 15, 6.49494, 986.296, 0, 341",
        "population/burundi_worldpop.tif, POPULATION, 209, 259, 0, 21425, 4777, 25957",
        "projected/olinda_dem_utm25s.tif, TERRAIN, 111, 111, -1, 88, 0, 1117",
        "sao-tome/Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif, TERRAIN, 3600, 3600, -8.3926, 1976.36, 0, 9473550",
        "sao-tome/n00_e006_3arc_v2.dt1, TERRAIN, 1201, 1201, -7, 1979, 4072, 1053927",
        "sao-tome/worldcover-clip.tif, CLUTTER, 4200, 5280, 10, 95, 0, -1",
        "srtm/N42E001.hgt.zip, TERRAIN, 1201, 1201, 349, 3100, 7652, 480878",
        "srtm/N43E007.hgt, TERRAIN, 1201, 1201, -11, 2064, 1595, 6521",
        "srtm/N50E011.hgt.zip, TERRAIN, 1201, 1201, 129, 1044, 8, -1",
        "srtm/N49E011.hgt.zip, TERRAIN, 1201, 1201, 234, 920, 20, -1",
        "srtm/S29W072.hgt.zip, TERRAIN, 1201, 1201, -5, 1899, 21, 1199752",
        "zion/nlcd2011.tif, CLUTTER, 1073, 1359, 11, 95, 0, -1",
        "zion/srtm.tif, TERRAIN, 465, 457, 1024, 2892, 0, 664"
    })
    void rastersHaveTheirFacts(
            String name, Layer.Kind kind, int width, int height, double min, double max, long missing, int top) {
        assertThat(Proposal.of(Towns.file(name), null).layer().kind()).isEqualTo(kind);
        List<Raster> rasters = RasterFiles.open(Towns.file(name));
        RasterValues values = RasterValues.of(rasters, Progress.NONE);
        assertThat(List.of(
                        rasters.get(0).placement().width(),
                        rasters.get(0).placement().height()))
                .containsExactly(width, height);
        assertThat(new double[] {values.min(), values.max()}).containsExactly(new double[] {min, max}, within(0.005));
        assertThat(values.cellsWithoutData()).isEqualTo(missing);
        if (top >= 0) {
            assertThat((double) new Sampler(rasters.get(0)).at(top % width, top / width))
                    .isEqualTo(values.max());
        }
    }

    /** The positions of the projected files' summits are PROJ's; without its datum shift, the British one is 100 m off. */
    @ParameterizedTest
    @CsvSource({
        "ascii-grid/ST42.asc, 51.0655526, -2.8515711, 1, 8",
        "projected/olinda_dem_utm25s.tif, -7.9583930, -34.9100844, 10, 7",
        "sao-tome/n00_e006_3arc_v2.dt1, 0.269166667, 6.54166667, 877, 650",
        "sao-tome/Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif, 0.269166667, 6.54166667, 2631, 1950",
        "population/burundi_worldpop.tif, -3.37916667, 29.3625, 124, 41"
    })
    void rastersLieInTheirPlace(String name, double lat, double lon, int row, int column) {
        assertThat(RasterFiles.open(Towns.file(name))
                        .get(0)
                        .placement()
                        .position(column, row)
                        .distanceM(new LatLon(lat, lon)))
                .isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource({
        "hispaniola/W080N20_LC100_v3.0.1_2019.tif, COPERNICUS_100M, 14, 126, 25829",
        "sao-tome/worldcover-clip.tif, WORLDCOVER, 9, 50, 172971",
        "zion/nlcd2011.tif, NLCD, 14, 42, 564668"
    })
    void schemesAreToldFromTheValuesAlone(
            String name, CoverScheme scheme, int codes, int code, long cells, @TempDir Path folder) throws IOException {
        Path nameless = Files.copy(Towns.file(name), folder.resolve("a.tif"));
        assertThat(Proposal.of(nameless, null).layer().options().scheme()).isEqualTo(scheme);
        assertThat(RasterValues.of(RasterFiles.open(nameless), Progress.NONE).cellsByCode())
                .hasSize(codes)
                .containsEntry(code, cells);
    }

    @ParameterizedTest
    @CsvSource({"lorient.shp, 1701, 1701", "nantes.geojson, 1543, 1508", "helsinki-osm.geojson, 494, 17"})
    void footprintsHaveTheirCounts(String name, int features, int measured) {
        Layer layer = Proposal.of(Towns.file("buildings/" + name), null).layer();
        Footprints footprints =
                Geodata.open(List.of(layer)).dataOf(layer).orElseThrow().footprints();
        assertThat(footprints.features().all().size() + footprints.features().skipped())
                .isEqualTo(features);
        assertThat(footprints.measured()).isEqualTo(measured);
    }

    @ParameterizedTest
    @CsvSource({"lorient.shp, 3, 49.2, 6.40, 223471, 225101", "nantes.geojson, 1, 55.6, 10.54, 353909, 357876"})
    void footprintsHaveTheirHeightsAndPlace(
            String name, double min, double max, double mean, double westM, double eastM) {
        Footprints footprints = new Footprints(VectorFiles.open(Towns.file("buildings/" + name), null), null, null);
        List<Feature> all = footprints.features().all();
        DoubleSummaryStatistics heights = IntStream.range(0, all.size())
                .filter(i -> all.get(i).attribute("height").isPresent())
                .mapToDouble(footprints::heightM)
                .summaryStatistics();
        assertThat(new double[] {heights.getMin(), heights.getMax(), heights.getAverage()})
                .containsExactly(new double[] {min, max, mean}, within(0.01));
        Projection lambert = Projection.ofEpsg(2154);
        DoubleSummaryStatistics eastings = all.stream()
                .flatMap(feature -> Stream.of(feature.geometry().getCoordinates()))
                .mapToDouble(at -> lambert.project(new LatLon(at.y, at.x)).x())
                .summaryStatistics();
        assertThat(new double[] {eastings.getMin(), eastings.getMax()})
                .containsExactly(new double[] {westM, eastM}, within(1.0));
    }

    @Test
    void helsinkiLosesOnlyItsEmptyRings() {
        Footprints footprints =
                new Footprints(VectorFiles.open(Towns.file("buildings/helsinki-osm.geojson"), null), null, null);
        assertThat(footprints.features().warnings()).contains("Rings that enclose nothing were left out: 12");
        assertThat(IntStream.range(0, footprints.features().all().size()).mapToObj(footprints::heightM))
                .contains((double) 12.13f);
    }

    @Test
    void zionsLandCoverLinesUpWithItsTerrain(@TempDir Path folder) {
        Path warped = folder.resolve("warped.tif");
        Placement terrain = RasterFiles.open(Towns.file("zion/srtm.tif")).get(0).placement();
        Bounds box = terrain.bounds();
        TestData.run(
                "gdalwarp",
                "-q",
                "-et",
                0,
                "-r",
                "near",
                "-t_srs",
                "EPSG:4326",
                "-te",
                box.westDeg(),
                box.southDeg(),
                box.eastDeg(),
                box.northDeg(),
                "-ts",
                465,
                457,
                Towns.file("zion/nlcd2011.tif"),
                warped);
        byte[] ours = classes(Towns.file("zion/nlcd2011.tif")).ids(terrain, Progress.NONE);
        byte[] gdals = classes(warped).ids(terrain, Progress.NONE);
        assertThat(IntStream.range(0, ours.length)
                        .filter(i -> ours[i] != gdals[i])
                        .count())
                .isLessThan(ours.length / 200);
        assertThat(IntStream.range(0, ours.length).filter(i -> ours[i] != 0).count())
                .isGreaterThan(ours.length * 9L / 10);
    }

    private static Classifier classes(Path file) {
        return Geodata.open(List.of(Layer.of(Layer.Kind.CLUTTER, file))).classifier(Clutter.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({
        "population/burundi_worldpop.tif, 9131486, 300",
        "population/burundi_worldpop.tif, 9131486, 5000",
        "hispaniola/ppp_2020_1km_Aggregated.tif, 26257, 70"
    })
    void populationKeepsItsSumAndCountsOnce(String name, double people, double resolutionM) {
        List<Raster> raster = RasterFiles.open(Towns.file(name));
        Bounds box = raster.get(0).bounds();
        Extent extent =
                new Area(box.grown(0.05).corners()).extentOn(new Lattice(Projection.utmAt(box.centre()), resolutionM));
        float[] once = new Population(raster).people(extent, Progress.NONE);
        assertThat(IntStream.range(0, once.length).mapToDouble(i -> once[i]).sum())
                .isCloseTo(people, within(0.6 + people * 1e-6));
        float[] twice = new Population(List.of(raster.get(0), raster.get(0))).people(extent, Progress.NONE);
        assertThat(IntStream.range(0, once.length).mapToDouble(i -> twice[i]).sum())
                .isBetween(people - 1, people * 1.06);
    }

    @Test
    void theWholeWorldCoverTileWorksInASmallHeap() {
        String output = TestData.run(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx512m",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName(),
                Towns.file("sao-tome"));
        assertThat(output)
                .contains(
                        "WORLDCOVER",
                        "surface true",
                        "same as the clip true",
                        "Forest",
                        "without terrain 0",
                        "credits 2");
    }

    /** Runs in a process of its own. */
    static final class SmallHeap {
        public static void main(String[] arguments) {
            Path folder = Path.of(arguments[0]);
            Layer cover = Proposal.of(folder.resolve("ESA_WorldCover_10m_2021_v200_N00E006_Map.tif"), null)
                    .layer();
            List<Layer> layers = List.of(
                    cover,
                    Layer.of(Layer.Kind.TERRAIN, folder.resolve("Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif")));
            Geodata geodata = Geodata.open(layers);
            Project project = Worlds.project(Propagation.of("hata"), 12, 30, new LatLon(0.3, 6.65))
                    .withLayers(layers);
            Coverage coverage = new CoverageEngine(Catalog.installed())
                    .calculate(project, geodata)
                    .coverage(Progress.NONE);
            MapView whole = MapView.of(new Bounds(6, 0, 9, 3), 600);
            new LayerPainter(geodata, whole.bounds()).paint(new MapImage(whole, 0), project, false, Progress.NONE);
            Classifier classifier = geodata.classifier(Clutter.DEFAULT);
            Extent extent = coverage.levelDbm().extent();
            byte[] tile = classifier.ids(extent, Progress.NONE);
            byte[] clip = classes(folder.resolve("worldcover-clip.tif")).ids(extent, Progress.NONE);
            System.out.println(cover.options().scheme() + ", surface "
                    + geodata.terrain().hasSurfaceModel() + ", same as the clip " + Arrays.equals(tile, clip) + ", "
                    + classifier.at(new LatLon(0.25, 6.6)).orElseThrow().name() + ", without terrain "
                    + coverage.pixelsWithoutTerrain() + ", credits "
                    + geodata.attribution(layers).size());
        }
    }
}
