package org.commshed.coverage;

import java.util.Objects;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.Lattice;
import org.commshed.geo.Point;
import org.commshed.geo.Transect;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Patch;
import org.commshed.model.Trace;
import org.commshed.path.RayPredictor;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.profile.GeometryCursor;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/**
 * Computes one {@link LossGrid}. Rays fan out from the site, a pixel apart at the rim, and a geometry cursor walks each.
 * Every pixel belongs to the one ray whose wedge holds its centre, and the model runs only at the sample nearest to it. Near
 * the site, where half a step matters, each pixel gets a profile of its own instead.
 *
 * <p>No two rays write the same pixel, so the result does not depend on the number of threads.
 */
final class RadialSweep {
    private static final double NEAR_PIXELS = 24;
    /** Among clutter, steps may be longer than pixels, and then this many of them count as near. */
    private static final double NEAR_STEPS = 12;

    private static final double MOST_NEAR_PIXELS = 120;
    /** Among buildings, rays are at most this far apart, unless that takes more than {@link #MOST_BUILT_RADIUS}. */
    private static final double BUILT_RAY_SPACING_M = 3;

    private static final double MOST_BUILT_RADIUS = 3000;
    private static final int RAYS_PER_JOB = 32;
    /** Larger than any number of jobs, so that its multiples visit each once. */
    private static final int SCATTERING_PRIME = 1_000_003;

    private static final double DB_PER_NEPER = 20 / Math.log(10);

    private final Catalog catalog;
    private final LossJob job;
    private final LossGrid grid;
    private final Patch patch;
    private final byte[] classIds;
    private final double siteGroundM;
    private final double siteX;
    private final double siteY;
    private final Axis columns;
    private final Axis rows;
    private final double patchX;
    private final double patchY;
    private final double radius;
    private final double near;
    private final double stepM;
    private final int samplesPerPixel;
    private final int raysPerQuadrant;

    /** Columns or rows of the square around the radius: where the site is, and which of them the grid holds. */
    private record Axis(double site, int first, int count, int stride) {
        boolean holds(int line) {
            return line >= first && line < first + count;
        }

        int offsetOf(int line) {
            return (line - first) * stride;
        }
    }

    private RadialSweep(Catalog catalog, LossJob job, Progress progress) {
        this.catalog = catalog;
        this.job = job;
        Lattice.Local site = job.lattice().at(job.position());
        Extent whole = job.extent(site);
        grid = new LossGrid(Objects.requireNonNullElse(job.window(), whole), site);
        siteX = site.pixel().x() - whole.column();
        siteY = site.pixel().y() - whole.row();
        columns = new Axis(siteX, grid.extent.column() - whole.column(), grid.extent.width(), 1);
        rows = new Axis(siteY, grid.extent.row() - whole.row(), grid.extent.height(), grid.extent.width());
        radius = job.radiusPixels(site);
        boolean bare = job.landscape().isBare();
        double nearM = bare ? 0 : NEAR_STEPS * Geodata.PROFILE_STEP_M;
        near = Math.min(Math.max(NEAR_PIXELS, Math.min(MOST_NEAR_PIXELS, nearM / site.metresPerPixel())), radius);
        classIds = bare ? new byte[0] : job.landscape().classifier().ids(grid.extent, progress);
        samplesPerPixel = job.samplesPerPixel();
        stepM = site.metresPerPixel() / samplesPerPixel;
        raysPerQuadrant = radius > near ? (int) Math.ceil(Math.PI / 2 * Math.max(radius, builtRadius())) : 0;
        siteGroundM = job.landscape().geodata().terrain().elevationM(job.position());
        Lattice fine = new Lattice(job.lattice().projection(), job.lattice().resolutionM() / samplesPerPixel);
        Point centre = fine.pixel(job.position());
        patch = job.landscape().geodata().patch(Extent.around(fine, centre, radius * samplesPerPixel + 3), progress);
        patchX = centre.x() - patch.extent().column();
        patchY = centre.y() - patch.extent().row();
    }

    /** Runs a job whose site has terrain under it. */
    static LossGrid run(Catalog catalog, LossJob job, Progress progress) {
        RadialSweep sweep = new RadialSweep(catalog, job, progress.part(0, 0.1));
        int rays = 4 * sweep.raysPerQuadrant;
        int rayJobs = (rays + RAYS_PER_JOB - 1) / RAYS_PER_JOB;
        int firstNearRow = (int) Math.ceil(sweep.siteY - sweep.near);
        int nearRows = (int) Math.floor(sweep.siteY + sweep.near) - firstNearRow + 1;
        Parallel.withWorkers(rayJobs + nearRows, progress.part(0.1, 1), () -> {
            Walker walker = job.landscape().isBare() ? sweep.new BareWalker() : sweep.new CoveredWalker();
            return number -> {
                if (number >= rayJobs) {
                    walker.walkNearRow(firstNearRow + number - rayJobs);
                    return;
                }
                // Neighbouring wedges share cache lines, so those that run together are taken from all round the site.
                int wedge = (int) ((long) number * SCATTERING_PRIME % rayJobs);
                for (int ray = wedge * RAYS_PER_JOB; ray < Math.min(rays, (wedge + 1) * RAYS_PER_JOB); ray++) {
                    progress.checkCancelled();
                    walker.walkRay(ray / sweep.raysPerQuadrant, ray % sweep.raysPerQuadrant);
                }
            };
        });
        return sweep.grid;
    }

    /** The radius out to the furthest buildings, in the spacing that rays need there. */
    private double builtRadius() {
        double radiusM = job.radiusKm() * 1000;
        Bounds reach = Bounds.around(job.position(), radiusM);
        double furthestM = job.landscape().geodata().buildings().bounds().stream()
                .filter(reach::intersects)
                .flatMap(box -> box.corners().stream())
                .mapToDouble(job.position()::distanceM)
                .max()
                .orElse(0);
        // A coarse preview keeps in proportion, so that it stays quick.
        return Math.min(Math.min(MOST_BUILT_RADIUS, 10 * radius), Math.min(radiusM, furthestM) / BUILT_RAY_SPACING_M);
    }

    /** The free-space spreading between a sample and a pixel's centre, given their distances in any one unit. */
    private static double spreadingDb(double sample, double centre) {
        return 2 * DB_PER_NEPER * (centre - sample) / (centre + sample);
    }

    /** The slope, against its quadrant's axis, of a boundary between wedges. The outermost overlap the diagonals. */
    private double boundary(int number) {
        if (number == 0 || number == raysPerQuadrant) {
            return number == 0 ? -1.000_001 : 1.000_001;
        }
        return Math.tan(Math.PI / 2 * number / raysPerQuadrant - Math.PI / 4);
    }

    /** One thread's way through the pixels of its rays. */
    private abstract class Walker implements Trace {
        private final int[] pixels = new int[2 * (int) radius + 8];
        private final double[] distances = new double[pixels.length];
        private String lastWarning = "";

        @Override
        public void warn(String message) {
            if (!message.equals(lastWarning)) {
                lastWarning = message;
                grid.warnings.add(message);
            }
        }

        @Override
        public boolean allowsShortcuts() {
            return true;
        }

        /** Quadrants 0 and 1 lie about the east and west axes, and own the diagonals; 2 and 3 lie south and north. */
        void walkRay(int quadrant, int ray) {
            boolean sideways = quadrant < 2;
            int sign = quadrant % 2 == 0 ? 1 : -1;
            double angle = Math.PI / 2 * (ray + 0.5) / raysPerQuadrant - Math.PI / 4;
            int count = listPixels(sideways, sign, ray, angle);
            if (count == 0) {
                return;
            }
            double outward = sign * Math.cos(angle);
            begin(
                    sideways ? outward : Math.sin(angle),
                    sideways ? Math.sin(angle) : outward,
                    stepM,
                    (int) (radius * samplesPerPixel) + 1,
                    (int) (distances[count - 1] * samplesPerPixel + 0.5));
            for (int i = 0; i < count; i++) {
                double steps = distances[i] * samplesPerPixel;
                store(pixels[i], (int) (steps + 0.5), steps);
            }
            finish();
        }

        /** Lists the pixels in a ray's wedge with their distances, the nearest first, and returns their number. */
        private int listPixels(boolean sideways, int sign, int ray, double angle) {
            Axis lines = sideways ? columns : rows;
            Axis cells = sideways ? rows : columns;
            double low = boundary(ray);
            double high = boundary(ray + 1);
            double reach = Math.min(radius, radius * Math.cos(angle) + 1);
            int nearest = (int) Math.rint(lines.site + sign * near / 2);
            int start = sign > 0 ? Math.max(nearest, lines.first) : Math.min(nearest, lines.first + lines.count - 1);
            int count = 0;
            for (int line = start; lines.holds(line) && sign * (line - lines.site) <= reach; line += sign) {
                double along = sign * (line - lines.site);
                int first = (int) Math.ceil(low * along + cells.site);
                int end = (int) Math.ceil(high * along + cells.site);
                for (int i = first; i < end; i++) {
                    int cell = angle < 0 ? first + end - 1 - i : i;
                    double across = Math.abs(cell - cells.site);
                    double distance = Math.sqrt(along * along + across * across);
                    if (distance > near
                            && distance <= radius
                            && (sideways ? across <= along : across < along)
                            && cells.holds(cell)) {
                        pixels[count] = lines.offsetOf(line) + cells.offsetOf(cell);
                        distances[count++] = distance;
                    }
                }
            }
            return count;
        }

        void walkNearRow(int row) {
            for (int column = (int) Math.ceil(siteX - near); column <= siteX + near; column++) {
                double east = column - siteX;
                double south = row - siteY;
                double distance = Math.sqrt(east * east + south * south);
                if (distance <= near && rows.holds(row) && columns.holds(column)) {
                    // The site's own pixel stands for the ground around the mast, not for the point at its foot.
                    double length = Math.max(0.5, distance * samplesPerPixel);
                    int steps = (int) Math.ceil(length);
                    double scale = samplesPerPixel / (double) steps;
                    begin(east * scale, south * scale, length * stepM / steps, steps, steps);
                    store(rows.offsetOf(row) + columns.offsetOf(column), steps, steps);
                }
            }
        }

        /** Sets out along a ray of some steps, each (x, y) pixels of the patch and {@code lengthM} long. None past {@code needed} is asked for. */
        abstract void begin(double x, double y, double lengthM, int steps, int needed);

        /** Walks on to a sample, and stores its loss in a pixel whose centre is {@code exactSteps} from the site. */
        abstract void store(int pixel, int sample, double exactSteps);

        /** Called at the end of each ray. */
        void finish() {}
    }

    /** Over terrain alone, the cursor is fed straight from the patch. */
    private final class BareWalker extends Walker {
        private final Predictor predictor = job.predictor(catalog);
        private final GeometryCursor cursor = predictor.newCursor((int) (radius * samplesPerPixel) + 4);
        private final double[] groundsAmslM = new double[(int) (radius * samplesPerPixel) + 4];
        private int lastWithTerrain;
        private double lossDb;

        @Override
        void finish() {
            job.landscape().warnOfTerrain(job.position(), cursor.lowestGroundAmslM(), this);
        }

        @Override
        void begin(double x, double y, double lengthM, int steps, int needed) {
            groundsAmslM[0] = siteGroundM;
            lastWithTerrain = needed;
            for (int sample = 1; sample <= needed; sample++) {
                groundsAmslM[sample] = patch.groundAmslM(patchX + sample * x, patchY + sample * y);
                if (Double.isNaN(groundsAmslM[sample])) {
                    lastWithTerrain = sample - 1;
                    break;
                }
            }
            cursor.startOver(groundsAmslM, lastWithTerrain, lengthM);
        }

        @Override
        void store(int pixel, int sample, double exactSteps) {
            if (sample > lastWithTerrain) {
                grid.lossDb[pixel] = Float.POSITIVE_INFINITY;
                return;
            }
            if (sample > cursor.receiver()) {
                cursor.moveTo(sample);
                lossDb = predictor.lossDb(cursor, this);
            }
            grid.lossDb[pixel] = (float) (lossDb + spreadingDb(cursor.receiver(), exactSteps));
            grid.departureSlope[pixel] = (float) cursor.departureSlope();
        }
    }

    /** With land cover or buildings, each ray gets a profile by the same rules as a single path. */
    private final class CoveredWalker extends Walker {
        private final RayPredictor predictor = job.rayPredictor(catalog);
        private double lengthPerStepM;

        @Override
        void begin(double x, double y, double lengthM, int steps, int needed) {
            lengthPerStepM = lengthM;
            double perM = 1 / lengthM;
            Transect line = new Transect(
                    steps * lengthM,
                    distanceM -> patch.extent().position(patchX + distanceM * perM * x, patchY + distanceM * perM * y));
            predictor.begin(
                    line,
                    stepM,
                    distanceM -> distanceM == 0
                            ? siteGroundM
                            : patch.groundAmslM(patchX + distanceM * perM * x, patchY + distanceM * perM * y),
                    this);
        }

        @Override
        void store(int pixel, int sample, double exactSteps) {
            double distanceM = exactSteps * lengthPerStepM;
            double reachedM = predictor.advanceTo(distanceM);
            if (Double.isNaN(reachedM)) {
                grid.lossDb[pixel] = Float.POSITIVE_INFINITY;
                return;
            }
            grid.lossDb[pixel] = (float) (predictor.lossDb(classIds[pixel], this) + spreadingDb(reachedM, distanceM));
            grid.departureSlope[pixel] = (float) predictor.departureSlope();
        }
    }
}
