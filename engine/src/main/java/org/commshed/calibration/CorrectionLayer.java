package org.commshed.calibration;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Decimals;
import org.commshed.raster.Grid;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * What to add to one cell's predicted level so that it follows the measurements near them, and the model away from them:
 * simple kriging of the residuals, from the nearest few. Immutable and thread-safe.
 */
public final class CorrectionLayer {
    private static final int NEIGHBOURS = 32;
    /** The correction is zero this many ranges from the nearest measurement, where it has fallen below a hundredth. */
    private static final double RANGES_REACHED = 5;

    private final LatLon site;
    private final Covariance covariance;
    private final List<Anchor> anchors;
    private final AnchorTree tree;
    private final int hash;
    private final Cache<Extent, CorrectionTile> tiles =
            Caffeine.newBuilder().softValues().build();

    /** The correction at a place, and the standard deviation of its error. */
    public record Estimate(double correctionDb, double uncertaintyDb) {}

    /** The layer in a file. Each anchor is a line of its east, north, residual and weight. */
    record Stored(LatLon site, Covariance covariance, List<String> anchors) {}

    public CorrectionLayer(LatLon site, Covariance covariance, List<Anchor> anchors) {
        this.site = site;
        this.covariance = covariance;
        // Rounded as they are in a file, so that a saved layer gives the same answers.
        this.anchors = anchors.stream()
                .map(at ->
                        new Anchor(round(at.eastM()), round(at.northM()), round(at.residualDb()), round(at.weight())))
                .toList();
        tree = new AnchorTree(this.anchors, true);
        hash = Objects.hash(site, covariance, this.anchors);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static CorrectionLayer of(Stored stored) {
        if (stored.site() == null || stored.covariance() == null || stored.anchors() == null) {
            throw new InvalidInputException("a correction layer needs a site, a covariance and anchors");
        }
        return new CorrectionLayer(
                stored.site(),
                stored.covariance(),
                stored.anchors().stream()
                        .map(line -> {
                            double[] values = Stream.of(String.valueOf(line).split(" ", -1))
                                    .mapToDouble(text -> Decimals.parse(text, '.'))
                                    .toArray();
                            if (values.length != 4) {
                                throw new InvalidInputException("the anchor '" + line + "' must have four numbers");
                            }
                            return new Anchor(values[0], values[1], values[2], values[3]);
                        })
                        .toList());
    }

    @JsonValue
    Stored stored() {
        return new Stored(
                site,
                covariance,
                anchors.stream()
                        .map(at -> at.eastM() + " " + at.northM() + " " + at.residualDb() + " " + at.weight())
                        .toList());
    }

    public Covariance covariance() {
        return covariance;
    }

    Estimate at(LatLon position) {
        return at(placeOf(position), false);
    }

    /** The estimate at a point of the plane of {@link Anchor}. */
    public Estimate at(double eastM, double northM) {
        return at(new Anchor(eastM, northM, 0, 1), false);
    }

    /** The estimate at one of the anchors, by its place in the list that made the layer, from all the others. */
    public Estimate without(int anchor) {
        return at(anchors.get(anchor), true);
    }

    /** The correction for a map, in dB. Away from the measurements it is interpolated, to within about 0.3 dB. */
    public Grid correctionDb(Extent extent, Progress progress) {
        return grid(extent, CorrectionTile::correctionsDb, progress);
    }

    /** One pixel of that map, by its column and row of the lattice. */
    public float correctionDb(Lattice lattice, int column, int row) {
        Extent part = Extent.tile(lattice, Math.floorDiv(column, Extent.TILE), Math.floorDiv(row, Extent.TILE));
        return tile(part, Progress.NONE).correctionsDb()[part.indexOf(column, row)];
    }

    /** The standard deviation of the correction's error for a map, in dB. */
    public Grid uncertaintyDb(Extent extent, Progress progress) {
        return grid(extent, CorrectionTile::uncertaintiesDb, progress);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof CorrectionLayer layer
                        && hash == layer.hash
                        && site.equals(layer.site)
                        && covariance.equals(layer.covariance)
                        && anchors.equals(layer.anchors));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "a correction layer of " + anchors.size() + " anchors about " + site;
    }

    /** The distance from a position to the nearest measurement. */
    double gapM(LatLon position) {
        return gapM(tree.nearest(placeOf(position), 1, false));
    }

    double reachM() {
        return RANGES_REACHED * Math.max(covariance.fadeM(), covariance.localRangeM());
    }

    private Grid grid(Extent extent, Function<CorrectionTile, float[]> band, Progress progress) {
        List<Extent> parts = extent.tiles();
        Map<Extent, float[]> values = new ConcurrentHashMap<>();
        Parallel.forEach(
                parts.size(), progress, i -> values.put(parts.get(i), band.apply(tile(parts.get(i), progress))));
        return new Grid(extent, values);
    }

    private CorrectionTile tile(Extent part, Progress progress) {
        CorrectionTile tile = tiles.getIfPresent(part);
        if (tile == null) {
            tile = new CorrectionTile(this, part, progress);
            tiles.put(part, tile);
        }
        return tile;
    }

    private Estimate at(Anchor place, boolean withoutItself) {
        Anchor[] near = tree.nearest(place, NEIGHBOURS, withoutItself);
        return gapM(near) > reachM()
                ? new Estimate(0, covariance.fieldDb())
                : new Neighbourhood(near).estimate(covariance);
    }

    private Anchor placeOf(LatLon position) {
        GeodesicData line = Geodesic.WGS84.Inverse(site.latDeg(), site.lonDeg(), position.latDeg(), position.lonDeg());
        double azimuth = Math.toRadians(line.azi1);
        return new Anchor(line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth), 0, 1);
    }

    private static double gapM(Anchor[] near) {
        Anchor place = near[near.length - 1];
        return near.length == 1
                ? Double.POSITIVE_INFINITY
                : Math.hypot(near[0].eastM() - place.eastM(), near[0].northM() - place.northM());
    }

    private static double round(double value) {
        return Math.rint(value * 100) / 100;
    }
}
