package org.commshed.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.Area;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.raster.GeoTiffWriter;
import org.commshed.raster.Grid;
import org.commshed.result.Results;
import org.commshed.storage.AtomicFiles;
import org.commshed.table.TableFiles;
import org.commshed.task.Progress;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One cell in free space that gives −94 dBm at 2 km, and is computed to 3 km. */
class StatisticsTest {
    private static final LatLon HOME = new LatLon(48, 9.2);
    private static final ResultDefinition LEVEL = ResultDefinition.of(ResultKind.LEVEL);

    private final Project project = Worlds.project(
            Worlds.freeSpace(),
            3,
            30,
            List.of(HOME),
            Worlds.isotropic(1)
                    .name("=1+1")
                    .powerDbm(-94 + Worlds.freeSpaceDb(2000))
                    .build());
    private final Results results = new Results(new CoverageEngine(Catalog.installed()), project, Worlds.plain(HOME));

    @TempDir
    Path folder;

    /** −90 dBm is reached at 2 km × 10^(−4/20). */
    @Test
    void areasAreThoseOfTheCircles() {
        Statistics counted = Statistics.of(results, LEVEL, null, Progress.NONE);

        assertThat(counted.total().whole().areaKm2()).isCloseTo(9 * Math.PI, within(0.06));
        assertThat(counted.total().covered().areaKm2()).isCloseTo(4 * Math.PI, within(0.03));
        assertThat(counted.byThreshold())
                .filteredOn(line -> line.key() == -90)
                .singleElement()
                .satisfies(line -> assertThat(line.covered().areaKm2()).isCloseTo(5.003, within(0.03)));
        assertThat(counted.histogram())
                .filteredOn(bin -> bin.from() == -90)
                .singleElement()
                .satisfies(bin -> assertThat(bin.cumulative().areaKm2()).isCloseTo(5.003, within(0.03)));
        assertThat(counted.byCell().get(0).areaPercent()).isCloseTo(400 / 9.0, within(0.2));
    }

    /** A square of 5 km with the site at its corner holds a quarter of the circle, and ground that is not reached. */
    @Test
    void aPolygonCountsGroundThatNoCellReaches() {
        Statistics counted = Statistics.of(results, LEVEL, Region.of(square()), Progress.NONE);

        assertThat(counted.total().whole().areaKm2()).isCloseTo(25, within(0.3));
        assertThat(counted.total().covered().areaKm2()).isCloseTo(Math.PI, within(0.08));
    }

    /** The raster has 10 people in each cell of 100 m, so 1000 to the square kilometre. */
    @Test
    void peopleAndClassesAreCounted() {
        Lattice lattice = new Lattice(Projection.utmAt(HOME), 100);
        Extent extent = Extent.around(lattice, lattice.pixel(HOME), 50);
        List<Layer> layers =
                List.of(constant(Layer.Kind.POPULATION, extent, 10), constant(Layer.Kind.TERRAIN, extent, 100));
        ClutterClass town = Clutter.DEFAULT.classes().get(3);
        Project classed = project.withClutter(Clutter.DEFAULT
                .withUse(ClutterUse.NONE)
                .withAreas(List.of(new ClutterArea("Town", square(), town.id()))));

        Statistics counted =
                Statistics.of(new Results(results.engine(), classed, Geodata.open(layers)), LEVEL, null, Progress.NONE);

        assertThat(counted.total().covered().people()).isCloseTo(4000 * Math.PI, within(40.0));
        assertThat(counted.byClass()).extracting(Statistics.Line::name).containsExactly("Unknown", town.name());
        assertThat(counted.byClass().get(1).covered().people()).isCloseTo(1000 * Math.PI, within(80.0));
    }

    @Test
    void namesStayTextInTheExport() throws IOException {
        TableFiles.write(
                folder.resolve("out.csv"),
                Statistics.of(results, LEVEL, null, Progress.NONE).sheets());

        assertThat(Files.readString(folder.resolve("out.csv"))).contains("\n'=1+1,28.", "\n-94,-93,");
    }

    private Layer constant(Layer.Kind kind, Extent extent, float value) {
        float[] values = new float[extent.size()];
        Arrays.fill(values, value);
        Path file = folder.resolve(kind + ".tif");
        AtomicFiles.write(file, draft -> GeoTiffWriter.write(Grid.of(extent, values), draft));
        return Layer.of(kind, file);
    }

    private static Area square() {
        return new Area(
                List.of(HOME, HOME.travel(0, 5000), HOME.travel(0, 5000).travel(90, 5000), HOME.travel(90, 5000)));
    }
}
