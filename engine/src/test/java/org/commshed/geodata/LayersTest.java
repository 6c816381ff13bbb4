package org.commshed.geodata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commshed.building.Buildings;
import org.commshed.clutter.ClassTables;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterUse;
import org.commshed.clutter.Cover;
import org.commshed.clutter.CoverScheme;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geo.MissingCoordinateSystem;
import org.commshed.geo.Projection;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.raster.RasterFiles;
import org.commshed.storage.FileProblem;
import org.commshed.terrain.Terrain;
import org.commshed.testing.TestData;
import org.commshed.testing.Towns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
    private static final String GRID = "ncols 3\nnrows 2\nxllcorner 500000\nyllcorner 5000000\ncellsize 100\n";
    private static final LatLon TOP_LEFT = Projection.ofEpsg(32632).unproject(500_050, 5_000_150);
    private static final LatLon BOTTOM_RIGHT = Projection.ofEpsg(32632).unproject(500_250, 5_000_050);
    private static final LayerOptions UTM = LayerOptions.AUTOMATIC.withAssumedEpsg(32632);

    @TempDir
    Path folder;

    private Layer grid(Layer.Kind kind, String name, String values, LayerOptions options) throws IOException {
        return Layer.of(kind, Files.writeString(folder.resolve(name), GRID + values))
                .withOptions(options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-8|ncols 3/nrows 2/xllcorner 500000/yllcorner 5000000/cellsize 100/1.5 2 3/4 5 6",
                "UTF-16|NCOLS 3/NROWS 2/XLLCENTER 500050/YLLCENTER 5000050/DX 100/DY 100/NODATA_value -1/1,5 2/3 4/5/6/"
            })
    void readsAsciiGridsAsTheyAreSaved(String charset, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("grid.txt"), text.replace("/", "\r\n"), Charset.forName(charset));
        Terrain terrain =
                Geodata.open(List.of(Proposal.of(file, 32632).layer())).terrain();
        assertThat(terrain.elevationsM(List.of(TOP_LEFT, BOTTOM_RIGHT)))
                .containsExactly(new double[] {1.5, 6}, within(1e-3));
    }

    @Test
    void asksForACoordinateSystemThatIsMissing() throws IOException {
        Path ascii = grid(Layer.Kind.TERRAIN, "a.asc", "1 2 3 4 5 6", UTM).path();
        Path tiff = folder.resolve("a.tif");
        TestData.run("gdal_translate", "-q", ascii, tiff);
        for (Path file : List.of(ascii, tiff)) {
            assertThatThrownBy(() -> Proposal.of(file, null))
                    .isInstanceOf(MissingCoordinateSystem.class)
                    .hasMessageContaining(file.toString());
            assertThat(Proposal.of(file, 32632).bounds().contains(TOP_LEFT)).isTrue();
        }
    }

    /** ESRI's text names no shift; the reference is PROJ's, which may choose another of a datum's transformations. */
    @ParameterizedTest
    @CsvSource({
        "27700, 340425, 129925",
        "23031, 430000, 4580000",
        "31467, 3500000, 5500000",
        "28992, 120000, 487000",
        "31370, 150000, 170000",
        "31256, 0, 340000",
        "32632, 500000, 5000000",
        "2263, 990000, 200000"
    })
    void anEsriPrjGetsItsDatumShift(int epsg, double x, double y) throws IOException {
        Path ascii = Files.writeString(
                folder.resolve("a.asc"), "ncols 1\nnrows 1\nxllcenter " + x + "\nyllcenter " + y + "\ncellsize 1\n5\n");
        Files.writeString(
                folder.resolve("a.prj"),
                TestData.run("gdalsrsinfo", "--single-line", "-o", "wkt_esri", "EPSG:" + epsg));
        double[] expected = Towns.numbers(TestData.run(
                "sh", "-c", "echo " + x + " " + y + " | gdaltransform -s_srs EPSG:" + epsg + " -t_srs EPSG:4326"));
        assertThat(RasterFiles.open(ascii)
                        .get(0)
                        .placement()
                        .position(0, 0)
                        .distanceM(new LatLon(expected[1], expected[0])))
                .isLessThan(10);
    }

    @ParameterizedTest
    @ValueSource(ints = {5514, 27572})
    void anEsriPrjThatWouldBeMisreadAsksForTheCode(int epsg) throws IOException {
        Path ascii = grid(Layer.Kind.TERRAIN, "a.asc", "1 2 3 4 5 6", UTM).path();
        Files.writeString(
                folder.resolve("a.prj"),
                TestData.run("gdalsrsinfo", "--single-line", "-o", "wkt_esri", "EPSG:" + epsg));
        assertThatThrownBy(() -> RasterFiles.open(ascii)).isInstanceOf(MissingCoordinateSystem.class);
    }

    @Test
    void aHeightUnitOverridesWhatTheFileDeclares() throws IOException {
        Layer feet = grid(Layer.Kind.TERRAIN, "a.asc", "1000 2 3 4 5 6", UTM.withHeightUnit(HeightUnit.FEET));
        assertThat(Geodata.open(List.of(feet)).terrain().elevationM(TOP_LEFT)).isCloseTo(304.8, within(0.01));
        Path tiff = folder.resolve("a.tif");
        TestData.run("gdal_translate", "-q", "-a_srs", "EPSG:32632+8228", feet.path(), tiff);
        Layer declared = Layer.of(Layer.Kind.TERRAIN, tiff);
        assertThat(Geodata.open(List.of(declared)).terrain().elevationM(TOP_LEFT))
                .isCloseTo(304.8, within(0.01));
        assertThat(Geodata.open(List.of(declared.withOptions(UTM.withHeightUnit(HeightUnit.METRES))))
                        .terrain()
                        .elevationM(TOP_LEFT))
                .isCloseTo(1000, within(0.01));
    }

    @Test
    void earlierClutterWinsAndDrawnAreasWinOverAll() throws IOException {
        Layer own = grid(Layer.Kind.CLUTTER, "own.asc", "3 3 3 3 3 -9999", UTM.withClassIdsByCode(Map.of(3, 16)));
        Layer corine = grid(Layer.Kind.CLUTTER, "b.asc", "311 311 311 512 512 112", UTM);
        Geodata geodata = Geodata.open(List.of(own, corine));
        assertThat(Stream.of(TOP_LEFT, BOTTOM_RIGHT)
                        .map(at -> geodata.classifier(Clutter.DEFAULT)
                                .at(at)
                                .orElseThrow()
                                .name()))
                .containsExactly("Dense urban", "Suburban");
        Clutter drawn = Clutter.DEFAULT
                .withAreas(List.of(new ClutterArea(
                        "Park", new Area(Bounds.around(TOP_LEFT, 30).corners()), 11)))
                .withTable(ClassTables.ASTRIX);
        assertThat(drawn.classes()).hasSize(18);
        assertThat(Stream.of(TOP_LEFT, BOTTOM_RIGHT)
                        .map(at ->
                                geodata.classifier(drawn).at(at).orElseThrow().name()))
                .containsExactly("Park", "Suburban area");
    }

    @Test
    void smallCodesAreCorineOnlyByName() throws IOException {
        Layer named = grid(Layer.Kind.CLUTTER, "U2018_CLC2018.asc", "1 2 12 23 41 44", UTM);
        assertThat(Geodata.open(List.of(named))
                        .classifier(Clutter.DEFAULT)
                        .at(BOTTOM_RIGHT)
                        .orElseThrow()
                        .cover())
                .isEqualTo(Cover.SEA);
        Layer nameless = grid(Layer.Kind.CLUTTER, "clutter.asc", "1 2 12 23 41 44", UTM);
        assertThat(Proposal.of(nameless.path(), 32632).assumptions())
                .anyMatch(text -> text.contains("no known scheme"));
        assertThatThrownBy(() -> Geodata.open(List.of(nameless)))
                .hasMessageContaining("clutter.asc")
                .hasMessageContaining("which class each code");
    }

    @Test
    void readsBuildingHeightsFromARaster() throws IOException {
        Layer layer = Proposal.of(
                        grid(Layer.Kind.TERRAIN, "building_heights.asc", "12 0 0 0 0 -9999", UTM)
                                .path(),
                        32632)
                .layer();
        Buildings buildings = Geodata.open(List.of(layer)).buildings();
        assertThat(Stream.of(TOP_LEFT, BOTTOM_RIGHT, TOP_LEFT.travel(0, 500)).map(buildings::heightM))
                .containsExactly(12.0, 0.0, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ascii-grid/ST42.asc",
                "sao-tome/n00_e006_3arc_v2.dt1",
                "zion/nlcd2011.tif",
                "buildings/helsinki-osm.geojson",
                "buildings/lorient.shp"
            })
    void aTruncatedFileOrAWebPageIsNamedWithItsCause(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Towns.file(name));
        Path file = Files.write(folder.resolve(Towns.file(name).getFileName()), Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> Proposal.of(file, 2154))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining(file.toString())
                .hasMessageContaining("cut short");
        Files.writeString(file, "<!DOCTYPE html><html><body>Not found</body></html>");
        assertThatThrownBy(() -> Proposal.of(file, 2154))
                .hasMessageContaining(file.toString())
                .hasMessageContaining("web page");
    }

    @Test
    void aBadValueIsNamedWithItsLine() throws IOException {
        Layer layer = grid(Layer.Kind.TERRAIN, "a.asc", "1 2 3\n4 x 6\n", UTM);
        assertThatThrownBy(() -> Geodata.open(List.of(layer)))
                .hasMessageEndingWith("a.asc: line 7: 'x' is not a number");
    }

    @Test
    void findsMovedFilesWithTheirSiblings() throws IOException {
        Path moved = Files.createDirectories(folder.resolve("new/data/cover"));
        Path terrain = Files.createFile(moved.resolveSibling("hills.tif"));
        Path cover = Files.createFile(moved.resolve("map.tif"));
        Files.createFile(folder.resolve("map.tif"));
        List<Layer> layers = Stream.of("old/data/hills.tif", "old/data/cover/map.tif", "gone.tif")
                .map(name -> Layer.of(Layer.Kind.TERRAIN, folder.resolve(name)))
                .toList();
        assertThat(Relocation.find(layers, layers.get(0), folder))
                .extracting(Layer::path)
                .containsExactly(terrain, cover, folder.resolve("gone.tif"));
        assertThatThrownBy(() -> Relocation.find(layers, layers.get(2), folder)).hasMessageContaining("gone.tif");
    }

    @Test
    void aFolderOfTilesIsFoundUnderANewName() throws IOException {
        Path renamed = Files.createDirectory(folder.resolve("renamed"));
        Files.createFile(renamed.resolve("N00E006.hgt"));
        Layer lost = Layer.of(Layer.Kind.TERRAIN, folder.resolve("tiles"));
        assertThat(Relocation.find(List.of(lost), lost, renamed))
                .extracting(Layer::path)
                .containsExactly(renamed);
    }

    @Test
    void layersAndClutterSurviveSaving() throws IOException {
        Layer layer = grid(
                Layer.Kind.CLUTTER,
                "a.asc",
                "",
                UTM.withScheme(CoverScheme.COPERNICUS_100M)
                        .withClassIdsByCode(Map.of(3, 16))
                        .withHeightUnit(HeightUnit.US_SURVEY_FEET));
        Project project = Project.named("Test")
                .withLayers(List.of(layer.withVisible(false).withOpacity(0.25).withAttribution("Me")))
                .withClutter(new Clutter(
                        ClutterUse.CLASS_LOSS,
                        ClassTables.ASTRIX,
                        List.of(new ClutterArea(
                                "A", new Area(Bounds.around(TOP_LEFT, 30).corners()), 5))));
        new ProjectFolder(folder).save(project);
        assertThat(new ProjectFolder(folder).read()).isEqualTo(project);
        assertThat(new ProjectFolder(TestData.own("sample-projects/jacksboro"))
                        .read()
                        .clutter())
                .isEqualTo(Clutter.DEFAULT);
    }
}
