package org.commshed.itm;

import java.util.Arrays;
import org.commshed.profile.RadioPath;

/**
 * Finds each terminal's horizon over the bare ground.
 *
 * <p>The model's earth depends on the mean elevation, and so changes at every step of a ray; no one convex hull holds for
 * all. But the hull over a slightly rounder earth includes every vertex of the true one, and bounds the angle of those not
 * yet tried, so a short search from its tangents is exact. Distances here are in steps, and angles in metres per step.
 */
final class Horizons {
    /** The hull is made this much rounder than the earth: what about 40 m of elevation would do. */
    private static final double MARGIN = 1.002;

    /** A hull that is rounder than this gives loose bounds, and is made again. */
    private static final double STALE = 1.01;

    private final EvenProfile profile;
    private int[] vertices = new int[1];
    private double[] flattenedM = new double[1];
    private int top;
    private int added;
    private double hullBend;
    private long edition;
    private int txPoint;
    private int rxPoint;

    Horizons(EvenProfile profile) {
        this.profile = profile;
    }

    /** Sets both horizons, which on a clear path are the other antenna, and says whether the path is blocked. */
    boolean find(RadioPath source, PathParameters path) {
        if (profile.isResampled()) {
            scan(source, path);
        } else {
            search(path);
        }
        return txPoint != source.receiver();
    }

    int txPoint() {
        return txPoint;
    }

    int rxPoint() {
        return rxPoint;
    }

    private void search(PathParameters path) {
        double spacingM = profile.spacingM();
        double bend = 0.5 * path.curvaturePerM * spacingM * spacingM;
        int last = profile.last();
        double[] heightsM = profile.heightsM();
        double txM = path.tx.heightM;
        double rxM = heightsM[last] + path.rx.heightM;
        extendHull(bend, txM);
        double slack = hullBend - bend;

        double txAngle = (rxM - txM) / last - bend * last;
        double rxAngle = -txAngle - 2 * bend * last;
        txPoint = last;
        rxPoint = 0;
        for (int vertex = 1; vertex <= top; vertex++) {
            int point = vertices[vertex];
            double angle = (heightsM[point] - txM) / point - bend * point;
            if (angle > txAngle) {
                txAngle = angle;
                txPoint = point;
            } else if (angle + slack * (last - point) <= txAngle) {
                break;
            }
        }
        if (txPoint < last) {
            rxAngle = Double.NEGATIVE_INFINITY;
            for (int vertex = tangentFrom(last, rxM - hullBend * last * last); vertex > 0; vertex--) {
                int point = vertices[vertex];
                double angle = (heightsM[point] - rxM) / (last - point) - bend * (last - point);
                if (angle >= rxAngle) {
                    rxAngle = angle;
                    rxPoint = point;
                } else if (angle + slack * point < rxAngle) {
                    break;
                }
            }
        }
        path.tx.horizonAngleRad = txAngle / spacingM;
        path.rx.horizonAngleRad = rxAngle / spacingM;
        // The fits begin and end at tenths of these distances, cut to whole steps. Where a tenth is itself whole, the
        // last bit decides, so it is made the same as in NTIA's program, which adds up the steps.
        path.tx.horizonM =
                txPoint < last && txPoint % 10 == 0 ? RoundedSum.of(0, spacingM, txPoint) : txPoint * spacingM;
        path.rx.horizonM = (last - rxPoint) % 10 == 0
                ? RoundedSum.of(profile.lengthM(), -spacingM, rxPoint)
                : (last - rxPoint) * spacingM;
    }

    private void extendHull(double bend, double txM) {
        if (edition != profile.edition() || bend > hullBend || bend * STALE < hullBend) {
            edition = profile.edition();
            hullBend = bend * MARGIN;
            flattenedM[0] = txM;
            top = 0;
            added = 0;
        }
        int last = profile.last();
        if (last > vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * last);
            flattenedM = Arrays.copyOf(flattenedM, 2 * last);
        }
        double[] heightsM = profile.heightsM();
        while (added < last - 1) {
            added++;
            double heightM = heightsM[added] - hullBend * added * added;
            while (top > 0 && !isAboveChord(top, added, heightM)) {
                top--;
            }
            vertices[++top] = added;
            flattenedM[top] = heightM;
        }
    }

    /** The vertex, other than the transmitter, that looks highest from a point beyond the hull. */
    private int tangentFrom(int point, double heightM) {
        int low = 1;
        int high = top;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (isAboveChord(middle, point, heightM)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private boolean isAboveChord(int vertex, int point, double heightM) {
        int before = vertices[vertex - 1];
        double beforeM = flattenedM[vertex - 1];
        return (flattenedM[vertex] - beforeM) * (point - before) > (heightM - beforeM) * (vertices[vertex] - before);
    }

    /** Tries every point of an uneven profile, since resampling would cut its peaks. */
    private void scan(RadioPath source, PathParameters path) {
        int last = source.receiver();
        double lengthM = source.lengthM();
        double txAmslM = source.groundAmslM(0) + path.tx.heightM;
        double rxAmslM = source.groundAmslM(last) + path.rx.heightM;
        double bend = 0.5 * path.curvaturePerM;
        txPoint = last;
        rxPoint = 0;
        path.tx.horizonAngleRad = (rxAmslM - txAmslM) / lengthM - bend * lengthM;
        path.rx.horizonAngleRad = (txAmslM - rxAmslM) / lengthM - bend * lengthM;
        for (int point = 1; point < last; point++) {
            double x = source.distanceM(point);
            double fromTx = (source.groundAmslM(point) - txAmslM) / x - bend * x;
            double fromRx = (source.groundAmslM(point) - rxAmslM) / (lengthM - x) - bend * (lengthM - x);
            if (fromTx > path.tx.horizonAngleRad) {
                path.tx.horizonAngleRad = fromTx;
                txPoint = point;
            }
            if (fromRx > path.rx.horizonAngleRad) {
                path.rx.horizonAngleRad = fromRx;
                rxPoint = point;
            }
        }
        double scale = profile.lengthM() / lengthM;
        path.tx.horizonM = scale * source.distanceM(txPoint);
        path.rx.horizonM = scale * (lengthM - source.distanceM(rxPoint));
    }
}
