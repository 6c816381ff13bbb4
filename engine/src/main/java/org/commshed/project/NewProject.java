package org.commshed.project;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.Cover;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/** Makes the project that a user starts with. */
public final class NewProject {
    private static final double NEARBY_M = 1000;
    /** A projected raster lies a little askew in its box of degrees. */
    private static final double INSIDE = 0.96;

    private static final int RINGS = 12;
    private static final int SPOKES = 36;
    private static final double PIXELS_PER_RADIUS = 600;

    private NewProject() {}

    /**
     * A project over some layers that predicts with ITU-R P.1812, and has one site if there is terrain to put it on.
     *
     * @param place where the site should be, or null for the middle of the terrain, with a radius cut to fit it
     * @param exact whether to keep to the place if it is land, and not to look for the highest ground within a kilometre
     */
    public static Project over(
            String name, List<Layer> layers, @Nullable LatLon place, boolean exact, double radiusKm) {
        // A layer that cannot be read is reported once the project is open.
        Geodata geodata = Geodata.open(layers, (layer, problem) -> {});
        double resolutionM = 30 * Math.ceil(radiusKm * 1000 / PIXELS_PER_RADIUS / 30);
        Project project = Project.named(name)
                .withLayers(layers)
                .withPropagation(Propagation.of("p1812"))
                .withCoverage(CoverageSettings.DEFAULT.withSize(radiusKm, resolutionM));
        Optional<LatLon> middle = geodata.terrain().bounds().map(Bounds::centre);
        return Stream.concat(Stream.ofNullable(place), middle.stream())
                .flatMap(centre -> siteNear(centre, exact && centre.equals(place), radiusKm * 1000, geodata).stream())
                .findFirst()
                .map(position -> project.withNetwork(project.network().withNewSite(position)))
                .map(sited -> place == null ? withinTerrain(sited, geodata) : sited)
                .orElse(project);
    }

    /** The box that a project's results and links need ground for, if it has any. */
    public static Optional<Bounds> groundNeeded(Project project) {
        return Stream.concat(
                        project.network().sites().stream()
                                .map(site -> Bounds.around(
                                        site.position(), project.coverage().radiusKm() * 1000)),
                        project.links().stream()
                                .map(link -> link.following(project.network()))
                                .map(link -> Geodata.path(
                                                link.from().position(),
                                                link.to().position())
                                        .bounds()))
                .reduce(Bounds::union);
    }

    private static Project withinTerrain(Project project, Geodata geodata) {
        LatLon site = project.network().sites().get(0).position();
        Bounds box = geodata.terrain().bounds().orElseThrow();
        List<LatLon> corners = box.corners();
        double edgeM = corners.stream()
                .flatMap(corner -> Stream.of(
                        new LatLon(corner.latDeg(), site.lonDeg()), new LatLon(site.latDeg(), corner.lonDeg())))
                .mapToDouble(site::distanceM)
                .min()
                .orElseThrow();
        CoverageSettings size = project.coverage();
        double radiusKm = Math.min(size.radiusKm(), Math.max(0.5, Math.floor(INSIDE * edgeM / 100) / 10));
        return project.withCoverage(size.withSize(radiusKm, size.resolutionM()));
    }

    private static Optional<LatLon> siteNear(LatLon centre, boolean exact, double radiusM, Geodata geodata) {
        return DoubleStream.of(exact ? 0 : Math.min(NEARBY_M, radiusM / 4), radiusM / 4, radiusM)
                .mapToObj(reachM -> highestLand(centre, reachM, geodata))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> Optional.of(centre)
                        .filter(at -> !Double.isNaN(geodata.terrain().elevationM(at))));
    }

    private static Optional<LatLon> highestLand(LatLon centre, double reachM, Geodata geodata) {
        List<LatLon> candidates = reachM == 0
                ? List.of(centre)
                : IntStream.range(SPOKES - 1, (RINGS + 1) * SPOKES)
                        .mapToObj(i ->
                                centre.travel(360.0 * (i % SPOKES) / SPOKES, reachM * Math.floorDiv(i, SPOKES) / RINGS))
                        .map(at -> new LatLon(Math.rint(at.latDeg() * 1e5) / 1e5, Math.rint(at.lonDeg() * 1e5) / 1e5))
                        .toList();
        double[] heights = geodata.terrain().elevationsM(candidates);
        Classifier classes = geodata.classifier(Clutter.DEFAULT);
        return IntStream.range(0, heights.length)
                .filter(i -> !Double.isNaN(heights[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -heights[i]))
                .map(candidates::get)
                .filter(at -> classes.at(at)
                        .filter(type -> Set.of(Cover.SEA, Cover.WATER, Cover.INLAND_WATER)
                                .contains(type.cover()))
                        .isEmpty())
                .findFirst();
    }
}
