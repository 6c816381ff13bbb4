package org.commshed.profile;

/**
 * Finds the point with the greatest Fresnel parameter exactly, without visiting most points.
 *
 * <p>An edge just below the ray need not be on the convex hull, so every point is a candidate. Points are grouped in
 * blocks of 4, 16, 64 and 256, each of which knows the steepest slope from the transmitter to any of its points. That
 * slope bounds the Fresnel parameter of the whole block, and a block that cannot beat the best so far is skipped.
 *
 * <p>Candidates are ranked by {@code h·|h| / (d1·d2)}, which orders them as ν does and needs no square root.
 */
final class EdgeSearch {
    private static final int LEVELS = 5;
    private static final int BITS_PER_LEVEL = 2;

    private final double[] xs;
    private final double[] heights;
    private final double[][] steepest = new double[LEVELS][];
    private int lastAnswer;
    private int added;

    /** Searches the given arrays, which the caller goes on filling. */
    EdgeSearch(double[] xs, double[] heights) {
        this.xs = xs;
        this.heights = heights;
        for (int level = 0; level < LEVELS; level++) {
            steepest[level] = new double[(xs.length >> (level * BITS_PER_LEVEL)) + 1];
        }
    }

    /** Forgets the last answer, so that a tie is settled the same way whichever profile came before. */
    void start() {
        lastAnswer = 0;
        added = 0;
    }

    /** Takes note of the points up to a last that it has not met since the start. */
    void extend(int last) {
        while (added < last) {
            add(++added);
        }
    }

    /** Takes note of a point. Points arrive in order from 1, and block {@code b} of size n holds points bn+1 to bn+n. */
    void add(int point) {
        double slope = (heights[point] - heights[0]) / xs[point];
        int offset = point - 1;
        steepest[0][offset] = slope;
        for (int level = 1; level < LEVELS; level++) {
            int shift = level * BITS_PER_LEVEL;
            int block = offset >> shift;
            double[] slopes = steepest[level];
            if (block << shift == offset || slope > slopes[block]) {
                slopes[block] = slope;
            }
        }
    }

    /** The principal edge of the ray between two points, among the points {@code lowest} to {@code highest}. */
    int principalEdge(int from, int to, int lowest, int highest, double wavelengthM) {
        double start = xs[from];
        double end = xs[to];
        double raySlope = (heights[to] - heights[from]) / (end - start);
        // A point seen from the transmitter at slope s is (s − raySlope)·x + lift above the ray.
        double lift = heights[0] - heights[from] + raySlope * start;
        double best = -Skyline.NEGLIGIBLE_NU * Skyline.NEGLIGIBLE_NU * wavelengthM / (2 * (end - start));
        int answer = Skyline.NONE;
        if (lastAnswer >= lowest && lastAnswer <= highest) {
            double x = xs[lastAnswer];
            double above = (steepest[0][lastAnswer - 1] - raySlope) * x + lift;
            double rank = above * Math.abs(above) / ((x - start) * (end - x));
            if (rank > best) {
                best = rank;
                answer = lastAnswer;
            }
        }
        int point = highest;
        int level = 0;
        while (point >= lowest) {
            int shift = level * BITS_PER_LEVEL;
            int block = (point - 1) >> shift;
            int first = Math.max(lowest, (block << shift) + 1);
            double near = xs[first];
            double far = xs[point];
            double gain = steepest[level][block] - raySlope;
            double above = gain * (gain > 0 ? far : near) + lift;
            double spans = above > 0 ? (near - start) * (end - far) : (far - start) * (end - near);
            if (above * Math.abs(above) > best * spans) {
                if (level > 0) {
                    level--;
                    continue;
                }
                best = above * Math.abs(above) / spans;
                answer = point;
            }
            point = first - 1;
            level = Math.min(LEVELS - 1, Integer.numberOfTrailingZeros(point) / BITS_PER_LEVEL);
        }
        if (answer != Skyline.NONE) {
            lastAnswer = answer;
        }
        return answer;
    }
}
