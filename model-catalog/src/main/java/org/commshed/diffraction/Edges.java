package org.commshed.diffraction;

import org.commshed.model.Trace;
import org.commshed.profile.Skyline;

/**
 * A path reduced to knife edges, in flattened coordinates. Number 0 is the transmitter, 1 to {@link #count()} are the
 * edges in order of distance, and {@link #receiver()} is the receiver. It is refilled for every path.
 */
final class Edges {
    /** The most edges that a path can hold. */
    static final int CAPACITY = 250;

    private final double[] xs = new double[CAPACITY + 2];
    private final double[] heights = new double[CAPACITY + 2];
    private final double[] localNus = new double[CAPACITY + 2];
    private final double twoPerWavelength;
    private int receiver;

    Edges(double wavelengthM) {
        twoPerWavelength = 2 / wavelengthM;
    }

    /** Begins a path at its transmitter. */
    void start(double heightM) {
        receiver = 0;
        heights[0] = heightM;
    }

    /** Appends an edge or, last of all, the receiver. */
    void add(double distanceM, double heightM, double localNu) {
        receiver++;
        xs[receiver] = distanceM;
        heights[receiver] = heightM;
        localNus[receiver] = localNu;
    }

    int count() {
        return receiver - 1;
    }

    int receiver() {
        return receiver;
    }

    double distanceM(int edge) {
        return xs[edge];
    }

    double gapM(int from, int to) {
        return xs[to] - xs[from];
    }

    /**
     * The Fresnel parameter of an edge on the ray that passes it. An edge that blocks the path has the ray between its
     * blocking neighbours, and a positive value; any other has the ray that it was found just below.
     */
    double localNu(int edge) {
        return localNus[edge];
    }

    double slope(int from, int to) {
        return (heights[to] - heights[from]) / gapM(from, to);
    }

    double heightAboveRayM(int from, int edge, int to) {
        return heights[edge] - heights[from] - slope(from, to) * gapM(from, edge);
    }

    /** The Fresnel parameter that an edge gains with each metre of height. */
    double nuPerM(int from, int edge, int to) {
        return Math.sqrt(twoPerWavelength * gapM(from, to) / (gapM(from, edge) * gapM(edge, to)));
    }

    double nu(int from, int edge, int to) {
        return heightAboveRayM(from, edge, to) * nuPerM(from, edge, to);
    }

    /** The loss of one edge on the ray between two others; 0 for {@link Skyline#NONE}. */
    double lossDb(int from, int edge, int to) {
        return edge == Skyline.NONE ? 0 : KnifeEdge.lossDb(nu(from, edge, to));
    }

    /** How closely two edges on a ray act as one: 1 if they coincide, and 0 if they are far apart. */
    double coupling(int from, int first, int second, int to) {
        return Math.sqrt(gapM(from, first) * gapM(second, to) / (gapM(from, second) * gapM(first, to)));
    }

    /** The edge with the greatest Fresnel parameter between two others, or {@link Skyline#NONE} if none matters. */
    int principal(int from, int to) {
        int principal = Skyline.NONE;
        double greatest = Skyline.NEGLIGIBLE_NU;
        for (int edge = from + 1; edge < to; edge++) {
            double nu = nu(from, edge, to);
            if (nu > greatest) {
                greatest = nu;
                principal = edge;
            }
        }
        return principal;
    }

    /** Drops the edges that bend the path least until {@code most} are left, and says whether any went. */
    boolean keep(int most) {
        boolean dropped = count() > most;
        while (count() > most) {
            int weakest = 1;
            double least = Double.POSITIVE_INFINITY;
            for (int edge = 1; edge < receiver; edge++) {
                double nu = nu(edge - 1, edge, edge + 1);
                if (nu < least) {
                    least = nu;
                    weakest = edge;
                }
            }
            remove(weakest);
        }
        return dropped;
    }

    void remove(int edge) {
        System.arraycopy(xs, edge + 1, xs, edge, receiver - edge);
        System.arraycopy(heights, edge + 1, heights, edge, receiver - edge);
        System.arraycopy(localNus, edge + 1, localNus, edge, receiver - edge);
        receiver--;
    }

    /** Reports an edge, unless it is {@link Skyline#NONE}, and returns it. */
    int report(int edge, Trace trace) {
        if (edge != Skyline.NONE) {
            trace.edge(xs[edge], heights[edge]);
        }
        return edge;
    }

    void reportAll(Trace trace) {
        for (int edge = 1; edge < receiver; edge++) {
            report(edge, trace);
        }
    }
}
