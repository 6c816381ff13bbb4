package org.commshed.p1546;

import java.util.Arrays;
import org.commshed.profile.RadioPath;

/**
 * The point that looks highest from the receiver, within a window that slides along a ray.
 *
 * <p>A convex hull cannot forget its oldest point, so the window is split in two. In the newer part each point links back
 * to its neighbour on the hull of those before it; in the older, forward, on the hull of those after it. When the older
 * part has all left the window, the newer one becomes it. Each point is so linked at most twice.
 */
final class ReceiverHorizon {
    private static final int END = -1;

    private int[] links = new int[0];
    private int split;
    private int linked;

    void clear() {
        split = 0;
        linked = 0;
    }

    /** Among the points from {@code first} up to the receiver's; {@code first} must not move back along a ray. */
    int find(RadioPath path, int first) {
        int last = path.receiver();
        if (last > links.length) {
            links = Arrays.copyOf(links, 2 * last);
        }
        if (first > split) {
            for (int point = last - 1; point >= first; point--) {
                link(path, point, point == last - 1 ? END : point + 1);
            }
            split = last;
            linked = last;
        }
        for (; linked < last; linked++) {
            link(path, linked, linked == split ? END : linked - 1);
        }
        if (first == split || last == split) {
            return climb(path, first == split ? last - 1 : first);
        }
        int older = climb(path, first);
        int newer = climb(path, last - 1);
        return slopeTo(path, older) > slopeTo(path, newer) ? older : newer;
    }

    /** The slope from the receiving antenna up to the ground at a point. */
    static double slopeTo(RadioPath path, int point) {
        return (path.groundAmslM(point) - path.groundAmslM(path.receiver()) - path.rxHeightM())
                / (path.lengthM() - path.distanceM(point));
    }

    private void link(RadioPath path, int point, int neighbour) {
        int vertex = neighbour;
        while (vertex != END && links[vertex] != END && rise(path, point, links[vertex]) >= rise(path, point, vertex)) {
            vertex = links[vertex];
        }
        links[point] = vertex;
    }

    /** Along a hull, the slope from the receiver has a single maximum. */
    private int climb(RadioPath path, int from) {
        int vertex = from;
        double slope = slopeTo(path, vertex);
        while (links[vertex] != END) {
            double next = slopeTo(path, links[vertex]);
            if (next < slope) {
                break;
            }
            slope = next;
            vertex = links[vertex];
        }
        return vertex;
    }

    private static double rise(RadioPath path, int from, int to) {
        return (path.groundAmslM(to) - path.groundAmslM(from)) / Math.abs(path.distanceM(to) - path.distanceM(from));
    }
}
