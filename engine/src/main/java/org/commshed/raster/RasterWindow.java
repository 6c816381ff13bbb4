package org.commshed.raster;

import java.util.Arrays;
import java.util.Optional;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.Frame;
import org.commshed.geo.Lattice;
import org.commshed.geo.Warp;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;

/** The part of a raster that a view shows, at the view's resolution, however large the raster is. */
public final class RasterWindow {
    private RasterWindow() {}

    /** The grid is on the raster's own projection, which must be in metres; it is empty if the two do not meet. */
    public static Optional<Grid> of(Raster raster, Frame view, double pixelSizeM, Progress progress) {
        Placement whole = raster.placement();
        if (whole.projection().isGeographic()) {
            throw new FileProblem(raster.file(), "it is in degrees, so it is not a result that Commshed wrote");
        }
        Bounds own = raster.bounds();
        Bounds seen = view.bounds();
        if (!own.intersects(seen)) {
            return Optional.empty();
        }
        double ownM = Math.abs(whole.columnStep().x());
        Lattice lattice = new Lattice(whole.projection(), ownM * Math.max(1, Math.floor(pixelSizeM / ownM)));
        Extent extent = shared(own, seen).corners().stream()
                .map(corner -> Extent.around(lattice, lattice.pixel(corner), 32))
                .reduce(Extent::union)
                .orElseThrow();
        Raster stored = raster.forDisplay(pixelSizeM);
        float[] values = new float[extent.size()];
        Arrays.fill(values, Float.NaN);
        new Warp(extent, stored.placement()).visit(progress, () -> {
            Sampler sampler = new Sampler(stored);
            return (index, count, x, y, stepX, stepY) -> {
                for (int i = 0; i < count; i++) {
                    values[index + i] = sampler.nearest(x + i * stepX, y + i * stepY);
                }
            };
        });
        return Optional.of(Grid.of(extent, values));
    }

    /** The part of a box that lies in another, which it must meet. */
    private static Bounds shared(Bounds own, Bounds seen) {
        double seenMiddleDeg = (seen.westDeg() + seen.eastDeg()) / 2;
        double shiftDeg = Bounds.unwrap(seenMiddleDeg, (own.westDeg() + own.eastDeg()) / 2) - seenMiddleDeg;
        return Bounds.of(
                Math.max(own.westDeg(), seen.westDeg() + shiftDeg),
                Math.max(own.southDeg(), seen.southDeg()),
                Math.min(own.eastDeg(), seen.eastDeg() + shiftDeg),
                Math.min(own.northDeg(), seen.northDeg()));
    }
}
