package org.commshed.geo;

import java.util.List;
import java.util.function.Supplier;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/**
 * Finds where each pixel of one frame falls in another. It projects only the corners of a coarse mesh and interpolates
 * between them; a mesh cell where that would be off by a visible amount, such as one across a seam, is halved until it
 * is not.
 */
public final class Warp {
    /** The most pixels in one {@link Span}. */
    public static final int LONGEST_SPAN = 64;

    private static final int CELL = LONGEST_SPAN;
    private static final double TOLERANCE_PIXELS = 0.01;

    private final Frame target;
    private final Frame source;
    private final Bounds sourceBounds;

    /** Prepares to read {@code source} for the pixels of {@code target}. */
    public Warp(Frame target, Frame source) {
        this.target = target;
        this.source = source;
        sourceBounds = source.bounds().grown(0.02 + 2.0 / Math.min(source.width(), source.height()));
    }

    /** Receives target pixels that follow each other in a row, the first of which is at (x, y) in the source. */
    @FunctionalInterface
    public interface Span {
        void accept(int index, int count, double x, double y, double stepX, double stepY);
    }

    /** Visits, on all cores, every target pixel that may be in the source. Each thread gets a visitor of its own. */
    public void visit(Progress progress, Supplier<Span> newVisitor) {
        if (!target.bounds().intersects(sourceBounds)) {
            return;
        }
        Parallel.withWorkers((target.height() + CELL - 1) / CELL, progress, () -> {
            Span visitor = newVisitor.get();
            return band -> {
                for (int column = 0; column < target.width(); column += CELL) {
                    visitCell(column, band * CELL, CELL, visitor);
                }
            };
        });
    }

    private void visitCell(int column, int row, int size, Span visitor) {
        if (column >= target.width() || row >= target.height()) {
            return;
        }
        if (size == 1) {
            Point at = source.pixel(target.position(column, row));
            visitor.accept(row * target.width() + column, 1, at.x(), at.y(), 0, 0);
            return;
        }
        List<LatLon> corners = List.of(
                target.position(column, row),
                target.position(column + size, row),
                target.position(column, row + size),
                target.position(column + size, row + size));
        if (!Bounds.around(corners).grown(0.05).intersects(sourceBounds)) {
            return;
        }
        Point a = source.pixel(corners.get(0));
        Point b = source.pixel(corners.get(1));
        Point c = source.pixel(corners.get(2));
        Point d = source.pixel(corners.get(3));
        double half = size / 2.0;
        Point centre = source.pixel(target.position(column + half, row + half));
        Point top = source.pixel(target.position(column + half, row));
        double error =
                centre.distanceTo(new Point((a.x() + b.x() + c.x() + d.x()) / 4, (a.y() + b.y() + c.y() + d.y()) / 4))
                        + top.distanceTo(new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2));
        if (!(error <= TOLERANCE_PIXELS * Math.max(1, Math.min(a.distanceTo(b), a.distanceTo(c)) / size))) {
            for (int quarter = 0; quarter < 4; quarter++) {
                visitCell(column + quarter % 2 * size / 2, row + quarter / 2 * size / 2, size / 2, visitor);
            }
            return;
        }
        int count = Math.min(size, target.width() - column);
        for (int line = 0; line < Math.min(size, target.height() - row); line++) {
            double down = line / (double) size;
            double x = a.x() + (c.x() - a.x()) * down;
            double y = a.y() + (c.y() - a.y()) * down;
            visitor.accept(
                    (row + line) * target.width() + column,
                    count,
                    x,
                    y,
                    (b.x() + (d.x() - b.x()) * down - x) / size,
                    (b.y() + (d.y() - b.y()) * down - y) / size);
        }
    }
}
