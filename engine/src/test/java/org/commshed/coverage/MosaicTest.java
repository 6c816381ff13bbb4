package org.commshed.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commshed.building.Buildings;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.map.MapView;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.ProjectDigest;
import org.commshed.project.ProjectFolder;
import org.commshed.raster.GeoTiffWriter;
import org.commshed.raster.Grid;
import org.commshed.raster.Pixels;
import org.commshed.raster.RasterFiles;
import org.commshed.raster.RasterWindow;
import org.commshed.storage.AtomicFiles;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.commshed.testing.Damage;
import org.commshed.testing.TestData;
import org.commshed.testing.Towns;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MosaicTest {
    private static final Project SAVED = new ProjectFolder(TestData.own("sample-projects/jacksboro")).read();
    private final Project project = SAVED.withCoverage(SAVED.coverage().withSize(8, 60));
    private final Calculation calculation =
            new CoverageEngine(Catalog.installed()).calculate(project, Geodata.open(SAVED.layers()));

    @TempDir
    Path folder;

    @Test
    void squaresGiveWhatMemoryGives() {
        Mosaic mosaic = Mosaic.compute(calculation, folder, 256, Progress.NONE);

        Coverage whole = calculation.coverage(Progress.NONE);
        assertThat(values(mosaic.levelDbm())).isEqualTo(values(whole.levelDbm()));
        assertThat(values(mosaic.server())).isEqualTo(values(whole.server()));
        assertThat(values(mosaic.sinrDb())).isEqualTo(values(calculation.sinrDb(Progress.NONE)));
        assertThat(mosaic.summary().coveredKm2()).isEqualTo(whole.coveredKm2()).isPositive();
        assertThat(mosaic.summary().warnings()).isEqualTo(whole.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hata", "itm"})
    void squaresGiveWhatMemoryGivesAmongClutter(String model) {
        LatLon centre = new LatLon(36.5567, -84.2415);
        Terrain hills = Terrain.open(List.of(TestData.sampleTerrain()));
        Geodata wooded = Geodata.of(
                hills, Towns.cover(centre, 0.04, at -> hills.elevationM(at) > 700 ? 10 : 30), Buildings.NONE);
        Calculation one = calculation.engine().calculate(Worlds.project(Propagation.of(model), 3, 20, centre), wooded);

        assertThat(values(Mosaic.compute(one, folder, 256, Progress.NONE).levelDbm()))
                .isEqualTo(values(one.coverage(Progress.NONE).levelDbm()));
    }

    @Test
    void aSecondRunKeepsWholeSquaresAndRebuildsDamagedOnes() throws IOException {
        float[] first =
                values(Mosaic.compute(calculation, folder, 256, Progress.NONE).levelDbm());
        File[] squares = folder.toFile().listFiles();
        Files.delete(squares[0].toPath());
        try (RandomAccessFile damaged = new RandomAccessFile(squares[1], "rw")) {
            damaged.writeLong(12_345);
        }

        Mosaic again = Mosaic.compute(calculation, folder, 256, Progress.NONE);

        assertThat(again.resumedSquares()).isEqualTo(squares.length - 2).isPositive();
        assertThat(values(again.levelDbm())).isEqualTo(first);
    }

    @Test
    void aSquareWithSeededDamageIsComputedAgain() throws IOException {
        LatLon edge = new LatLon(50.2, 9);
        Calculation small = calculation
                .engine()
                .calculate(Worlds.project(Worlds.freeSpace(), 0.3, 30, edge), Worlds.ground(edge, 0.002, at -> 100));
        Mosaic.compute(small, folder, 256, Progress.NONE);
        File[] squares = folder.toFile().listFiles();
        Path square = squares[0].toPath();
        byte[] whole = Files.readAllBytes(square);

        for (byte[] bytes : Damage.to(whole, 30)) {
            AtomicFiles.write(square, draft -> Files.write(draft, bytes));
            assertThat(Mosaic.compute(small, folder, 256, Progress.NONE).resumedSquares())
                    .isEqualTo(squares.length - 1);
            assertThat(square).hasBinaryContent(whole);
        }
        Damage.lengthen(square);
        Mosaic.compute(small, folder, 256, Progress.NONE);
        assertThat(square).hasBinaryContent(whole);
    }

    @Test
    void anyEditChangesTheDigest() {
        assertThat(ProjectDigest.of(project))
                .isEqualTo(ProjectDigest.of(SAVED.withCoverage(project.coverage())))
                .isNotEqualTo(ProjectDigest.of(SAVED));
    }

    /** A Shapefile's heights are in its .dbf. */
    @Test
    void aChangedCompanionOfADataFileChangesTheDigest() throws IOException {
        Project built = project.withLayers(List.of(
                Layer.of(Layer.Kind.BUILDING_FOOTPRINTS, Files.writeString(folder.resolve("town.shp"), "shapes"))));
        Files.writeString(folder.resolve("town.dbf"), "9");
        String before = ProjectDigest.of(built);

        Files.writeString(folder.resolve("town.dbf"), "90");

        assertThat(ProjectDigest.of(built)).isNotEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(doubles = {179.95, 180, -179.95})
    void aWindowShowsBothSidesOfThe180thMeridian(double lonDeg) throws IOException {
        Lattice lattice = new Lattice(Projection.ofEpsg(32760), 50);
        Extent extent = Extent.around(lattice, lattice.pixel(new LatLon(-16.8, 180)), 200);
        GeoTiffWriter.write(Grid.of(extent, new float[extent.size()]), folder.resolve("level.tif"));
        LatLon place = new LatLon(-16.8, lonDeg);

        Grid seen = RasterWindow.of(
                        RasterFiles.open(folder.resolve("level.tif")).get(0),
                        MapView.fitting(Bounds.around(place, 3000), 300, 300),
                        50,
                        Progress.NONE)
                .orElseThrow();

        assertThat(List.of(seen.at(place.travel(90, 2900)), seen.at(place.travel(270, 2900))))
                .containsOnly(0f);
    }

    @Test
    void aWindowOnTheWrittenFileShowsItsValues() throws IOException {
        Grid level = calculation.coverage(Progress.NONE).levelDbm();
        GeoTiffWriter.write(level, folder.resolve("level.tif"));
        LatLon place = new LatLon(36.68, -84.2);

        Grid seen = RasterWindow.of(
                        RasterFiles.open(folder.resolve("level.tif")).get(0),
                        MapView.fitting(Bounds.around(place, 2000), 400, 300),
                        15,
                        Progress.NONE)
                .orElseThrow();

        assertThat(seen.at(place)).isFinite().isEqualTo(level.at(place));
    }

    private static float[] values(Pixels pixels) {
        float[] values = new float[pixels.extent().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    pixels.at(i % pixels.extent().width(), i / pixels.extent().width());
        }
        return values;
    }
}
