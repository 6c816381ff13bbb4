package org.commshed.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.commshed.geo.LatLon;
import org.commshed.geo.Transect;
import org.commshed.geodata.Geodata;
import org.commshed.link.SurveyedObstacle;
import org.commshed.model.Trace;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;

/**
 * Predicts single paths over a project's terrain, clutter and buildings, by the same rules as its maps. Sample the ground
 * once, and predict on it for any model, frequency, heights or k-factor. Thread-safe.
 */
public final class PathPredictor {
    private final Catalog catalog;
    private final Landscape landscape;

    /** How the terrain is read between its samples. */
    public enum Sampling {
        BILINEAR,
        NEAREST
    }

    public PathPredictor(Catalog catalog, Geodata geodata, Project project) {
        this.catalog = catalog;
        landscape = new Landscape(geodata, project.clutter());
    }

    /**
     * The ground along the geodesic from a transmitter to a receiver.
     *
     * @throws InvalidInputException if they coincide, or terrain is missing anywhere between them
     */
    public GroundProfile ground(LatLon from, LatLon to) {
        return ground(from, to, Sampling.BILINEAR, List.of());
    }

    /** Like {@link #ground(LatLon, LatLon)}, with a choice of sampling, and with obstacles that must lie on the path. */
    public GroundProfile ground(LatLon from, LatLon to, Sampling sampling, List<SurveyedObstacle> obstacles) {
        Transect line = Geodata.path(from, to);
        return new GroundProfile(
                landscape,
                line,
                Geodata.PROFILE_STEP_M,
                obstacles,
                distances -> landscape.geodata().groundAlong(line, distances, sampling == Sampling.NEAREST));
    }

    /** Like {@link #ground(LatLon, LatLon)}, but where terrain is missing the ground goes on level from the last that is known. */
    public GroundProfile levelledGround(LatLon from, LatLon to) {
        Transect line = Geodata.path(from, to);
        return new GroundProfile(landscape, line, Geodata.PROFILE_STEP_M, List.of(), distances -> {
            double[] heights = landscape.geodata().terrain().elevationsM(line, distances, false);
            Arrays.setAll(heights, i -> !Double.isNaN(heights[i]) ? heights[i] : i == 0 ? 0 : heights[i - 1]);
            return heights;
        });
    }

    /** The loss over some ground, explained. Heights are above the ground. */
    public PathLoss predict(
            GroundProfile ground, Propagation choice, double frequencyMhz, double txHeightM, double rxHeightM) {
        List<String> warnings = new ArrayList<>();
        RayPredictor ray = ray(ground, choice, frequencyMhz, txHeightM, rxHeightM);
        ray.begin(ground, new Trace() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
        ray.advanceTo(ground.lengthM());
        return ray.explain(ground.classIds[ground.size() - 1], warnings);
    }

    /** The loss of {@link #predict} alone, which takes less time. */
    public double lossDb(
            GroundProfile ground, Propagation choice, double frequencyMhz, double txHeightM, double rxHeightM) {
        RayPredictor ray = ray(ground, choice, frequencyMhz, txHeightM, rxHeightM);
        ray.begin(ground, Trace.SILENT);
        ray.advanceTo(ground.lengthM());
        return ray.lossDb(ground.classIds[ground.size() - 1], Trace.SILENT);
    }

    /** The loss to a receiver at each sample of the ground; NaN at the first, which is the transmitter's. */
    public double[] lossAlongDb(
            GroundProfile ground, Propagation choice, double frequencyMhz, double txHeightM, double rxHeightM) {
        RayPredictor ray = ray(ground, choice, frequencyMhz, txHeightM, rxHeightM);
        ray.begin(ground, Trace.SILENT);
        double[] losses = new double[ground.size()];
        losses[0] = Double.NaN;
        for (int i = 1; i < losses.length; i++) {
            ray.advanceTo(ground.distanceM(i));
            losses[i] = ray.lossDb(ground.classIds[i], Trace.SILENT);
        }
        return losses;
    }

    private RayPredictor ray(
            GroundProfile ground, Propagation choice, double frequencyMhz, double txHeightM, double rxHeightM) {
        Propagation located = Landscape.located(choice, ground.position(0), ground.position(ground.size() - 1));
        return new RayPredictor(catalog, ground.landscape, located, frequencyMhz, txHeightM, rxHeightM);
    }
}
