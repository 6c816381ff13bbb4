package org.commshed.diffraction;

import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Skyline;
import org.commshed.profile.SmoothEarth;

/**
 * Groups the samples of a profile into obstacles, and makes one knife edge of each. Every method that counts obstacles
 * uses it. The thresholds are Commshed's own, and are all lengths, so that a finer profile finds the same obstacles.
 *
 * <ul>
 *   <li>Points that a taut string between the antennas touches are one obstacle, unless a valley parts them. Its edge
 *       stands where the rays that arrive and leave cross, so a single point stays where it is.
 *   <li>A crest just below the string is an obstacle too, if a valley parts it from its neighbours.
 *   <li>A profile too coarse to show valleys is read as a list of edges, apart from its level ground.
 * </ul>
 *
 * <p>Horizontal thresholds are multiples of the path's <em>scale</em>, the square root of its length in metres, since
 * the distance at which two edges act as one grows with the path.
 */
final class Obstacles {
    /** The least depth of a valley, and the least height of a crest. */
    private static final double RELIEF_M = 1;

    /** A valley narrower than this many scales must be deeper in proportion. */
    private static final double VALLEY_SCALES = 8;

    /** A crest shows its height within this many scales. A profile with a longer mean step is a list of edges. */
    private static final double CREST_SCALES = 4;

    private static final String TOO_MANY =
            "The path has more than " + Edges.CAPACITY + " obstacles; the diffraction loss does not count them all";

    private final double wavelengthM;
    private final Edges edges;
    private final int[] firsts = new int[Edges.CAPACITY + 2];
    private final int[] lasts = new int[Edges.CAPACITY + 2];
    private final double[] vertexXs = new double[Edges.CAPACITY + 2];
    private double scaleM;
    private int crestSamples;
    private boolean listed;
    private int room;
    private boolean overflowed;

    Obstacles(double wavelengthM) {
        this.wavelengthM = wavelengthM;
        edges = new Edges(wavelengthM);
    }

    /** The edges of a path. They hold until the next call. */
    Edges find(Skyline skyline, Trace trace) {
        int receiver = skyline.receiver();
        scaleM = Math.sqrt(skyline.lengthM());
        crestSamples = (int) (CREST_SCALES * receiver / scaleM);
        listed = crestSamples == 0;
        overflowed = false;
        edges.start(skyline.heightM(0));
        if (skyline.lineOfSight()) {
            room = Edges.CAPACITY;
            // The worst point counts whatever its shape, so that the loss has no step where line of sight ends.
            addBelowRay(skyline, 0, skyline.principalEdge(0, receiver, wavelengthM), receiver);
        } else {
            addBlocking(skyline, groupTouches(skyline));
        }
        edges.add(skyline.lengthM(), skyline.heightM(receiver), 0);
        if (overflowed) {
            trace.warn(TOO_MANY);
        }
        return edges;
    }

    /** Notes the first and last point of each obstacle on the string, with an antenna at each end; returns how many. */
    private int groupTouches(Skyline skyline) {
        int touches = skyline.touchCount();
        int count = 0;
        int order = 0;
        while (order < touches) {
            int point = skyline.touch(order);
            if (count == 0 || areApart(skyline, lasts[count], point)) {
                if (count < Edges.CAPACITY) {
                    firsts[++count] = point;
                } else {
                    overflowed = true;
                }
            }
            // Unbroken runs, hundreds long over the sea, hold no valley and are passed in strides.
            int stride = 1;
            while (!listed && order + stride < touches && skyline.touch(order + stride) == point + stride) {
                order += stride;
                point += stride;
                stride *= 2;
            }
            lasts[count] = point;
            order++;
        }
        firsts[count + 1] = skyline.receiver();
        return count;
    }

    private void addBlocking(Skyline skyline, int count) {
        room = Edges.CAPACITY - count;
        for (int i = 1; i <= count; i++) {
            double arriving = skyline.slope(lasts[i - 1], firsts[i]);
            double bend = arriving - skyline.slope(lasts[i], firsts[i + 1]);
            double start = skyline.distanceM(firsts[i]);
            double share =
                    firsts[i] == lasts[i] || bend <= 0 ? 0 : 1 - (arriving - skyline.slope(firsts[i], lasts[i])) / bend;
            vertexXs[i] = start + Math.max(0, Math.min(1, share)) * (skyline.distanceM(lasts[i]) - start);
        }
        vertexXs[count + 1] = skyline.lengthM();
        for (int i = 1; i <= count; i++) {
            addCrests(skyline, lasts[i - 1], firsts[i]);
            double arriving = skyline.slope(lasts[i - 1], firsts[i]);
            double bend = arriving - skyline.slope(lasts[i], firsts[i + 1]);
            double before = vertexXs[i] - vertexXs[i - 1];
            double after = vertexXs[i + 1] - vertexXs[i];
            edges.add(
                    vertexXs[i],
                    skyline.heightM(firsts[i]) + arriving * (vertexXs[i] - skyline.distanceM(firsts[i])),
                    bend * Math.sqrt(2 * before * after / (wavelengthM * (before + after))));
        }
        addCrests(skyline, lasts[count], skyline.receiver());
    }

    /** Adds, in order, the crests that come close to a ray that nothing blocks. */
    private void addCrests(Skyline skyline, int from, int to) {
        if (!(skyline instanceof SmoothEarth)) {
            addBelowRay(skyline, from, bestCrest(skyline, from, to, from + 1, to - 1), to);
        }
    }

    private void addBelowRay(Skyline skyline, int from, int point, int to) {
        if (point == Skyline.NONE) {
            return;
        }
        if (room == 0) {
            overflowed = true;
            return;
        }
        room--;
        addCrests(skyline, from, point);
        edges.add(
                skyline.distanceM(point),
                skyline.heightM(point),
                Math.min(0, skyline.nu(from, point, to, wavelengthM)));
        addCrests(skyline, point, to);
    }

    /** The crest with the greatest Fresnel parameter among the points {@code first} to {@code last}, if any. */
    private int bestCrest(Skyline skyline, int from, int to, int first, int last) {
        int point = first > last ? Skyline.NONE : skyline.principalEdgeAmong(from, to, first, last, wavelengthM);
        if (point == Skyline.NONE
                || ((listed ? isListedEdge(skyline, point) : standsOut(skyline, from, point, to))
                        && (from == 0 || areApart(skyline, from, point))
                        && (to == skyline.receiver() || areApart(skyline, point, to)))) {
            return point;
        }
        // A flank or level ground. What lies close to it is lower still, so look beyond that on each side.
        int reach = listed ? 1 : 1 + Math.max(crestSamples / 4, Math.min(point - from, to - point) / 2);
        int before = bestCrest(skyline, from, to, first, point - reach);
        int after = bestCrest(skyline, from, to, point + reach, last);
        if (before == Skyline.NONE || after == Skyline.NONE) {
            return Math.max(before, after);
        }
        return skyline.nu(from, before, to, wavelengthM) > skyline.nu(from, after, to, wavelengthM) ? before : after;
    }

    /** Whether a point rises above the chord between the ground on its two sides. */
    private boolean standsOut(Skyline skyline, int from, int point, int to) {
        int lowest = Math.min(from + 1, point - 1);
        int highest = Math.max(to - 1, point + 1);
        for (int reach = crestSamples; reach > 0; reach /= 2) {
            if (skyline.heightAboveRayM(Math.max(lowest, point - reach), point, Math.min(highest, point + reach))
                    >= RELIEF_M) {
                return true;
            }
        }
        return false;
    }

    /** Whether a point of a coarse profile rises above its neighbours, or above the line between the antennas' feet. */
    private static boolean isListedEdge(Skyline skyline, int point) {
        if (!(skyline instanceof RadioPath path)) {
            return false;
        }
        double x = path.distanceM(point);
        double bulgeM = path.curvaturePerM() / 2 * (x - path.distanceM(point - 1)) * (path.distanceM(point + 1) - x);
        double feetM =
                path.groundAmslM(0) + (path.groundAmslM(path.receiver()) - path.groundAmslM(0)) * x / path.lengthM();
        return path.heightAboveRayM(point - 1, point, point + 1) - bulgeM >= RELIEF_M
                || path.groundAmslM(point) + path.clutterHeightM(point) - feetM >= RELIEF_M;
    }

    /** Whether two points belong to different obstacles. */
    private boolean areApart(Skyline skyline, int near, int far) {
        double start = skyline.distanceM(near);
        double gapM = skyline.distanceM(far) - start;
        if (listed && gapM >= scaleM && isListedEdge(skyline, near) && isListedEdge(skyline, far)) {
            return true;
        }
        double floor = skyline.heightM(near) - RELIEF_M * Math.max(1, VALLEY_SCALES * scaleM / gapM);
        double slope = skyline.slope(near, far);
        // From the middle outward, which finds most valleys at once.
        for (int left = (near + far) / 2, right = near + far - left; left > near; left--, right++) {
            if (skyline.heightM(left) < floor + slope * (skyline.distanceM(left) - start)
                    || skyline.heightM(right) < floor + slope * (skyline.distanceM(right) - start)) {
                return true;
            }
        }
        return false;
    }
}
