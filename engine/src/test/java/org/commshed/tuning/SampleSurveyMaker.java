package org.commshed.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.antenna.AimedAntenna;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.measurement.Equipment;
import org.commshed.measurement.LogPreview;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Survey;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.path.PathLoss;
import org.commshed.path.PathPredictor;
import org.commshed.prediction.Propagation;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Fieldwork;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.raster.GeoTiffWriter;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.commshed.testing.Shadowing;
import org.commshed.testing.TestData;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;

/** Writes the surveys of the sample projects. It changes the source tree, so it runs only when it is named. */
class SampleSurveyMaker {
    private static final double GRID_M = 60;
    private static final double STEP_M = 25;
    private static final double SPEED_M_PER_S = 12.5;
    private static final double FLOOR_DBM = -120;
    private static final List<LatLon> WAYPOINTS = List.of(
            new LatLon(36.715, -84.14),
            new LatLon(36.68, -84.22),
            new LatLon(36.675, -84.33),
            new LatLon(36.62, -84.29),
            new LatLon(36.59, -84.22),
            new LatLon(36.535, -84.20),
            new LatLon(36.60, -84.14),
            new LatLon(36.67, -84.15));

    /**
     * A simulated drive along the valleys. Levels are those of ITU-R P.1812, less 12 dB, with 5 dB of shadowing that is
     * correlated over 200 m and 2 dB of noise. The strongest cell is logged.
     */
    @Test
    void jacksboro() throws IOException {
        ProjectFolder folder = new ProjectFolder(TestData.own("sample-projects/jacksboro"));
        Project project = folder.read();
        Geodata ground = Geodata.open(project.layers());
        PathPredictor paths = new PathPredictor(Simulation.CATALOG, ground, project);
        List<Site> sites = project.network().sites();
        List<Shadowing> fields = sites.stream()
                .map(site -> new Shadowing(site.position(), 5, 200, site.id()))
                .toList();
        Random noise = new Random(1);
        StringBuilder text = new StringBuilder(
                "# Simulated: these levels were computed, not measured\ntime,transmitter,lat,lon,level_dbm\n");
        LocalTime time = LocalTime.of(9, 0);
        for (LatLon at : route(ground.terrain())) {
            NavigableMap<Double, String> heard = new TreeMap<>();
            for (int i = 0; i < sites.size(); i++) {
                LatLon mast = sites.get(i).position();
                for (Cell cell : sites.get(i).cells()) {
                    PathLoss loss = paths.predict(
                            paths.ground(mast, at), Propagation.of("p1812"), cell.frequencyMhz(), cell.heightM(), 1.5);
                    double gainDbi = new AimedAntenna(cell.pattern(), cell.azimuthDeg(), cell.mechanicalTiltDeg())
                            .gainDbi(mast.azimuthDeg(at), Math.toDegrees(Math.atan(loss.departureSlope())));
                    heard.put(
                            cell.powerDbm()
                                    - cell.feederLossDb()
                                    + gainDbi
                                    - loss.lossDb()
                                    - 12
                                    + fields.get(i).atDb(at),
                            cell.name());
                }
            }
            time = time.plusSeconds((long) (STEP_M / SPEED_M_PER_S));
            text.append(String.format(
                    Locale.ROOT,
                    "%tT,%s,%.5f,%.5f,%.1f\n",
                    time,
                    heard.lastEntry().getValue(),
                    at.latDeg(),
                    at.lonDeg(),
                    Math.max(FLOOR_DBM, heard.lastKey() + 2 * noise.nextGaussian())));
        }
        Path log = Files.writeString(folder.path().resolve("simulated-drive.csv"), text);
        assertThat(Files.size(log)).isLessThan(300_000);
        folder.saveWithoutVersion(project.withFieldwork(Fieldwork.NONE.withSurvey(Simulation.surveyOf(log)
                .withName("Simulated drive")
                .withSimulated(true)
                .withVisible(false))));
    }

    /** Baldassaro's measurements as one survey for each frequency, over ground that is interpolated from their heights. */
    @Test
    void blacksburg() throws IOException {
        List<String[]> rows = rows("blacksburg/measurements.csv");
        List<String[]> radios = rows("blacksburg/transmitters.csv");
        ProjectFolder folder = new ProjectFolder(Files.createDirectories(TestData.own("sample-projects/blacksburg")));
        LatLon mast = position(radios.get(0), 3);
        Map<LatLon, Double> grounds = new LinkedHashMap<>();
        for (String[] radio : radios) {
            rows.stream()
                    .filter(row -> row[0].equals(radio[0]))
                    .forEach(row -> grounds.put(position(row, 4), number(row, 9) - number(radio, 10)));
        }
        Path terrain = folder.path().resolve("interpolated-ground.tif");
        GeoTiffWriter.write(interpolated(mast, grounds), terrain);
        double mastGroundM = Terrain.open(List.of(terrain)).elevationM(mast);
        List<Cell> cells = new ArrayList<>();
        List<Survey> surveys = new ArrayList<>();
        for (String[] radio : radios) {
            int id = cells.size() + 1;
            String name = radio[0] + " MHz";
            cells.add(Worlds.isotropic(id)
                    .name(name)
                    .frequencyMhz(number(radio, 0))
                    .bandwidthMhz(0.1)
                    .heightM(Math.rint(10 * (number(radio, 5) - mastGroundM)) / 10)
                    .powerDbm(Math.rint(100 * (number(radio, 7) + number(radio, 8))) / 100)
                    .build());
            Path log = Files.writeString(
                    folder.path().resolve("measured-" + radio[0] + "-mhz.csv"),
                    rows.stream()
                            .filter(row -> row[0].equals(radio[0]))
                            .map(row -> String.join(",", name, row[1], row[4], row[5], row[7], row[6]))
                            .collect(Collectors.joining(
                                    "\n",
                                    "# Measured by P. M. Baldassaro, Virginia Tech, 2001\ntransmitter,point,lat,lon,level_dbm,line_of_sight\n",
                                    "\n")));
            LogPreview preview = Logs.preview(log);
            surveys.add(preview.survey(id, preview.mapping())
                    .withName("Baldassaro (2001), " + name)
                    .withEquipment(new Equipment(number(radio, 10), number(radio, 9), 0, false, false, null)));
        }
        assertThat(surveys.stream()
                        .mapToInt(survey -> Logs.read(survey, Progress.NONE).size())
                        .sum())
                .isEqualTo(257);
        folder.saveWithoutVersion(Project.named("Blacksburg")
                .withLayers(List.of(Layer.of(Layer.Kind.TERRAIN, terrain)
                        .withName("Ground interpolated from the surveyed heights")
                        .withAttribution("Measurements and heights: P. M. Baldassaro (2001)")))
                .withPropagation(Propagation.of("log-distance"))
                .withCoverage(CoverageSettings.DEFAULT.withSize(1.5, 10))
                .withNetwork(new Network(List.of(new Site(1, "Whittemore Hall", mast, cells))))
                .withFieldwork(Fieldwork.NONE.withSurveys(surveys)));
    }

    /** Inverse-distance weighting, softened over 60 m, without the points that stand 6 m above those around: roofs. */
    private static Grid interpolated(LatLon centre, Map<LatLon, Double> heightsM) {
        Lattice lattice = new Lattice(Projection.utmAt(centre), 30);
        Extent extent = Extent.around(lattice, lattice.pixel(centre), 70);
        Map<Point, Double> all = new LinkedHashMap<>();
        heightsM.forEach((at, height) -> all.put(extent.pixel(at), height));
        Map<Point, Double> ground = new LinkedHashMap<>(all);
        ground.entrySet()
                .removeIf(point -> point.getValue()
                        > 6
                                + ErrorStatistics.of(all.keySet().stream()
                                                .sorted(Comparator.comparingDouble(point.getKey()::distanceTo))
                                                .limit(15)
                                                .mapToDouble(near -> all.getOrDefault(near, 0.0))
                                                .toArray())
                                        .medianDb());
        float[] values = new float[extent.size()];
        for (int i = 0; i < values.length; i++) {
            Point pixel = new Point(i % extent.width(), Math.floorDiv(i, extent.width()));
            double sum = 0;
            double weights = 0;
            for (Map.Entry<Point, Double> point : ground.entrySet()) {
                double weight = Math.pow(4 + Math.pow(pixel.distanceTo(point.getKey()), 2), -2);
                sum += weight * point.getValue();
                weights += weight;
            }
            values[i] = (float) (sum / weights);
        }
        return Grid.of(extent, values);
    }

    /** The cheapest way through the waypoints where height and gradient cost, smoothed and sampled at even steps. */
    private static List<LatLon> route(Terrain terrain) {
        Lattice lattice = new Lattice(Projection.utmAt(WAYPOINTS.get(0)), GRID_M);
        Extent extent = Extent.around(lattice, lattice.pixel(new LatLon(36.62, -84.24)), 200);
        float[] heights = terrain.resample(extent, Progress.NONE);
        List<Integer> way = new ArrayList<>();
        for (int i = 1; i < WAYPOINTS.size(); i++) {
            way.addAll(cheapest(
                    heights,
                    extent.width(),
                    lowestNear(extent, heights, WAYPOINTS.get(i - 1)),
                    lowestNear(extent, heights, WAYPOINTS.get(i))));
        }
        List<LatLon> route = new ArrayList<>();
        for (int i = 0; i + 3 <= way.size(); i++) {
            List<Integer> three = way.subList(i, i + 3);
            LatLon next = extent.position(
                    three.stream().mapToInt(node -> node % extent.width()).sum() / 3.0,
                    three.stream().mapToInt(node -> node / extent.width()).sum() / 3.0);
            if (route.isEmpty()) {
                route.add(next);
            }
            for (LatLon last = route.get(route.size() - 1); last.distanceM(next) >= STEP_M; route.add(last)) {
                last = last.travel(last.azimuthDeg(next), STEP_M);
            }
        }
        return route;
    }

    private static int lowestNear(Extent extent, float[] heights, LatLon position) {
        Point pixel = extent.pixel(position);
        return IntStream.range(0, 21 * 21)
                .mapToObj(i -> ((int) pixel.y() + i / 21 - 10) * extent.width() + (int) pixel.x() + i % 21 - 10)
                .min(Comparator.comparingDouble(node -> heights[node]))
                .orElseThrow();
    }

    /** Dijkstra's algorithm, run from the end so that the way reads forward. */
    private static List<Integer> cheapest(float[] heights, int width, int from, int to) {
        record Step(int node, int toward, double cost) {}
        Map<Integer, Integer> toward = new HashMap<>();
        Queue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
        open.add(new Step(to, to, 0));
        while (!toward.containsKey(from)) {
            Step step = open.remove();
            if (toward.putIfAbsent(step.node(), step.toward()) == null) {
                for (int move = 0; move < 9; move++) {
                    int column = step.node() % width + move % 3 - 1;
                    int next = (step.node() / width + move / 3 - 1) * width + column;
                    if (column >= 0
                            && column < width
                            && next >= 0
                            && next < heights.length
                            && !toward.containsKey(next)
                            && !Float.isNaN(heights[next])) {
                        double lengthM = GRID_M * Math.hypot(move % 3 - 1, Math.floorDiv(move, 3) - 1);
                        double gradient = (heights[next] - heights[step.node()]) / lengthM;
                        open.add(new Step(
                                next,
                                step.node(),
                                step.cost()
                                        + lengthM * (Math.pow(heights[next] / 400, 2) + 200 * gradient * gradient)));
                    }
                }
            }
        }
        return Stream.iterate(from, node -> node != to, node -> toward.getOrDefault(node, to))
                .toList();
    }

    private static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(TestData.shared(name)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static double number(String[] row, int index) {
        return Double.parseDouble(row[index]);
    }

    private static LatLon position(String[] row, int index) {
        return new LatLon(number(row, index), number(row, index + 1));
    }
}
