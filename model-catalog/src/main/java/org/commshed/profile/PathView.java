package org.commshed.profile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The skyline of a {@link RadioPath} over an earth of another radius, with or without its clutter: for a model that sets
 * its own refraction. While the path walks on, following it takes amortised constant time a sample. It allocates only on
 * meeting a longer profile than any before. Not thread-safe.
 */
public final class PathView implements Skyline {
    private final double curvaturePerM;
    private final boolean withClutter;
    private final double clearingKm;
    private double[] xs = new double[0];
    private double[] heights = xs;
    private Hull hull = new Hull(0);
    private EdgeSearch edges = new EdgeSearch(xs, heights);
    private SmoothEarth smoothEarth;
    private @Nullable RadioPath followed;
    private long walk;
    private int receiver;
    private int rxVertex;

    /** The last point whose height will not change as the receiver moves on. */
    private int settled;

    /** The last point that the edge search knows. It is told only when asked, which on most paths is never. */
    private int searchable;

    private PathView(double kFactor, boolean withClutter, double clearingM) {
        curvaturePerM = Earth.curvaturePerM(kFactor);
        this.withClutter = withClutter;
        clearingKm = clearingM / 1000;
        smoothEarth = new SmoothEarth(xs, curvaturePerM);
    }

    /** A view of the bare ground. */
    public static PathView ofGround(double kFactor) {
        return new PathView(kFactor, false, 0);
    }

    /** A view of the ground and its clutter, except for clutter nearer to either antenna than {@code clearingM}. */
    public static PathView ofSurface(double kFactor, double clearingM) {
        return new PathView(kFactor, true, clearingM);
    }

    /** Makes this a view of a path as it now stands. */
    public void follow(RadioPath path) {
        receiver = path.receiver();
        if (receiver >= xs.length) {
            grow();
        }
        if (path != followed || path.walk() != walk) {
            start(path);
        }
        hull.retract();
        searchable = Math.min(searchable, settled);
        double lengthM = path.lengthM();
        for (int point = settled + 1; point < receiver; point++) {
            double x = path.distanceM(point);
            // In kilometres, so that a sample on the very edge of a clearing rounds as in ITU-R's reference software.
            double clutterM = withClutter && x / 1000 >= clearingKm ? path.clutterHeightM(point) : 0;
            boolean clearedForNow = clutterM != 0 && x / 1000 > lengthM / 1000 - clearingKm;
            place(point, x, path.groundAmslM(point) + (clearedForNow ? 0 : clutterM));
            if (clearedForNow || point > settled + 1) {
                hull.addForNow(point, x, heights[point]);
            } else {
                hull.add(point, x, heights[point]);
                settled = point;
            }
        }
        place(receiver, lengthM, path.groundAmslM(receiver) + path.rxHeightM());
        rxVertex = hull.tangentFrom(lengthM, heights[receiver]);
    }

    /** The path's {@link RadioPath#smoothEarth()} with this view's radius. */
    public SmoothEarth smoothEarth() {
        SmoothEarth own = Objects.requireNonNull(followed).smoothEarth();
        smoothEarth.place(receiver, own.txHeightM(), own.rxHeightM());
        return smoothEarth;
    }

    /** The point between the antennas that looks highest from the transmitter, or {@link #NONE} if there is none. */
    public int highestFromTx() {
        return receiver < 2 ? NONE : hull.point(1);
    }

    /** The point with the greatest Fresnel parameter, however far below the ray; {@link #NONE} if there is none. */
    public int nearestToRay() {
        // The ranking is the same at any wavelength, and at an infinite one no point is negligible.
        return principalEdge(0, receiver, Double.POSITIVE_INFINITY);
    }

    @Override
    public int receiver() {
        return receiver;
    }

    @Override
    public double distanceM(int point) {
        return xs[point];
    }

    @Override
    public double heightM(int point) {
        return heights[point];
    }

    @Override
    public double curvaturePerM() {
        return curvaturePerM;
    }

    @Override
    public int txHorizon() {
        return rxVertex == 0 ? NONE : hull.point(1);
    }

    @Override
    public int rxHorizon() {
        return rxVertex == 0 ? NONE : hull.point(rxVertex);
    }

    @Override
    public int touchCount() {
        return rxVertex;
    }

    @Override
    public int touch(int order) {
        return hull.point(order + 1);
    }

    @Override
    public int principalEdge(int from, int to, double wavelengthM) {
        return principalEdgeAmong(from, to, from + 1, to - 1, wavelengthM);
    }

    @Override
    public int principalEdgeAmong(int from, int to, int first, int last, double wavelengthM) {
        while (searchable < receiver - 1) {
            edges.add(++searchable);
        }
        return edges.principalEdge(from, to, first, last, wavelengthM);
    }

    private void start(RadioPath path) {
        followed = path;
        walk = path.walk();
        settled = 0;
        heights[0] = path.groundAmslM(0) + path.txHeightM();
        hull.start(heights[0]);
        edges.start();
    }

    private void place(int point, double x, double heightAmslM) {
        xs[point] = x;
        heights[point] = heightAmslM - 0.5 * curvaturePerM * x * x;
    }

    private void grow() {
        int capacity = Math.max(receiver + 1, Math.max(64, 2 * xs.length));
        xs = new double[capacity];
        heights = new double[capacity];
        hull = new Hull(capacity);
        edges = new EdgeSearch(xs, heights);
        smoothEarth = new SmoothEarth(xs, curvaturePerM);
        followed = null;
    }
}
