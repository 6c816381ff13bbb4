package org.commshed.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.commshed.antenna.AimedAntenna;
import org.commshed.antenna.Antenna;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.model.Trace;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.GeometryCursor;
import org.commshed.raster.GeoTiffWriter;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.commshed.testing.TestData;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of a map's inner loops on the sample's terrain, in nanoseconds for each pixel on one core. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:ActiveProcessorCount=1")
@State(Scope.Thread)
public class InnerLoops {
    private static final LatLon RIDGE = new LatLon(36.5567, -84.2415);
    private static final int RAYS = 90;
    private static final int STEPS = 400;
    private static final double STEP_M = 30;
    private static final int TILE_PIXELS = Extent.TILE * Extent.TILE;

    private final Terrain terrain = Terrain.open(List.of(TestData.sampleTerrain()));
    private final Lattice lattice = new Lattice(Projection.utmAt(RIDGE), STEP_M);
    private final Extent tile =
            Extent.around(lattice, lattice.pixel(RIDGE), 0).tiles().get(0);
    private final AimedAntenna sector = new AimedAntenna(Antenna.SECTOR.pattern(2), 120, 3);
    private final double[][] rays = new double[RAYS][STEPS + 1];
    private Grid heights;
    private Path file;

    /** One model, with a map's shortcuts. */
    @State(Scope.Thread)
    public static class Model implements Trace {
        @Param({"free-space none", "hata delta-bullington", "hata deygout", "itm none", "p1812 none"})
        public String choice;

        private Predictor predictor;
        private GeometryCursor cursor;

        @Setup
        public void prepare() {
            String[] ids = choice.split(" ");
            predictor = Catalog.installed().predictor(Propagation.of(ids[0]).withDiffraction(ids[1]), 900, 30, 1.5);
            cursor = predictor.newCursor(STEPS + 2);
        }

        @Override
        public boolean allowsShortcuts() {
            return true;
        }
    }

    @Setup
    public void prepare() throws IOException {
        for (int ray = 0; ray < RAYS; ray++) {
            double bearingDeg = 360.0 * ray / RAYS;
            Arrays.setAll(rays[ray], step -> terrain.elevationM(RIDGE.travel(bearingDeg, step * STEP_M)));
        }
        if (!Arrays.stream(rays).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new IllegalStateException("A ray leaves the terrain");
        }
        heights = Grid.of(tile, resample());
        file = Files.createTempFile("commshed", ".tif");
    }

    @TearDown
    public void tidy() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    @OperationsPerInvocation(RAYS * STEPS)
    public double sweep(Model model) {
        double sumDb = 0;
        for (double[] ray : rays) {
            model.cursor.startOver(ray, STEPS, STEP_M);
            for (int step = 1; step <= STEPS; step++) {
                model.cursor.moveTo(step);
                sumDb += model.predictor.lossDb(model.cursor, model);
            }
        }
        return sumDb;
    }

    @Benchmark
    @OperationsPerInvocation(TILE_PIXELS)
    public float[] resample() {
        return terrain.resample(tile, Progress.NONE);
    }

    @Benchmark
    @OperationsPerInvocation(TILE_PIXELS)
    public double antennaGain() {
        double sumDbi = 0;
        for (int i = 0; i < TILE_PIXELS; i++) {
            sumDbi += sector.gainAlongDbi(i % Extent.TILE - 100.3, i / Extent.TILE - 80.7, -2);
        }
        return sumDbi;
    }

    @Benchmark
    @OperationsPerInvocation(TILE_PIXELS)
    public void writeGeoTiff() throws IOException {
        GeoTiffWriter.write(heights, file);
    }
}
