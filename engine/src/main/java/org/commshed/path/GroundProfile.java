package org.commshed.path;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.geo.LatLon;
import org.commshed.geo.Transect;
import org.commshed.geodata.Geodata;
import org.commshed.link.SurveyedObstacle;
import org.commshed.model.Numbers;
import org.commshed.model.Trace;
import org.commshed.profile.Profile;
import org.commshed.profile.Zone;

/**
 * What lies between two antennas, sample by sample, whatever model is then run over it. Steps are equal, but ten times finer
 * where there are buildings. Immutable.
 */
public final class GroundProfile {
    private static final double BUILDING_STEP_M = 3;
    /** The coarsest surface model in which single buildings show. */
    private static final double FINE_SURFACE_M = 10;

    private static final double SAME_PLACE_M = 0.01;
    private static final String NO_BUILDINGS =
            "Some built-up ground has no buildings loaded, so the shadows of single buildings and the courses of streets are not accounted for";
    private static final String NO_COVER =
            "Some ground has no land cover, or a code with no class: it has no clutter height or class loss, and the model's own environment";
    private static final String IN_SURFACE =
            "Buildings are not added to a surface model, which holds them already, if blurred. For their shadows use bare terrain";

    final Landscape landscape;
    final double[] distancesM;
    /** The terrain as stored, so with trees and roofs if it is a surface model; the sea at its level. */
    final double[] terrainAmslM;
    /** The class's height, where no building has taken its place. */
    final float[] clutterM;
    /** The buildings, all of which describe streets. */
    final float[] buildingsM;
    /** Those buildings that stand out of the terrain or can be told apart in it, and so can be obstacles. */
    final float[] blocksM;
    /** The pixel size of the surface model, or 0 on bare terrain. */
    final float[] surfaceM;

    final float[] obstaclesM;
    final byte[] classIds;

    private final Transect line;
    private final boolean[] atSea;
    private final int size;
    private final Set<String> warnings = new LinkedHashSet<>();

    /**
     * Samples a line.
     *
     * @param terrainAt gives the terrain at some distances; the profile ends before the first that is NaN
     */
    GroundProfile(
            Landscape landscape,
            Transect line,
            double stepM,
            List<SurveyedObstacle> obstacles,
            UnaryOperator<double[]> terrainAt) {
        this.landscape = landscape;
        this.line = line;
        Geodata geodata = landscape.geodata();
        boolean built = geodata.buildings().bounds().stream().anyMatch(line.bounds()::intersects);
        double[] steps = line.equalSteps(stepM);
        distancesM =
                withObstacles(built ? refined(steps, geodata.buildings().heightsM(line, steps)) : steps, obstacles);
        terrainAmslM = terrainAt.apply(distancesM);
        classIds = landscape.classifier().ids(line, distancesM);
        surfaceM = geodata.terrain().surfacePixelsM(line, distancesM);
        buildingsM = geodata.buildings().heightsM(line, distancesM);
        clutterM = new float[distancesM.length];
        blocksM = new float[distancesM.length];
        obstaclesM = new float[distancesM.length];
        atSea = new boolean[distancesM.length];
        size = interpret();
        for (SurveyedObstacle obstacle : obstacles) {
            for (int i = 1; i < size - 1; i++) {
                if (Math.abs(distancesM[i] - obstacle.distanceM()) <= obstacle.widthM() / 2 + SAME_PLACE_M) {
                    obstaclesM[i] = (float) Math.max(obstaclesM[i], obstacle.heightM());
                }
            }
        }
    }

    public int size() {
        return size;
    }

    public double lengthM() {
        return distancesM[size - 1];
    }

    public double distanceM(int index) {
        return distancesM[index];
    }

    public LatLon position(int index) {
        return line.position(distancesM[index]);
    }

    /** The bare ground, or the surface of the sea. Under a surface model it is estimated from what stands on it. */
    public double groundAmslM(int index) {
        return terrainAmslM[index] - canopyM(index);
    }

    public Optional<ClutterClass> clutterClass(int index) {
        return Optional.ofNullable(landscape.classifier().classOf(classIds[index]));
    }

    /** The height of the class; 0 for built-up classes where the real buildings stand instead. */
    public double clutterHeightM(int index) {
        return clutterM[index];
    }

    public double buildingHeightM(int index) {
        return buildingsM[index];
    }

    /** The height of a {@link SurveyedObstacle}, or 0. */
    public double obstacleHeightM(int index) {
        return obstaclesM[index];
    }

    public Zone zone(int index) {
        return zone(index, true);
    }

    /** The ground with all that stands on it as clutter, but for what is at the antennas' feet: for checking clearance. */
    public Profile profile() {
        Lane all = new Lane(new Lane.Content(true, true, false, false), 0);
        all.begin(this);
        return all.profileTo(size - 1);
    }

    /** The zone; telling coastal land from inland takes a search, which only some models need. */
    Zone zone(int index, boolean withCoast) {
        if (atSea[index]) {
            return Zone.SEA;
        }
        return withCoast
                        && terrainAmslM[index] <= Sea.HIGHEST_COAST_M
                        && !landscape.classifier().isEmpty()
                        && landscape.sea().isNear(position(index))
                ? Zone.COASTAL
                : Zone.INLAND;
    }

    /** How far the ground lies below a surface model. */
    double canopyM(int index) {
        return surfaceM[index] > 0 ? Math.max(clutterM[index], blocksM[index]) : 0;
    }

    /** Reports what the data leaves unaccounted for. */
    void warn(Trace trace) {
        warnings.forEach(trace::warn);
        double lowestM = 0;
        for (int i = 0; i < size; i++) {
            lowestM = Math.min(lowestM, terrainAmslM[i]);
        }
        landscape.warnOfTerrain(position(0), lowestM, trace);
    }

    /** Works out what stands at each sample, and returns how many have terrain. */
    private int interpret() {
        Classifier classifier = landscape.classifier();
        boolean hollow = !classifier.isEmpty() && Sea.meetsHollow(line.bounds());
        boolean unbuilt = false;
        boolean unknown = false;
        boolean blurred = false;
        int i = 0;
        for (; i < distancesM.length && !Double.isNaN(terrainAmslM[i]); i++) {
            ClutterClass type = classifier.classOf(classIds[i]);
            boolean surveyed = !Float.isNaN(buildingsM[i]);
            boolean distinct = surveyed && surfaceM[i] <= FINE_SURFACE_M;
            buildingsM[i] = surveyed ? buildingsM[i] : 0;
            blocksM[i] = distinct ? buildingsM[i] : 0;
            blurred |= buildingsM[i] > blocksM[i];
            unknown |= type == null;
            if (type != null) {
                boolean builtUp = type.cover().isBuiltUp();
                unbuilt |= builtUp && !surveyed;
                atSea[i] = Sea.isSea(type, terrainAmslM[i]) && !(hollow && Sea.inHollow(position(i)));
                terrainAmslM[i] = atSea[i] ? Math.max(0, terrainAmslM[i]) : terrainAmslM[i];
                double heightM = blocksM[i] > 0 || (builtUp && distinct) ? 0 : type.heightM();
                // The ground under a canopy by the shore is not below the sea.
                clutterM[i] = (float)
                        (surfaceM[i] > 0 && terrainAmslM[i] >= 0 ? Math.min(heightM, terrainAmslM[i]) : heightM);
            }
        }
        note(unbuilt, NO_BUILDINGS);
        note(
                unknown
                        && landscape.use() != ClutterUse.NONE
                        && landscape.geodata().landCover().hasRasters(),
                NO_COVER);
        note(blurred, IN_SURFACE);
        return i;
    }

    private void note(boolean holds, String warning) {
        if (holds) {
            warnings.add(warning);
        }
    }

    /** The steps, with those cut finer that begin or end on ground whose buildings are known. */
    private static double[] refined(double[] steps, float[] buildingsM) {
        int parts = (int) Math.ceil(steps[1] / BUILDING_STEP_M);
        double[] fine = new double[(steps.length - 1) * parts + 1];
        int count = 1;
        for (int i = 1; i < steps.length; i++) {
            for (int part = 1;
                    part < parts && !(Float.isNaN(buildingsM[i - 1]) && Float.isNaN(buildingsM[i]));
                    part++) {
                fine[count++] = steps[i - 1] + (steps[i] - steps[i - 1]) * part / parts;
            }
            fine[count++] = steps[i];
        }
        return Arrays.copyOf(fine, count);
    }

    /** The steps, with a sample at each side of every obstacle. */
    private static double[] withObstacles(double[] steps, List<SurveyedObstacle> obstacles) {
        if (obstacles.isEmpty()) {
            return steps;
        }
        double lengthM = steps[steps.length - 1];
        NavigableSet<Double> distances = DoubleStream.of(steps).boxed().collect(Collectors.toCollection(TreeSet::new));
        for (SurveyedObstacle obstacle : obstacles) {
            Numbers.requireWithin(
                    "The distance of an obstacle on this path", obstacle.distanceM(), 0.1, lengthM - 0.1, "m");
            for (double side : new double[] {
                obstacle.distanceM() - obstacle.widthM() / 2, obstacle.distanceM() + obstacle.widthM() / 2
            }) {
                double at = Math.max(0.1, Math.min(lengthM - 0.1, side));
                if (distances.subSet(at - SAME_PLACE_M, at + SAME_PLACE_M).isEmpty()) {
                    distances.add(at);
                }
            }
        }
        return distances.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
