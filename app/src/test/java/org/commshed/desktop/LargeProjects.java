package org.commshed.desktop;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.geodata.Layer;
import org.commshed.measurement.LogPreview;
import org.commshed.measurement.Logs;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.raster.GeoTiffWriter;
import org.commshed.raster.Grid;

/** Simulated networks and drive tests of any size, on simulated hills. */
final class LargeProjects {

    private static final LatLon MIDDLE = new LatLon(50.5, 9);
    private static final double KM2_PER_CELL = 9;
    private static final double STEP_M = 90;

    private LargeProjects() {}

    /** Three-sector sites, one to each 27 km². The first is in the middle. The terrain is written into a folder. */
    static Project network(int cells, CoverageSettings settings, Path folder) throws IOException {
        Lattice lattice = new Lattice(Projection.utmAt(MIDDLE), STEP_M);
        double side = 1000 * Math.sqrt(KM2_PER_CELL * cells) / STEP_M;
        Extent ground =
                Extent.around(lattice, lattice.pixel(MIDDLE), side / 2 + 1000 * (settings.radiusKm() + 5) / STEP_M);
        float[] heights = new float[ground.size()];
        for (int i = 0; i < heights.length; i++) {
            double x = i % ground.width() * STEP_M;
            double y = Math.floorDiv(i, ground.width()) * STEP_M;
            heights[i] = (float) (500 + hills(x, y, 1700) + hills(x, y, 5300) + hills(x, y, 19_000));
        }
        Path terrain = folder.resolve("terrain-" + cells + ".tif");
        GeoTiffWriter.write(Grid.of(ground, heights), terrain);
        Random random = new Random(1);
        List<Site> sites = IntStream.range(0, cells / 3)
                .mapToObj(n -> site(
                        n,
                        n == 0
                                ? MIDDLE
                                : ground.position(
                                        ground.width() / 2.0 + side * (random.nextDouble() - 0.5),
                                        ground.height() / 2.0 + side * (random.nextDouble() - 0.5))))
                .toList();
        Project empty = Project.named(cells + " simulated cells");
        return empty.withLayers(List.of(Layer.of(Layer.Kind.TERRAIN, terrain)))
                .withPropagation(empty.propagation().withDiffraction("delta-bullington"))
                .withCoverage(settings)
                .withNetwork(new Network(sites));
    }

    /** The project with a drive that wanders within 6 km of its first site. The log is written into a folder. */
    static Project withDrive(Project project, int samples, Path folder) throws IOException {
        Path log = folder.resolve("drive-" + samples + ".csv");
        Random random = new Random(1);
        LatLon at = MIDDLE.travel(0, 500);
        double headingDeg = 0;
        try (Writer out = Files.newBufferedWriter(log)) {
            out.write("transmitter,lat,lon,level_dbm\n");
            for (int i = 0; i < samples; i++) {
                double distanceM = at.distanceM(MIDDLE);
                headingDeg += distanceM > 6000 ? 7 : 3 * random.nextGaussian();
                at = at.travel(headingDeg, 2);
                double levelDbm = -70 - 35 * Math.log10(0.02 + distanceM / 1000) + 4 * random.nextGaussian();
                out.write("S1-1," + Numbers.fixed(at.latDeg(), 6) + "," + Numbers.fixed(at.lonDeg(), 6) + ","
                        + Math.round(levelDbm) + "\n");
            }
        }
        LogPreview preview = Logs.preview(log);
        return project.withFieldwork(project.fieldwork()
                .withSurvey(preview.survey(1, preview.mapping()).withSimulated(true)));
    }

    private static Site site(int number, LatLon position) {
        String name = "S" + (number + 1);
        return new Site(
                number + 1,
                name,
                position,
                IntStream.range(0, 3)
                        .mapToObj(k -> Cell.builder(3 * number + k + 1, name + "-" + (k + 1))
                                .frequencyMhz(800)
                                .azimuthDeg(120 * k)
                                .build())
                        .toList());
    }

    private static double hills(double x, double y, double waveM) {
        return waveM / 120 * Math.sin(6.3 * x / waveM + Math.cos(4 * y / waveM)) * Math.cos(5 * y / waveM);
    }
}
