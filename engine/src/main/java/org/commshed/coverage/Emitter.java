package org.commshed.coverage;

import java.util.Arrays;
import java.util.Optional;
import org.commshed.antenna.AimedAntenna;
import org.commshed.antenna.RadiationPattern;
import org.commshed.calibration.CellTuning;
import org.commshed.calibration.CorrectionLayer;
import org.commshed.calibration.Trend;
import org.commshed.geo.Extent;
import org.commshed.geo.Point;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A cell reduced to what one result depends on. Two that are equal give the same map, whatever their names.
 *
 * @param extent the extent of its loss grid
 * @param feedDbm all that is added to the antenna's gain less the path loss: for a level, the power into the antenna plus
 *     the receiver's gain
 * @param carrier null unless the result involves interference
 * @param tuning what measurements add to its loss; the pattern is weighted already
 */
record Emitter(
        int cellId,
        LossJob job,
        Extent extent,
        RadiationPattern pattern,
        double azimuthDeg,
        double mechanicalTiltDeg,
        double feedDbm,
        @Nullable Carrier carrier,
        CellTuning tuning) {

    /** The emitter whose path loss is computed only in a rectangle, if it reaches that. */
    Optional<Emitter> within(Extent window) {
        return extent.intersection(window)
                .map(part -> new Emitter(
                        cellId,
                        job.within(part),
                        part,
                        pattern,
                        azimuthDeg,
                        mechanicalTiltDeg,
                        feedDbm,
                        carrier,
                        tuning));
    }

    /**
     * Writes its level into a tile: NaN beyond the radius and −∞ without terrain.
     *
     * @param toBeat levels that must be reached to matter, if any; where that cannot happen, the level is left NaN
     */
    void levels(LossGrid loss, Plot plot, float @Nullable [] toBeat, float[] levels) {
        Arrays.fill(levels, Float.NaN);
        Extent tile = plot.tile;
        float[] indoorLossDb = plot.indoorLossDb;
        Extent part = tile.intersection(extent).orElseThrow();
        AimedAntenna antenna = aimed(loss);
        // The margin keeps rounding from pruning a level that only equals the one to beat.
        double peakDbm = feedDbm + pattern.peakGainDbi() + 0.001;
        Grid corrections = corrections(part, plot.progress);
        boolean tuned = corrections != null || !tuning.trend().equals(Trend.NONE);
        double westmost = part.column() - loss.site.pixel().x();
        for (int row = part.row(); row < part.row() + part.height(); row++) {
            int from = extent.indexOf(part.column(), row);
            int to = tile.indexOf(part.column(), row);
            double north = loss.site.pixel().y() - row;
            for (int i = 0; i < part.width(); i++) {
                float lossDb = loss.lossDb[from + i] + (indoorLossDb == null ? 0 : indoorLossDb[to + i]);
                if (tuned) {
                    lossDb += tunedDb(
                            loss, westmost + i, north, corrections == null ? 0 : corrections.at(i, row - part.row()));
                }
                if (!Float.isNaN(lossDb) && !(toBeat != null && peakDbm - lossDb < toBeat[to + i])) {
                    levels[to + i] = level(antenna, westmost + i, north, loss.departureSlope[from + i], lossDb);
                }
            }
        }
    }

    /** Its level at one column and row of the lattice, which its extent must hold. */
    double levelAt(LossGrid loss, int column, int row) {
        int index = extent.indexOf(column, row);
        Point site = loss.site.pixel();
        CorrectionLayer layer = tuning.correction();
        float tunedDb = tunedDb(
                loss,
                column - site.x(),
                site.y() - row,
                layer == null ? 0 : layer.correctionDb(extent.lattice(), column, row));
        return level(
                aimed(loss),
                column - site.x(),
                site.y() - row,
                loss.departureSlope[index],
                loss.lossDb[index] + tunedDb);
    }

    private @Nullable Grid corrections(Extent part, Progress progress) {
        CorrectionLayer layer = tuning.correction();
        return layer == null ? null : layer.correctionDb(part, progress);
    }

    private float tunedDb(LossGrid loss, double east, double north, float correctionDb) {
        return (float) tuning.trend().lossDb(Math.sqrt(east * east + north * north) * loss.site.metresPerPixel())
                - correctionDb;
    }

    private float level(AimedAntenna antenna, double east, double north, float slope, float lossDb) {
        double up = slope * Math.sqrt(east * east + north * north);
        return (float) (feedDbm + antenna.gainAlongDbi(east, north, up) - lossDb);
    }

    private AimedAntenna aimed(LossGrid loss) {
        return new AimedAntenna(pattern, azimuthDeg + loss.site.trueNorthDeg(), mechanicalTiltDeg);
    }
}
