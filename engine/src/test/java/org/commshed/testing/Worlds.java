package org.commshed.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.antenna.Antenna;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.prediction.Propagation;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.raster.Placement;
import org.commshed.terrain.Terrain;

/** Ground with known answers, and small networks on it. */
public final class Worlds {
    private Worlds() {}

    /** A square raster of 3″ cells about a position, whose heights are a function of position. */
    public static org.commshed.raster.Raster raster(
            LatLon centre, double halfSideDeg, ToDoubleFunction<LatLon> heightAt) {
        int side = (int) (2 * halfSideDeg * 1200) + 1;
        double lonStep = 1 / 1200.0 / Math.cos(Math.toRadians(centre.latDeg()));
        Point origin = new Point(centre.lonDeg() - lonStep * (side - 1) / 2, centre.latDeg() + (side - 1) / 2400.0);
        Placement placement = Placement.northUp(Projection.GEOGRAPHIC, side, side, origin, lonStep, 1 / 1200.0);
        return new org.commshed.raster.Raster(Path.of("made-up"), placement, side, side) {
            @Override
            protected float[] decode(int blockColumn, int blockRow) {
                float[] heights = new float[side * side];
                for (int i = 0; i < heights.length; i++) {
                    heights[i] = (float) heightAt.applyAsDouble(placement.position(i % side, i / side));
                }
                return heights;
            }
        };
    }

    public static Geodata ground(LatLon centre, double halfSideDeg, ToDoubleFunction<LatLon> heightAt) {
        return Geodata.of(Terrain.of(List.of(raster(centre, halfSideDeg, heightAt)), 1));
    }

    /** A plain at 100 m, some 44 km across. */
    public static Geodata plain(LatLon centre) {
        return ground(centre, 0.2, position -> 100);
    }

    /** An isotropic cell at 900 MHz and 30 m that radiates 40 dBm. */
    public static Cell.Builder isotropic(int id) {
        return Cell.builder(id, "Cell " + id).antenna(Antenna.ISOTROPIC).feederLossDb(0);
    }

    /** A site for each position, each with one of the cells. */
    public static Project project(
            Propagation propagation, double radiusKm, double resolutionM, List<LatLon> positions, Cell... cells) {
        List<Site> sites = IntStream.range(0, cells.length)
                .mapToObj(i -> new Site(i + 1, "Site " + (i + 1), positions.get(i), List.of(cells[i])))
                .toList();
        return Project.named("Test")
                .withPropagation(propagation)
                .withCoverage(CoverageSettings.DEFAULT.withSize(radiusKm, resolutionM))
                .withNetwork(new Network(sites));
    }

    /** One isotropic cell. */
    public static Project project(Propagation propagation, double radiusKm, double resolutionM, LatLon position) {
        return project(
                propagation,
                radiusKm,
                resolutionM,
                List.of(position),
                isotropic(1).build());
    }

    public static Propagation freeSpace() {
        return Propagation.of("free-space").withDiffraction("none");
    }

    /** 20 log(4πd/λ) at 900 MHz. */
    public static double freeSpaceDb(double distanceM) {
        return 31.5326 + 20 * Math.log10(distanceM);
    }
}
