package org.commshed.calibration;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.commshed.geo.Extent;
import org.commshed.task.Progress;

/**
 * A correction layer on one tile. The layer is smooth away from the measurements, so a square is filled from its corners
 * once it is small beside its distance from them, and is quartered until it is.
 */
final class CorrectionTile {
    private static final int SIDE = Extent.TILE;
    private static final double TOLERANCE_DB = 0.15;

    private final float[] correctionsDb = new float[SIDE * SIDE];
    private final float[] uncertaintiesDb = new float[SIDE * SIDE];

    CorrectionTile(CorrectionLayer layer, Extent tile, Progress progress) {
        new Filler(layer, tile, progress).fill(0, 0, SIDE);
    }

    float[] correctionsDb() {
        return correctionsDb;
    }

    float[] uncertaintiesDb() {
        return uncertaintiesDb;
    }

    private final class Filler {
        private final CorrectionLayer layer;
        private final Extent tile;
        private final Progress progress;
        private final double pixelM;
        private final Map<Integer, CorrectionLayer.Estimate> known = new HashMap<>();

        Filler(CorrectionLayer layer, Extent tile, Progress progress) {
            this.layer = layer;
            this.tile = tile;
            this.progress = progress;
            pixelM = tile.pixelSizeM();
        }

        void fill(int x, int y, int size) {
            progress.checkCancelled();
            if (size > 1 && !isSmooth(x, y, size)) {
                for (int quarter = 0; quarter < 4; quarter++) {
                    fill(x + quarter % 2 * size / 2, y + quarter / 2 * size / 2, size / 2);
                }
                return;
            }
            interpolate(x, y, size, CorrectionLayer.Estimate::correctionDb, correctionsDb);
            interpolate(x, y, size, CorrectionLayer.Estimate::uncertaintyDb, uncertaintiesDb);
        }

        private boolean isSmooth(int x, int y, int size) {
            double sideM = size * pixelM;
            double gapM = layer.gapM(tile.position(x + size / 2.0, y + size / 2.0));
            if (gapM > layer.reachM() + sideM || gapM > 16 * sideM) {
                return true;
            }
            if (gapM < 2 * sideM) {
                return false;
            }
            double corners = at(x, y).correctionDb()
                    + at(x + size, y).correctionDb()
                    + at(x, y + size).correctionDb()
                    + at(x + size, y + size).correctionDb();
            return Math.abs(at(x + size / 2, y + size / 2).correctionDb() - corners / 4) < TOLERANCE_DB;
        }

        private void interpolate(
                int x, int y, int size, ToDoubleFunction<CorrectionLayer.Estimate> band, float[] into) {
            double topLeft = band.applyAsDouble(at(x, y));
            double topRight = band.applyAsDouble(at(x + size, y));
            double bottomLeft = band.applyAsDouble(at(x, y + size));
            double bottomRight = band.applyAsDouble(at(x + size, y + size));
            for (int row = 0; row < size; row++) {
                double left = topLeft + (bottomLeft - topLeft) * row / size;
                double right = topRight + (bottomRight - topRight) * row / size;
                for (int column = 0; column < size; column++) {
                    into[(y + row) * SIDE + x + column] = (float) (left + (right - left) * column / size);
                }
            }
        }

        private CorrectionLayer.Estimate at(int x, int y) {
            return known.computeIfAbsent(y * (SIDE + 1) + x, key -> layer.at(tile.position(x, y)));
        }
    }
}
