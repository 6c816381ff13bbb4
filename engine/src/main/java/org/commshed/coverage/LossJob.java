package org.commshed.coverage;

import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.path.Landscape;
import org.commshed.path.RayPredictor;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a grid of path loss depends on, and so the key under which it is cached. The antenna's pattern, aim and
 * power are not here: the sectors of one mast share a job.
 *
 * @param samplesPerPixel how many steps of the terrain profile there are to one pixel
 * @param window the only pixels that are wanted, if not all; they get the values that the whole would give them
 */
record LossJob(
        Landscape landscape,
        Lattice lattice,
        int samplesPerPixel,
        LatLon position,
        double radiusKm,
        Propagation propagation,
        double frequencyMhz,
        double txHeightM,
        double rxHeightM,
        @Nullable Extent window) {

    /** The job for a part of its extent. */
    LossJob within(Extent part) {
        return new LossJob(
                landscape,
                lattice,
                samplesPerPixel,
                position,
                radiusKm,
                propagation,
                frequencyMhz,
                txHeightM,
                rxHeightM,
                part);
    }

    Predictor predictor(Catalog catalog) {
        return catalog.predictor(Landscape.located(propagation, position, null), frequencyMhz, txHeightM, rxHeightM);
    }

    RayPredictor rayPredictor(Catalog catalog) {
        return new RayPredictor(
                catalog, landscape, Landscape.located(propagation, position, null), frequencyMhz, txHeightM, rxHeightM);
    }

    double radiusPixels(Lattice.Local site) {
        return radiusKm * 1000 / site.metresPerPixel();
    }

    /** The square around the whole radius. */
    Extent extent(Lattice.Local site) {
        return Extent.around(lattice, site.pixel(), radiusPixels(site));
    }
}
