package org.commshed.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commshed.geo.Area;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.quantity.Angles;
import org.commshed.raster.Grid;
import org.commshed.table.Column;
import org.commshed.table.Table;
import org.commshed.task.Progress;

/** Where service is wanted: weighted points. */
public record Demand(Area area, List<LatLon> points, List<Double> weights, Kind kind) {
    private static final int POINTS = 20_000;
    private static final int MOST_CUSTOMERS = 500_000;
    /** Keeps an area that is taken from the terrain clear of its last pixels. */
    private static final double TERRAIN_INSET = -0.003;

    private static final Column LATITUDE = Column.text("lat", "latitude");
    private static final Column LONGITUDE = Column.text("lon", "longitude", "lng", "long");
    private static final Column WEIGHT = Column.text("weight", "customers", "population");

    /** What the weights are: square kilometres, or a count. */
    public enum Kind {
        GROUND("terrain"),
        PEOPLE("people"),
        CUSTOMERS("customers");

        private final String noun;

        Kind(String noun) {
            this.noun = noun;
        }
    }

    public Demand {
        points = List.copyOf(points);
        weights = List.copyOf(weights);
        if (!(weights.stream().mapToDouble(Double::doubleValue).sum() > 0)) {
            throw new InvalidInputException("There is nothing to cover: the area has no " + kind.noun);
        }
    }

    /** The project's area or, without one, the extent of its terrain. */
    public static Area areaOf(Project project, Geodata geodata) {
        return Optional.ofNullable(project.coverage().area())
                .or(() -> geodata.terrain()
                        .bounds()
                        .map(bounds -> new Area(bounds.grown(TERRAIN_INSET).corners())))
                .orElseThrow(() -> new InvalidInputException("The project has no terrain"));
    }

    /** Every piece of ground in an area alike. */
    public static Demand ground(Area area, Geodata geodata) {
        Extent extent = gridOver(area);
        float[] areas = new float[extent.size()];
        Arrays.fill(areas, (float) extent.pixelAreaKm2());
        return of(area, geodata, extent, areas, Kind.GROUND);
    }

    /** The people of the population layers in an area. */
    public static Demand people(Area area, Geodata geodata, Progress progress) {
        Extent extent = gridOver(area);
        return of(area, geodata, extent, geodata.population().people(extent, progress), Kind.PEOPLE);
    }

    /** The points of a table with the columns lat and lon, and perhaps weight. */
    public static Demand customers(Area area, Path file) {
        Table table = Table.open(file, List.of(LATITUDE, LONGITUDE, WEIGHT));
        Column.Found lat = table.require(LATITUDE);
        Column.Found lon = table.require(LONGITUDE);
        Optional<Column.Found> weight = table.find(WEIGHT);
        List<LatLon> points = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        table.forEachRow(row -> {
            if (points.size() == MOST_CUSTOMERS) {
                throw new InvalidInputException("the table may have at most " + MOST_CUSTOMERS + " points");
            }
            points.add(new LatLon(Angles.latitude(row.text(lat)), Angles.longitude(row.text(lon))));
            weights.add(weight.map(column -> Numbers.requireWithin(column.heading(), row.number(column), 0, 1e12, ""))
                    .orElse(1.0));
        });
        return new Demand(area, points, weights, Kind.CUSTOMERS);
    }

    /** The share of the weight, in per cent, at whose points a level reaches a threshold. */
    double percentServed(Grid levelDbm, double thresholdDbm) {
        return 100
                * IntStream.range(0, points.size())
                        .filter(i -> levelDbm.at(points.get(i)) >= thresholdDbm)
                        .mapToDouble(weights::get)
                        .sum()
                / total();
    }

    double total() {
        return weights.stream().mapToDouble(Double::doubleValue).sum();
    }

    double[] weightArray() {
        return weights.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A grid with about a given number of pixels over an area's box. */
    static Extent gridOver(Area area, int pixels) {
        Projection projection = Projection.utmAt(area.bounds().centre());
        Extent rough = area.extentOn(new Lattice(projection, 100));
        return area.extentOn(new Lattice(projection, Math.ceil(100 * Math.sqrt((double) rough.size() / pixels))));
    }

    private static Extent gridOver(Area area) {
        return gridOver(area, POINTS);
    }

    private static Demand of(Area area, Geodata geodata, Extent extent, float[] weights, Kind kind) {
        float[] grounds = geodata.terrain().resample(extent, Progress.NONE);
        int[] inside = area.mask(extent).stream()
                .filter(i -> weights[i] > 0 && !Float.isNaN(grounds[i]))
                .toArray();
        return new Demand(
                area,
                Arrays.stream(inside)
                        .mapToObj(i -> extent.position(i % extent.width(), Math.floorDiv(i, extent.width())))
                        .toList(),
                Arrays.stream(inside).mapToObj(i -> (double) weights[i]).toList(),
                kind);
    }
}
