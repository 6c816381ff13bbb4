package org.commshed.profile;

/**
 * A path over a smooth sphere, sampled at the same distances as the real path that it stands for. Every query is
 * answered from the geometry of the sphere, not by visiting the samples.
 */
public final class SmoothEarth implements Skyline {
    private final double[] xs;
    private final double curvaturePerM;
    private int receiver = 1;
    private double txHeightM;
    private double rxHeightM;
    private double rxFlattenedM;
    private int txHorizon;
    private int rxHorizon;
    private int lastEdge = 1;

    SmoothEarth(double[] xs, double curvaturePerM) {
        this.xs = xs;
        this.curvaturePerM = curvaturePerM;
    }

    /** Puts the receiver at a point, and the antennas at heights above the sphere. */
    void place(int point, double txAboveM, double rxAboveM) {
        receiver = point;
        txHeightM = txAboveM;
        rxHeightM = rxAboveM;
        rxFlattenedM = rxAboveM + surfaceM(xs[point]);
        txHorizon = NONE;
        rxHorizon = NONE;
        double length = xs[point];
        // The bulge at its highest is d²/8a; and the two horizons together reach at least √(2a(h1 + h2)).
        if (point < 2 || length * length * curvaturePerM <= 2 * (txAboveM + rxAboveM)) {
            return;
        }
        int fromTx = interiorPointBefore(Math.sqrt(2 * txAboveM / curvaturePerM));
        if (fromTx + 1 < point && slope(0, fromTx + 1) > slope(0, fromTx)) {
            fromTx++;
        }
        if (slope(0, fromTx) > slope(0, point)) {
            int fromRx = interiorPointBefore(length - Math.sqrt(2 * rxAboveM / curvaturePerM));
            if (fromRx + 1 < point && slope(fromRx + 1, point) < slope(fromRx, point)) {
                fromRx++;
            }
            txHorizon = fromTx;
            rxHorizon = Math.max(fromTx, fromRx);
        }
    }

    /** Height of the transmitting antenna above the smooth surface. */
    public double txHeightM() {
        return txHeightM;
    }

    /** Height of the receiving antenna above the smooth surface. */
    public double rxHeightM() {
        return rxHeightM;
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
        return point == 0 ? txHeightM : point == receiver ? rxFlattenedM : surfaceM(xs[point]);
    }

    @Override
    public double curvaturePerM() {
        return curvaturePerM;
    }

    @Override
    public int txHorizon() {
        return txHorizon;
    }

    @Override
    public int rxHorizon() {
        return rxHorizon;
    }

    @Override
    public int touchCount() {
        return txHorizon == NONE ? 0 : rxHorizon - txHorizon + 1;
    }

    @Override
    public int touch(int order) {
        return txHorizon + order;
    }

    /** Over a sphere ν has a single maximum, so a climb from the last answer finds it, in strides that double. */
    @Override
    public int principalEdge(int from, int to, double wavelengthM) {
        if (to - from < 2 || isClear(from, to, wavelengthM)) {
            return NONE;
        }
        double start = xs[from];
        double end = xs[to];
        double startHeight = heightM(from);
        double raySlope = (heightM(to) - startHeight) / (end - start);
        int low = from + 1;
        int high = to - 1;
        int probe = Math.max(low, Math.min(lastEdge, high - 1));
        for (int stride = 1; low < high; stride = Math.min(2 * stride, 1 << 20)) {
            double x0 = xs[probe];
            double x1 = xs[probe + 1];
            double above0 = surfaceM(x0) - startHeight - raySlope * (x0 - start);
            double above1 = surfaceM(x1) - startHeight - raySlope * (x1 - start);
            if (above1 * Math.abs(above1) * (x0 - start) * (end - x0)
                    > above0 * Math.abs(above0) * (x1 - start) * (end - x1)) {
                low = probe + 1;
                probe += stride;
            } else {
                high = probe;
                probe -= stride;
            }
            if (probe < low || probe >= high) {
                probe = (low + high) >>> 1;
            }
        }
        lastEdge = low;
        return nu(from, low, to, wavelengthM) > NEGLIGIBLE_NU ? low : NONE;
    }

    /** A cheap sufficient test: ν never exceeds √(2d/λ)·(d/4a − 2√(h1·h2)/d). */
    private boolean isClear(int from, int to, double wavelengthM) {
        if (from != 0 || to != receiver) {
            return false;
        }
        double length = xs[to];
        double margin = 2 * Math.sqrt(txHeightM * rxHeightM) - length * length * curvaturePerM / 4;
        return margin > 0 && 2 * margin * margin >= NEGLIGIBLE_NU * NEGLIGIBLE_NU * wavelengthM * length;
    }

    private int interiorPointBefore(double x) {
        return Math.max(1, GroundSums.pointBefore(xs, Math.max(0, Math.min(x, xs[receiver])), receiver));
    }

    private double surfaceM(double x) {
        return -0.5 * curvaturePerM * x * x;
    }
}
