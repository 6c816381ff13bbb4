package org.commshed.dispersion;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commshed.antenna.AimedAntenna;
import org.commshed.coverage.CoverageEngine;
import org.commshed.criteria.EchoCriteria;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Patch;
import org.commshed.link.Link;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.model.FreeSpaceLoss;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.path.Landscape;
import org.commshed.prediction.Catalog;
import org.commshed.profile.Earth;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/**
 * Anderson's three-dimensional model of echoes (TSB-88 §5.5) for one cell. The terrain out to one and a half times the radius
 * is cut into plane patches. Those that are steep, face the mast and see it each send an echo to every place that they face and
 * see, at the free-space loss of its whole way plus a loss of reflection.
 */
public final class TerrainEchoes {
    private static final int MOST_PATCHES_ACROSS = 500;
    private static final int TERRAIN_RADIUS_PIXELS = 400;
    private static final int MAP_RADIUS_PIXELS = 90;
    /** Sight to a patch is judged this far above its middle, since it is a slope and not a point; our own choice. */
    private static final double PATCH_LIFT_M = 10;

    private final Project project;
    private final Landscape landscape;
    private final Site site;
    private final Cell cell;
    private final EchoCriteria criteria;
    private final Patch terrain;
    private final Lattice.Local local;
    private final Point centre;
    private final double curvaturePerM;
    private final Vector mast;
    private final FreeSpaceLoss freeSpace;
    private final List<Reflector> reflectors = new ArrayList<>();

    /** Metres east and north of the mast on the lattice, and above sea level. */
    private record Vector(double x, double y, double z) {
        Vector minus(Vector other) {
            return new Vector(x - other.x, y - other.y, z - other.z);
        }

        double dot(Vector other) {
            return x * other.x + y * other.y + z * other.z;
        }

        double length() {
            return Math.sqrt(dot(this));
        }

        Vector unit() {
            double length = length();
            return new Vector(x / length, y / length, z / length);
        }
    }

    /** {@code sentDbm} is all that the echo's level holds but the loss over its way and the receiver's part. */
    private record Reflector(Vector at, Vector normal, Vector toMast, double fromMastM, double sentDbm) {}

    /**
     * Finds the patches that the cell lights up.
     *
     * @throws InvalidInputException if there is no terrain under it, or the patches would be too many
     */
    public TerrainEchoes(Geodata geodata, Project project, Cell cell, Progress progress) {
        this.project = project;
        this.cell = cell;
        landscape = new Landscape(geodata, project.clutter());
        site = project.network().siteOf(cell.id()).orElseThrow();
        criteria = project.studies().echoes();
        double reachM = 1500 * project.coverage().radiusKm();
        Numbers.requireWithin(
                "For this radius, the patch size",
                criteria.patchM(),
                Math.ceil(2 * reachM / MOST_PATCHES_ACROSS),
                5000,
                "m");
        Lattice lattice =
                new Lattice(Projection.utmAt(site.position()), Math.max(30, Math.ceil(reachM / TERRAIN_RADIUS_PIXELS)));
        local = lattice.at(site.position());
        terrain = geodata.patch(
                Extent.around(lattice, local.pixel(), (reachM + criteria.patchM()) / local.metresPerPixel() + 2),
                progress);
        centre = terrain.extent().pixel(site.position());
        curvaturePerM = Earth.curvaturePerM(project.propagationOf(cell).kFactor());
        mast = new Vector(0, 0, geodata.terrain().elevationM(site.position()) + cell.heightM());
        if (Double.isNaN(mast.z())) {
            throw new InvalidInputException("There is no terrain under site '" + site.name() + "'");
        }
        freeSpace = new FreeSpaceLoss(Radio.wavelengthM(cell.frequencyMhz()));
        AimedAntenna antenna = new AimedAntenna(
                project.patternOf(cell), cell.azimuthDeg() + local.trueNorthDeg(), cell.mechanicalTiltDeg());
        int steps = (int) (reachM / criteria.patchM());
        for (int row = -steps; row <= steps; row++) {
            progress.checkCancelled();
            for (int column = -steps; column <= steps; column++) {
                if (Math.hypot(row, column) <= steps && (row != 0 || column != 0)) {
                    addIfLit(column * criteria.patchM(), row * criteria.patchM(), antenna);
                }
            }
        }
    }

    /** The direct signal, by the cell's own model, and the echoes at a place within its radius. */
    public DelayProfile profileAt(Catalog catalog, Geodata geodata, LatLon place) {
        Numbers.requireWithin(
                "The distance from " + site.name(),
                site.position().distanceM(place) / 1000,
                0,
                project.coverage().radiusKm(),
                "km");
        Link direct = Link.fromCell(
                site, cell, project.propagationOf(cell), landscape.receiverAt(project.receiver(), place), place);
        return profileAt(
                place,
                new LinkStudy(catalog, geodata, project, direct).forward().levelDbm());
    }

    /** The RMS delay spread in microseconds, on a coarse grid, wherever the direct signal or an echo can be received. */
    public Grid spreadUs(CoverageEngine engine, Geodata geodata, Progress progress) {
        CoverageSettings settings = project.coverage();
        Grid level = engine.calculate(project, geodata)
                .only(Set.of(cell.id()))
                .coverage(progress.part(0, 0.2))
                .levelDbm();
        Lattice coarse = new Lattice(
                level.extent().lattice().projection(),
                Math.max(settings.resolutionM(), Math.ceil(settings.radiusKm() * 1000 / MAP_RADIUS_PIXELS)));
        Extent extent =
                Extent.around(coarse, coarse.pixel(site.position()), settings.radiusKm() * 1000 / coarse.resolutionM());
        float[] values = new float[extent.size()];
        Parallel.forEach(extent.height(), progress.part(0.2, 1), row -> {
            for (int column = 0; column < extent.width(); column++) {
                LatLon place = extent.position(column, row);
                float value = level.at(place);
                if (Float.isFinite(value)) {
                    DelayProfile profile = profileAt(place, value);
                    value = profile.taps().stream()
                                    .anyMatch(tap ->
                                            tap.levelDbm() >= project.receiver().sensitivityDbm())
                            ? (float) profile.rmsSpreadUs()
                            : Float.NaN;
                }
                values[row * extent.width() + column] = value;
            }
        });
        return Grid.of(extent, values);
    }

    private DelayProfile profileAt(LatLon place, double directDbm) {
        Point pixel = terrain.extent().pixel(place);
        double x = (pixel.x() - centre.x()) * local.metresPerPixel();
        double y = (centre.y() - pixel.y()) * local.metresPerPixel();
        Vector receiver = new Vector(x, y, groundM(x, y) + project.receiver().heightM());
        double receivedDb = landscape.receiverAt(project.receiver(), place).netGainDb(cell.frequencyMhz());
        double directM = receiver.minus(mast).length();
        double leastFacing = Math.cos(Math.toRadians(criteria.greatestIncidenceDeg()));
        double leastMirroring = Math.cos(Math.toRadians(criteria.toleranceDeg()));
        List<DelayProfile.Tap> taps = new ArrayList<>(List.of(new DelayProfile.Tap(0, directDbm, site.position())));
        for (Reflector patch : reflectors) {
            Vector away = receiver.minus(patch.at());
            double awayM = away.length();
            double facing = away.dot(patch.normal()) / awayM;
            if (facing >= leastFacing) {
                // The patch mirrors if its normal halves the angle between the two antennas.
                double mirroring = (facing + patch.toMast().dot(patch.normal()))
                        / Math.sqrt(2 + 2 * away.dot(patch.toMast()) / awayM);
                double levelDbm = mirroring >= leastMirroring
                        ? patch.sentDbm() + receivedDb - freeSpace.atDb(patch.fromMastM() + awayM)
                        : Double.NaN;
                if (levelDbm >= directDbm - criteria.dynamicRangeDb() && sees(receiver, patch.at())) {
                    LatLon from = terrain.extent()
                            .position(
                                    centre.x() + patch.at().x() / local.metresPerPixel(),
                                    centre.y() - patch.at().y() / local.metresPerPixel());
                    taps.add(new DelayProfile.Tap(
                            (patch.fromMastM() + awayM - directM) / Radio.LIGHT_M_PER_MICROSECOND, levelDbm, from));
                }
            }
        }
        return new DelayProfile(taps, criteria.dynamicRangeDb());
    }

    private void addIfLit(double x, double y, AimedAntenna antenna) {
        double half = criteria.patchM() / 2;
        double northEast = groundM(x + half, y + half) - groundM(x - half, y - half);
        double southEast = groundM(x + half, y - half) - groundM(x - half, y + half);
        Vector normal = new Vector(-(northEast + southEast), -(northEast - southEast), 4 * half).unit();
        Vector at = new Vector(x, y, groundM(x, y));
        Vector toMast = mast.minus(at).unit();
        if (normal.z() <= Math.cos(Math.toRadians(criteria.leastSlopeDeg()))
                && toMast.dot(normal) >= Math.cos(Math.toRadians(criteria.greatestIncidenceDeg()))
                && sees(mast, at)) {
            double sentDbm = cell.powerDbm()
                    - cell.feederLossDb()
                    + antenna.gainAlongDbi(x, y, at.z() - mast.z())
                    - criteria.reflectionLossDb();
            reflectors.add(new Reflector(at, normal, toMast, mast.minus(at).length(), sentDbm));
        }
    }

    /** Whether an antenna sees a patch, whose own ground does not count. Missing terrain hides. */
    private boolean sees(Vector antenna, Vector patch) {
        Vector way = patch.minus(antenna);
        double lengthM = Math.hypot(way.x(), way.y());
        for (double along = local.metresPerPixel();
                along < lengthM - criteria.patchM() / 2;
                along += local.metresPerPixel()) {
            double share = along / lengthM;
            double rayM =
                    antenna.z() + (way.z() + PATCH_LIFT_M) * share - along * (lengthM - along) * curvaturePerM / 2;
            if (!(groundM(antenna.x() + way.x() * share, antenna.y() + way.y() * share) < rayM)) {
                return false;
            }
        }
        return true;
    }

    private double groundM(double x, double y) {
        return terrain.groundAmslM(centre.x() + x / local.metresPerPixel(), centre.y() - y / local.metresPerPixel());
    }
}
