package org.commshed.clearair;

import java.util.Arrays;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Skyline;

/**
 * Finds how far the ground between the two horizons rises above a line (equation 93), without visiting it all.
 *
 * <p>The highest point is on the convex hull of that ground. Each sample remembers the vertex before it on the hull that
 * ends there, so any receiver's horizon leads back along its own hull. Along a walk the transmitter's horizon only ever
 * jumps to new ground, so starting again from it repeats no work.
 */
final class Summits {
    private int[] previous = new int[0];
    private int first = Skyline.NONE;
    private int reached;

    /** Forgets the last walk. */
    void start() {
        first = Skyline.NONE;
    }

    /** The greatest of {@code height − slope·distance} over the bare ground from one point to another, inclusive. */
    double highestM(RadioPath path, int from, int to, double slope) {
        double highestM = path.groundAmslM(to) - slope * path.distanceM(to);
        if (from == to) {
            return highestM;
        }
        link(path, from, to);
        for (int point = to; point != from; ) {
            point = previous[point];
            double heightM = path.groundAmslM(point) - slope * path.distanceM(point);
            if (heightM < highestM) {
                break;
            }
            highestM = heightM;
        }
        return highestM;
    }

    private void link(RadioPath path, int from, int to) {
        if (from != first) {
            first = from;
            reached = from;
        }
        if (to >= previous.length) {
            previous = Arrays.copyOf(previous, 2 * to);
        }
        while (reached < to) {
            int vertex = reached++;
            while (vertex != first && !isAboveChord(path, previous[vertex], vertex, reached)) {
                vertex = previous[vertex];
            }
            previous[reached] = vertex;
        }
    }

    private static boolean isAboveChord(RadioPath path, int from, int point, int to) {
        double x = path.distanceM(from);
        double height = path.groundAmslM(from);
        return (path.groundAmslM(point) - height) * (path.distanceM(to) - x)
                > (path.groundAmslM(to) - height) * (path.distanceM(point) - x);
    }
}
