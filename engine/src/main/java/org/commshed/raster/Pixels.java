package org.commshed.raster;

import org.commshed.geo.Extent;
import org.commshed.geo.Lattice;

/** Values on a rectangle of a lattice, wherever they are kept. Thread-safe. */
public interface Pixels {
    Extent extent();

    /** The value at a column and row of the extent; NaN outside it. */
    float at(int x, int y);

    /** Fills an array with the values from a column of a row onward, both of which must not be negative. */
    default void readRow(int x, int y, float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = at(x + i, y);
        }
    }

    /** The middle pixel of each square of a few, so that neither side is much longer than asked. */
    default Grid thinnedTo(int longestSide) {
        Extent fine = extent();
        int factor = (Math.max(fine.width(), fine.height()) + longestSide - 1) / longestSide;
        Extent coarse = new Extent(
                new Lattice(fine.lattice().projection(), fine.lattice().resolutionM() * factor),
                Math.floorDiv(fine.column(), factor),
                Math.floorDiv(fine.row(), factor),
                fine.width() / factor + 2,
                fine.height() / factor + 2);
        float[] values = new float[coarse.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = at(
                    (coarse.column() + i % coarse.width()) * factor + factor / 2 - fine.column(),
                    (coarse.row() + i / coarse.width()) * factor + factor / 2 - fine.row());
        }
        return Grid.of(coarse, values);
    }
}
