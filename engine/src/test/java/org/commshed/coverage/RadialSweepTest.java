package org.commshed.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.network.Receiver;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.commshed.testing.TestData;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadialSweepTest {
    private static final LatLon RIDGE = new LatLon(36.5567, -84.2415);

    private final Catalog catalog = Catalog.installed();
    private final CoverageEngine engine = new CoverageEngine(catalog);
    private final Geodata jacksboro = Geodata.of(Terrain.open(List.of(TestData.sampleTerrain())));

    @ParameterizedTest
    @CsvSource({"free-space, 10, 30", "hata, 10, 30", "free-space, 1.5, 30", "hata, 1.5, 30"})
    void agreesWithFreshProfilesToItsPixelCentres(String model, double rxHeightM, double resolutionM) {
        Project project = Worlds.project(Propagation.of(model), 11, resolutionM, RIDGE)
                .withReceiver(Receiver.HANDSET.withHeightM(rxHeightM));
        Grid map = engine.calculate(project, jacksboro).lossDb(Progress.NONE);
        Predictor link = catalog.predictor(project.propagation(), 900, 30, rxHeightM);
        Random random = new Random(1);

        List<Double> differences = new ArrayList<>();
        while (differences.size() < 1500) {
            int x = random.nextInt(map.extent().width());
            int y = random.nextInt(map.extent().height());
            if (!Float.isNaN(map.at(x, y))) {
                differences.add(Math.abs(map.at(x, y)
                        - link.predict(jacksboro.profile(RIDGE, map.extent().position(x, y)))
                                .lossDb()));
            }
        }

        Collections.sort(differences);
        System.out.printf(
                Locale.ROOT,
                "Map against links, %s to %s m: median %.2f dB, 90th percentile %.2f dB%n",
                model,
                rxHeightM,
                differences.get(750),
                differences.get(1350));
        assertThat(differences.get(750)).isLessThanOrEqualTo(0.3);
        assertThat(differences.get(1350)).isLessThanOrEqualTo(2);
    }

    /** Each quadrant, the far north, a zone's edge, the equator and both meridians that matter; and a pixel's very centre. */
    @ParameterizedTest
    @CsvSource({
        "36.5, -84.2",
        "-28.8, -71",
        "-33.9, 151.2",
        "70, 23.99",
        "0.001, 6",
        "51.5, -0.001",
        "-16.8, 179.995",
        "0.000135709, 3.000134796"
    })
    void everyPixelInTheRadiusHasTheLossAtItsTrueDistance(double lat, double lon) {
        LatLon site = new LatLon(lat, lon);
        Grid map = engine.calculate(
                        Worlds.project(Worlds.freeSpace(), 3, 30, site), Worlds.ground(site, 0.04, at -> 100))
                .lossDb(Progress.NONE);

        double worstDb = 0;
        for (int y = 0; y < map.extent().height(); y++) {
            for (int x = 0; x < map.extent().width(); x++) {
                double distanceM = site.distanceM(map.extent().position(x, y));
                if (distanceM < 2999.5) {
                    worstDb = Math.max(
                            worstDb,
                            Math.abs(map.at(x, y) - Worlds.freeSpaceDb(Math.hypot(Math.max(15, distanceM), 28.5))));
                } else if (distanceM > 3000.5) {
                    assertThat(map.at(x, y)).isNaN();
                }
            }
        }
        assertThat(worstDb).isLessThan(0.01);
    }

    @Test
    void doesNotDependOnTheNumberOfThreads() throws Exception {
        Project project = Worlds.project(Propagation.of("hata").withDiffraction("deygout"), 5, 30, RIDGE);
        List<List<Float>> results = new ArrayList<>();
        for (int threads : new int[] {1, 7}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            List<Float> values = new ArrayList<>();
            pool.submit(() -> new CoverageEngine(catalog)
                            .calculate(project, jacksboro)
                            .lossDb(Progress.NONE))
                    .get()
                    .forEach((x, y, value) -> values.add(value));
            pool.shutdown();
            results.add(values);
        }

        assertThat(results.get(0).equals(results.get(1))).isTrue();
        assertThat(results.get(0)).hasSizeGreaterThan(80_000);
    }

    @Test
    void groundBehindAHoleIsNoDataAndTheTileIsNamed() {
        LatLon site = new LatLon(50.5, 11.5);
        LatLon hole = site.travel(90, 2000);
        Geodata ground = Worlds.ground(site, 0.06, at -> at.distanceM(hole) < 600 ? Double.NaN : 100);

        Coverage coverage = engine.calculate(Worlds.project(Worlds.freeSpace(), 5, 30, site), ground)
                .coverage(Progress.NONE);

        assertThat(coverage.levelDbm().at(hole)).isInfinite();
        assertThat(coverage.levelDbm().at(site.travel(90, 4000))).isInfinite();
        assertThat(coverage.levelDbm().at(site.travel(270, 4000))).isFinite();
        assertThat(coverage.warnings())
                .singleElement()
                .asString()
                .contains(coverage.pixelsWithoutTerrain() + " of", "N50E011");
    }

    @Test
    void stopsWhenCancelledAndCachesNothing() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Progress impatient = new Progress() {
            @Override
            public void report(double fraction) {
                cancelled.compareAndSet(false, fraction > 0.3);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
        Calculation calculation = engine.calculate(Worlds.project(Propagation.of("hata"), 8, 30, RIDGE), jacksboro);

        assertThatThrownBy(() -> calculation.coverage(impatient)).isInstanceOf(CancellationException.class);
        assertThat(engine.sweeps()).isZero();
    }
}
