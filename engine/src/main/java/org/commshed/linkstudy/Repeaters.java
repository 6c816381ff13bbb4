package org.commshed.linkstudy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.model.InvalidInputException;
import org.commshed.path.GroundProfile;
import org.commshed.path.PathPredictor;
import org.commshed.prediction.Catalog;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;

/**
 * Where a repeater would see both ends of a link.
 *
 * @param clearance the lesser of the two hops' clearances at each place, in radii of the first Fresnel zone
 * @param best a few places, apart from one another, whose hops both meet the link's rule; the shortest longer hop first
 */
public record Repeaters(Grid clearance, List<Candidate> best) {
    private static final int WANTED = 5;
    private static final int MOST_TRIED = 300;
    private static final int MOST_RADIUS_PIXELS = 800;

    public Repeaters {
        best = List.copyOf(best);
    }

    /** One place, checked by the exact profiles of both hops. */
    public record Candidate(
            LatLon position, double groundAmslM, double firstHopKm, double secondHopKm, double clearance) {}

    /** Searches out to one and a half times the link's length from each end, for a repeater on a mast of some height. */
    public static Repeaters find(
            Catalog catalog, Geodata geodata, Project project, Link asked, double mastM, Progress progress) {
        Link link = LinkStudy.placed(asked, project);
        LatLon start = link.from().position();
        LatLon end = link.to().position();
        double lengthM = Geodata.path(start, end).lengthM();
        double radiusKm = Math.min(500, Math.max(2, 1.5 * lengthM / 1000));
        double resolutionM = Math.max(
                Math.min(project.coverage().resolutionM(), 30), Math.ceil(radiusKm * 1000 / MOST_RADIUS_PIXELS));
        CoverageSettings shared = new CoverageSettings(
                radiusKm, resolutionM, Projection.utmAt(start).epsg().orElseThrow(), null);
        Sight sight = new Sight(catalog, geodata, project.withCoverage(shared));
        double k = link.propagation().kFactor();
        Grid fromStart = sight.map(
                Sight.Kind.CLEARANCE,
                new Sight.Outlook(start, Math.max(0.1, link.from().heightM()), link.frequencyMhz(), mastM, k),
                progress.part(0, 0.45));
        Grid fromEnd = sight.map(
                Sight.Kind.CLEARANCE,
                new Sight.Outlook(end, Math.max(0.1, link.to().heightM()), link.frequencyMhz(), mastM, k),
                progress.part(0.45, 0.9));
        Grid both = fromStart.combine(fromEnd, (a, b) -> Double.isFinite(a + b) ? Math.min(a, b) : Double.NaN);
        PathPredictor paths = new PathPredictor(catalog, geodata, project);
        List<Candidate> best = new ArrayList<>();
        int tried = 0;
        for (Point pixel : promising(both, link)) {
            LatLon place = both.extent().position(pixel.x(), pixel.y());
            if (best.stream()
                    .allMatch(other ->
                            both.extent().pixel(other.position()).distanceTo(pixel) * resolutionM > lengthM / 15)) {
                progress.checkCancelled();
                check(paths, link, place, mastM).ifPresent(best::add);
                if (best.size() == WANTED || ++tried == MOST_TRIED) {
                    break;
                }
            }
        }
        return new Repeaters(both, best);
    }

    private static List<Point> promising(Grid both, Link link) {
        Point start = both.extent().pixel(link.from().position());
        Point end = both.extent().pixel(link.to().position());
        List<Point> pixels = new ArrayList<>();
        both.forEach((x, y, clearance) -> {
            if (clearance >= link.clearanceRule()) {
                pixels.add(new Point(x, y));
            }
        });
        pixels.sort(Comparator.comparingDouble(pixel -> Math.max(pixel.distanceTo(start), pixel.distanceTo(end))));
        return pixels;
    }

    private static Optional<Candidate> check(PathPredictor paths, Link link, LatLon place, double mastM) {
        try {
            GroundProfile first = paths.ground(link.from().position(), place);
            GroundProfile second = paths.ground(link.to().position(), place);
            double k = link.propagation().kFactor();
            double clearance = Math.min(
                    new Clearance(first.profile(), link.from().heightM(), mastM, link.frequencyMhz(), k).worstRatio(),
                    new Clearance(second.profile(), link.to().heightM(), mastM, link.frequencyMhz(), k).worstRatio());
            return Optional.of(new Candidate(
                            place,
                            first.groundAmslM(first.size() - 1),
                            first.lengthM() / 1000,
                            second.lengthM() / 1000,
                            clearance))
                    .filter(candidate -> clearance >= link.clearanceRule());
        } catch (InvalidInputException offTheTerrain) {
            return Optional.empty();
        }
    }
}
