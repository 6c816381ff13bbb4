package org.commshed.diffraction;

/**
 * Vogler's attenuation function for N knife edges:
 *
 * <pre>A = C·2^−N · Σ Π (2α(i))^m(i) / m(i)! · Π g(m(i − 1) + m(i), β(i))</pre>
 *
 * <p>where α(i) couples edge i to the next, g is given by {@link EdgeMoments}, and the sum is over all m(1) to m(N − 1).
 * Each index links two neighbours only, so the sum is carried from edge to edge, at a cost that is linear in N.
 *
 * <p>For an edge below its ray, the terms grow huge and cancel. By Babinet's principle the field is then that without
 * the edge, less that behind the same edge hanging from above, and both of those series converge well.
 */
final class VoglerSeries {
    static final int MOST_EDGES = 10;

    private static final int MOST_TERMS = 400;

    /** Keeps both the moments and their weights within the range of a double, up to {@link #MOST_TERMS}. */
    private static final double UNIT = 12;

    /** The series follows the field above an edge until it has fallen by this many nepers. */
    private static final double NEPERS = 6.5;

    /** The series copes with an edge this little below its ray. */
    private static final double LEAST_NU = -0.02;

    private final double wavenumber;
    private final EdgeMoments moments = new EdgeMoments(2 * MOST_TERMS, UNIT);
    private final int[] chain = new int[MOST_EDGES + 2];
    private final double[] nus = new double[MOST_EDGES + 2];
    private final double[] reaches = new double[MOST_EDGES + 2];
    private final double[] carriedRe = new double[MOST_TERMS + 1];
    private final double[] carriedIm = new double[MOST_TERMS + 1];
    private final double[] nextRe = new double[MOST_TERMS + 1];
    private final double[] nextIm = new double[MOST_TERMS + 1];
    private double fieldRe;
    private double fieldIm;

    VoglerSeries(double wavelengthM) {
        wavenumber = 2 * Math.PI / wavelengthM;
    }

    /** The loss behind at most {@link #MOST_EDGES} edges. */
    double lossDb(Edges edges) {
        fieldRe = 0;
        fieldIm = 0;
        add(edges, (1 << edges.receiver()) - 2, 0, 1);
        return -10 * Math.log10(Math.max(Double.MIN_NORMAL, fieldRe * fieldRe + fieldIm * fieldIm));
    }

    /** Removes the weaker of two edges for which the series would not converge, and says whether there was such a pair. */
    boolean dropOneOfAClosePair(Edges edges) {
        int receiver = edges.receiver();
        for (int edge = 1; edge + 1 < receiver; edge++) {
            double near = reach(edges, edge - 1, edge, edge + 1, edges.nu(edge - 1, edge, edge + 1));
            double far = reach(edges, edge, edge + 1, edge + 2, edges.nu(edge, edge + 1, edge + 2));
            if (2 * edges.coupling(edge - 1, edge, edge + 1, edge + 2) * near * far > 2.5 * MOST_TERMS) {
                boolean nearIsWeaker = edges.nu(edge - 1, edge, edge + 2) < edges.nu(edge - 1, edge + 1, edge + 2);
                edges.remove(nearIsWeaker ? edge : edge + 1);
                return true;
            }
        }
        return false;
    }

    /** Adds the field behind a set of edges, of which some hang from above. The sets have a bit for each edge. */
    private void add(Edges edges, int present, int hanging, double sign) {
        int count = 0;
        for (int rest = present; rest != 0; rest &= rest - 1) {
            chain[++count] = Integer.numberOfTrailingZeros(rest);
        }
        chain[count + 1] = edges.receiver();
        for (int i = 1; i <= count; i++) {
            nus[i] = side(hanging, chain[i]) * edges.nu(chain[i - 1], chain[i], chain[i + 1]);
            if (nus[i] < LEAST_NU) {
                int bit = 1 << chain[i];
                add(edges, present & ~bit, hanging, sign);
                add(edges, present, hanging ^ bit, -sign);
                return;
            }
        }
        sum(edges, count, hanging);
        // The factor C·2^−N, and the phase of the path over the edges' tops.
        double straight = edges.slope(0, edges.receiver());
        double extraLengthM = 0;
        double spreading = edges.gapM(0, edges.receiver()) / edges.gapM(0, chain[1]);
        for (int i = 0; i <= count; i++) {
            double gapM = edges.gapM(chain[i], chain[i + 1]);
            double tilt = edges.slope(chain[i], chain[i + 1]) - straight;
            extraLengthM += gapM * tilt * tilt / 2;
            if (i > 0) {
                spreading *= edges.gapM(chain[i - 1], chain[i]) / (4 * edges.gapM(chain[i - 1], chain[i + 1]));
            }
        }
        double amplitude = sign * Math.sqrt(spreading);
        double cos = amplitude * Math.cos(wavenumber * extraLengthM);
        double sin = amplitude * Math.sin(wavenumber * extraLengthM);
        fieldRe += carriedRe[0] * cos + carriedIm[0] * sin;
        fieldIm += carriedIm[0] * cos - carriedRe[0] * sin;
    }

    /** Sums the series for the chain, and leaves the result in the first carried term. */
    private void sum(Edges edges, int count, int hanging) {
        for (int i = 1; i <= count; i++) {
            reaches[i] = reach(edges, chain[i - 1], chain[i], chain[i + 1], nus[i]);
        }
        carriedRe[0] = 1;
        carriedIm[0] = 0;
        int before = 0;
        for (int i = 1; i <= count; i++) {
            double coupling = 0;
            int after = 0;
            if (i < count) {
                coupling = edges.coupling(chain[i - 1], chain[i], chain[i + 1], chain[i + 2]);
                // The series is that of exp(2α·t·t′), whose terms peak at an order equal to the exponent.
                double exponent = 2 * coupling * reaches[i] * reaches[i + 1];
                after = (int) Math.min(MOST_TERMS, exponent + 2 * Math.sqrt(exponent) + 3);
                coupling *= side(hanging, chain[i]) * side(hanging, chain[i + 1]);
            }
            moments.compute(nus[i], before + after);
            carry(before, after, coupling);
            before = after;
        }
    }

    private void carry(int before, int after, double coupling) {
        double[] re = moments.re;
        double[] im = moments.im;
        double weight = 1;
        for (int q = 0; q <= after; q++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int p = 0; p <= before; p++) {
                sumRe += carriedRe[p] * re[p + q] - carriedIm[p] * im[p + q];
                sumIm += carriedRe[p] * im[p + q] + carriedIm[p] * re[p + q];
            }
            nextRe[q] = weight * sumRe;
            nextIm[q] = weight * sumIm;
            weight *= 2 * UNIT * UNIT * coupling / (q + 1);
        }
        System.arraycopy(nextRe, 0, carriedRe, 0, after + 1);
        System.arraycopy(nextIm, 0, carriedIm, 0, after + 1);
    }

    /** How far above an edge the field matters, in the variable t of {@link EdgeMoments}. */
    private static double reach(Edges edges, int from, int edge, int to, double nu) {
        // The integrand falls as exp(−t²/zones − √π·ν·t), where zones compares the whole path's Fresnel zone with this
        // hop's.
        double ratio = edges.nuPerM(from, edge, to) / edges.nuPerM(0, edge, edges.receiver());
        double decay = Math.sqrt(Math.PI) * Math.abs(nu);
        return 2 * NEPERS / (decay + Math.sqrt(decay * decay + 4 * NEPERS / (ratio * ratio)));
    }

    private static int side(int hanging, int edge) {
        return (hanging >> edge & 1) == 0 ? 1 : -1;
    }
}
