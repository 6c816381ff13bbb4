package org.commshed.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.commshed.building.Buildings;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.model.Environment;
import org.commshed.network.Receiver;
import org.commshed.path.PathPredictor;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.commshed.testing.TestData;
import org.commshed.testing.Towns;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveredSweepTest {
    private static final LatLon RIDGE = new LatLon(36.5567, -84.2415);

    private final Catalog catalog = Catalog.installed();
    private final CoverageEngine engine = new CoverageEngine(catalog);

    /** The bounds are those of maps over bare terrain. */
    @ParameterizedTest
    @CsvSource({"hata, AUTOMATIC, 30", "hata, CLASS_LOSS, 30", "free-space, AUTOMATIC, 30", "free-space, AUTOMATIC, 10"
    })
    void agreesWithSinglePathsOverLandCover(String model, ClutterUse use, double resolutionM) {
        Geodata zion = Geodata.open(List.of(
                Towns.layer(Layer.Kind.TERRAIN, "zion/srtm.tif"),
                Towns.layer(Layer.Kind.CLUTTER, "zion/nlcd2011.tif")));
        double[] errors = errorsDb(
                Worlds.project(Propagation.of(model), 5, resolutionM, new LatLon(37.33, -113.05))
                        .withClutter(Clutter.DEFAULT.withUse(use)),
                zion);
        assertThat(errors[errors.length / 2]).isLessThanOrEqualTo(0.3);
        assertThat(errors[errors.length * 9 / 10]).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"hata, 30", "free-space, 30", "free-space, 5", "walfisch-ikegami, 10"})
    void agreesWithSinglePathsAmongBuildings(String model, double resolutionM) {
        Buildings lorient = Geodata.open(List.of(Towns.layer(Layer.Kind.BUILDING_FOOTPRINTS, "buildings/lorient.shp")))
                .buildings();
        LatLon centre = lorient.bounds().get(0).centre();
        Geodata geodata = Geodata.of(
                Worlds.ground(centre, 0.02, at -> 10).terrain(), Towns.cover(centre, 0.02, at -> 50), lorient);
        double[] errors = errorsDb(Worlds.project(Propagation.of(model), 1.1, resolutionM, centre), geodata);
        assertThat(errors[errors.length / 2]).isLessThanOrEqualTo(0.3);
        assertThat(errors[errors.length * 9 / 10]).isLessThanOrEqualTo(2);
    }

    private double[] errorsDb(Project project, Geodata geodata) {
        Grid map = engine.calculate(project, geodata).lossDb(Progress.NONE);
        PathPredictor paths = new PathPredictor(catalog, geodata, project);
        LatLon site = project.network().sites().get(0).position();
        Random random = new Random(1);
        double[] errors = new double[1000];
        int count = 0;
        while (count < errors.length) {
            int x = random.nextInt(map.extent().width());
            int y = random.nextInt(map.extent().height());
            if (!Float.isNaN(map.at(x, y))) {
                errors[count++] = Math.abs(map.at(x, y)
                        - paths.lossDb(
                                paths.ground(site, map.extent().position(x, y)), project.propagation(), 900, 30, 1.5));
            }
        }
        Arrays.sort(errors);
        System.out.printf(
                Locale.ROOT,
                "Map against paths, %s, %s, %s m: median %.2f dB, 90th percentile %.2f dB, 99th %.2f dB%n",
                project.propagation().model(),
                project.clutter().use(),
                project.coverage().resolutionM(),
                errors[500],
                errors[900],
                errors[990]);
        return errors;
    }

    /** The same hills, cell for cell, about a site on 0°, on 180° and in the south. */
    @ParameterizedTest
    @CsvSource({"36.5567, 0.001", "36.5567, 179.999", "-36.5567, 151"})
    void theSamplesHillsGiveTheSameMapAnywhere(double lat, double lon) {
        Terrain hills = Terrain.open(List.of(TestData.sampleTerrain()));
        LatLon moved = new LatLon(lat, lon);
        Grid[] maps = Stream.of(RIDGE, moved)
                .map(site -> {
                    ToDoubleFunction<LatLon> heightAt = at -> hills.elevationM(new LatLon(
                            RIDGE.latDeg() + at.latDeg() - site.latDeg(),
                            RIDGE.lonDeg() + LatLon.wrap(at.lonDeg() - site.lonDeg())));
                    Geodata geodata = Geodata.of(
                            Worlds.ground(site, 0.04, heightAt).terrain(),
                            Towns.cover(site, 0.04, at -> heightAt.applyAsDouble(at) > 700 ? 10 : 30),
                            Buildings.NONE);
                    return engine.calculate(Worlds.project(Propagation.of("hata"), 4, 15, site), geodata)
                            .lossDb(Progress.NONE);
                })
                .toArray(Grid[]::new);
        Random random = new Random(2);
        double[] errors = DoubleStream.generate(() -> {
                    double azimuth = 360 * random.nextDouble();
                    double distanceM = 3900 * Math.sqrt(random.nextDouble());
                    Point here = maps[0].extent().pixel(RIDGE.travel(azimuth, distanceM));
                    Point there = maps[1].extent().pixel(moved.travel(azimuth, distanceM));
                    return Math.abs(
                            maps[0].interpolated(here.x(), here.y()) - maps[1].interpolated(there.x(), there.y()));
                })
                .limit(2000)
                .sorted()
                .toArray();
        assertThat(errors[1000]).isLessThan(0.3);
        assertThat(errors[1800]).isLessThan(2);
        assertThat(errors[1999]).isFinite();
    }

    @Test
    void onlyWhatChangesTheLossRunsTheModelAgain(@TempDir Path folder) throws IOException {
        Layer terrain = Layer.of(Layer.Kind.TERRAIN, TestData.sampleTerrain());
        Layer overlay = Layer.of(
                Layer.Kind.VECTOR, Files.writeString(folder.resolve("a.geojson"), Towns.block(RIDGE, 0, 50, 9)));
        ClutterArea wood =
                new ClutterArea("Wood", new Area(Bounds.around(RIDGE, 500).corners()), 10);
        Project project = Worlds.project(Propagation.of("hata"), 1, 30, RIDGE)
                .withLayers(List.of(terrain))
                .withClutter(Clutter.DEFAULT.withAreas(List.of(wood)));
        Geodata geodata = Geodata.open(project.layers());
        engine.calculate(project, geodata).coverage(Progress.NONE);
        assertThat(geodata.isFor(List.of(terrain.withName("Other")
                        .withVisible(false)
                        .withOpacity(0.2)
                        .withAttribution("Me"))))
                .isTrue();
        assertThat(geodata.isFor(List.of(overlay, terrain))).isFalse();
        Geodata more = geodata.reopen(List.of(overlay, terrain), (layer, problem) -> {
            throw problem;
        });
        ClutterClass forest = project.clutter().byId(10).orElseThrow();
        assertThat(engine.calculate(
                                project.withClutter(project.clutter()
                                        .withClass(forest.withName("Wald")
                                                .withColour(1)
                                                .withSigmaDb(3))),
                                more)
                        .isWarm())
                .isTrue();
        assertThat(engine.calculate(
                                project.withClutter(
                                        project.clutter().withClass(forest.withEnvironment(Environment.OPEN))),
                                more)
                        .isWarm())
                .isFalse();
    }

    @Test
    void aReceiverOnTheGroundOrAtTheMastsFootGetsAFiniteAnswerAndAWarning() {
        Geodata geodata = Geodata.of(
                Worlds.ground(RIDGE, 0.02, at -> 100).terrain(), Towns.cover(RIDGE, 0.02, at -> 10), Buildings.NONE);
        Project project = Worlds.project(Propagation.of("free-space"), 1, 30, RIDGE)
                .withReceiver(Receiver.HANDSET.withHeightM(0));
        Coverage coverage = engine.calculate(project, geodata).coverage(Progress.NONE);
        assertThat(coverage.levelDbm().count(Double::isFinite)).isEqualTo(coverage.pixels());
        assertThat(coverage.levelDbm().at(RIDGE)).isFinite();
        assertThat(coverage.warnings()).anyMatch(warning -> warning.contains("Receiver height 0 m"));
    }

    @Test
    void hasNoSeamBetweenTwoTiles() {
        Geodata geodata = Geodata.open(List.of(
                Towns.layer(Layer.Kind.TERRAIN, "srtm/N49E011.hgt.zip"),
                Towns.layer(Layer.Kind.TERRAIN, "srtm/N50E011.hgt.zip")));
        Project project = Worlds.project(Propagation.of("hata"), 3, 30, new LatLon(50.001, 11.5));
        assertThat(engine.calculate(project, geodata).coverage(Progress.NONE).pixelsWithoutTerrain())
                .isZero();
        double[] errors = errorsDb(project, geodata);
        assertThat(errors[errors.length * 9 / 10]).isLessThanOrEqualTo(2);
    }

    @Test
    void groundBehindAHoleIsNoDataAndTheCityIsNamedAsUnaccounted() {
        LatLon hole = RIDGE.travel(90, 1500);
        Geodata geodata = Geodata.of(
                Worlds.ground(RIDGE, 0.04, at -> at.distanceM(hole) < 600 ? Double.NaN : 100)
                        .terrain(),
                Towns.cover(RIDGE, 0.04, at -> 50),
                Buildings.NONE);
        Coverage coverage = engine.calculate(Worlds.project(Propagation.of("hata"), 3.5, 30, RIDGE), geodata)
                .coverage(Progress.NONE);
        assertThat(coverage.levelDbm().at(RIDGE.travel(90, 2800))).isInfinite();
        assertThat(coverage.levelDbm().at(RIDGE.travel(270, 2800))).isFinite();
        assertThat(coverage.levelDbm().at(RIDGE)).isFinite();
        assertThat(coverage.warnings()).anyMatch(warning -> warning.contains("no buildings loaded"));
    }
}
