package org.commshed.geodata;

import org.commshed.geo.Extent;

/** The ground on a rectangle of a lattice, in plain arrays for inner loops. */
public final class Patch {
    private final Extent extent;
    private final int width;
    private final float[] groundsAmslM;

    Patch(Extent extent, float[] groundsAmslM) {
        this.extent = extent;
        this.width = extent.width();
        this.groundsAmslM = groundsAmslM;
    }

    public Extent extent() {
        return extent;
    }

    /** The bilinear height at a column and row, which must be inside the outermost pixel centres; NaN if unknown. */
    public double groundAmslM(double x, double y) {
        int column = (int) x;
        int row = (int) y;
        int i = row * width + column;
        double across = x - column;
        double upper = groundsAmslM[i] + (groundsAmslM[i + 1] - groundsAmslM[i]) * across;
        double lower = groundsAmslM[i + width] + (groundsAmslM[i + width + 1] - groundsAmslM[i + width]) * across;
        return upper + (lower - upper) * (y - row);
    }
}
