package org.commshed.diffraction;

import java.util.Arrays;
import org.commshed.profile.Skyline;

/**
 * Sums the rays of slope-UTD: every way from the transmitter to the receiver by hops between edges that see each other.
 *
 * <p>An edge diffracts the incident field with the coefficient D, and the field's slope across the ray with ∂D/∂θ. For an
 * absorbing edge, D and its first two derivatives are proportional to the {@link EdgeMoments} of orders 0 to 2. Their
 * distance parameters follow from continuity: on the shadow boundary, the diffracted field and its slope must be half
 * of what would arrive with no edge. So each ray carries its field not only to the next edge, but to the distance of
 * every later one. The parameters are kept real; the phase that continuity asks for goes into the amplitude.
 */
final class UtdRays {
    static final int MOST_EDGES = 10;

    /** An edge this close below a ray blocks it, so that rounding cannot split edges that are in line. */
    private static final double GRAZING_M = 1e-7;

    private final double wavelengthM;
    private final EdgeMoments forField = new EdgeMoments(2, 1);
    private final EdgeMoments forSlope = new EdgeMoments(2, 1);
    private final Wave[] leaving = new Wave[MOST_EDGES + 1];
    private double fieldRe;
    private double fieldIm;

    UtdRays(double wavelengthM) {
        this.wavelengthM = wavelengthM;
        Arrays.setAll(leaving, edge -> new Wave());
    }

    /** The loss behind at most {@link #MOST_EDGES} edges. */
    double lossDb(Edges edges) {
        fieldRe = 0;
        fieldIm = 0;
        int receiver = edges.receiver();
        for (int point = 1; point <= receiver; point++) {
            leaving[0].re[point] = Math.sqrt(edges.gapM(0, receiver) / edges.gapM(0, point));
        }
        hopOn(edges, Skyline.NONE, 0, 0);
        return -10 * Math.log10(Math.max(Double.MIN_NORMAL, fieldRe * fieldRe + fieldIm * fieldIm));
    }

    /** Continues a ray that has come to an edge, to each point that the edge sees. */
    private void hopOn(Edges edges, int from, int edge, double extraLengthM) {
        int receiver = edges.receiver();
        if (edge == receiver) {
            double phase = 2 * Math.PI * extraLengthM / wavelengthM;
            double cos = Math.cos(phase);
            double sin = Math.sin(phase);
            fieldRe += leaving[from].re[edge] * cos + leaving[from].im[edge] * sin;
            fieldIm += leaving[from].im[edge] * cos - leaving[from].re[edge] * sin;
            return;
        }
        for (int to = edge + 1; to <= receiver; to++) {
            if (isClear(edges, edge, to)) {
                if (edge > 0) {
                    diffract(edges, from, edge, to);
                }
                double tilt = edges.slope(edge, to) - edges.slope(0, receiver);
                hopOn(edges, edge, to, extraLengthM + edges.gapM(edge, to) * tilt * tilt / 2);
            }
        }
    }

    private void diffract(Edges edges, int from, int edge, int to) {
        Wave in = leaving[from];
        Wave out = leaving[edge];
        // On the lit side of the shadow boundary, D and its second derivative change sign.
        double side = blocks(edges, from, edge, to) ? 1 : -1;
        double bend = Math.abs(edges.slope(from, edge) - edges.slope(edge, to));
        double power = in.power(edge);
        double slopePower = in.slopePower(edge);
        for (int point = to; point <= edges.receiver(); point++) {
            double gapM = edges.gapM(edge, point);
            double nu = bend * Math.sqrt(2 * gapM / wavelengthM);
            // The square roots of the two distance parameters, as shares of the gap.
            double share = Math.sqrt(ratio(in.power(point), power));
            forField.compute(nu * share, 1);
            double re = in.re[point] / 2;
            double im = in.im[point] / 2;
            double toSlope = share * Math.sqrt(2 / gapM);
            out.re[point] = side * (re * forField.re[0] - im * forField.im[0]);
            out.im[point] = side * (re * forField.im[0] + im * forField.re[0]);
            out.slopeRe[point] = toSlope * (re * forField.re[1] - im * forField.im[1]);
            out.slopeIm[point] = toSlope * (re * forField.im[1] + im * forField.re[1]);
            if (in.slopePower(point) > 0) {
                double slopeShare = Math.cbrt(Math.sqrt(ratio(in.slopePower(point), slopePower)));
                forSlope.compute(nu * slopeShare, 2);
                re = in.slopeRe[point];
                im = in.slopeIm[point];
                double toField = Math.sqrt(gapM / 2) / slopeShare;
                out.re[point] += toField * (re * forSlope.re[1] - im * forSlope.im[1]);
                out.im[point] += toField * (re * forSlope.im[1] + im * forSlope.re[1]);
                out.slopeRe[point] += side * (re * forSlope.re[2] - im * forSlope.im[2]);
                out.slopeIm[point] += side * (re * forSlope.im[2] + im * forSlope.re[2]);
            }
        }
    }

    /** A wave from an edge spreads, so it is no stronger further on; only near a null does it seem so. */
    private static double ratio(double further, double atEdge) {
        return further < atEdge ? further / atEdge : 1;
    }

    private static boolean isClear(Edges edges, int from, int to) {
        for (int edge = from + 1; edge < to; edge++) {
            if (blocks(edges, from, edge, to)) {
                return false;
            }
        }
        return true;
    }

    private static boolean blocks(Edges edges, int from, int edge, int to) {
        return edges.heightAboveRayM(from, edge, to) > -GRAZING_M;
    }

    /** The field along one hop, extended to the distance of each later point, and its upward slope over √(jk). */
    private static final class Wave {
        final double[] re = new double[MOST_EDGES + 2];
        final double[] im = new double[MOST_EDGES + 2];
        final double[] slopeRe = new double[MOST_EDGES + 2];
        final double[] slopeIm = new double[MOST_EDGES + 2];

        double power(int point) {
            return re[point] * re[point] + im[point] * im[point];
        }

        double slopePower(int point) {
            return slopeRe[point] * slopeRe[point] + slopeIm[point] * slopeIm[point];
        }
    }
}
