package org.commshed.profile;

import java.util.Arrays;

/** The upper convex hull of points that arrive in order of distance, kept on a stack. */
final class Hull {
    private final double[] xs;
    private final double[] heights;
    private final int[] points;
    private int size;
    private int lastTangent;
    private int lastHighest;

    /** For each point added for now: the size before it, then the point, distance and height that it overwrote. */
    private double[] undo = new double[0];

    private int undoSize;

    Hull(int capacity) {
        xs = new double[capacity];
        heights = new double[capacity];
        points = new int[capacity];
    }

    /** Empties the hull and makes the transmitter its first vertex. */
    void start(double height) {
        heights[0] = height;
        size = 1;
        lastTangent = 0;
        lastHighest = 0;
        undoSize = 0;
    }

    void add(int point, double x, double height) {
        int vertex = vertexFor(x, height);
        put(vertex, point, x, height);
        size = vertex + 1;
    }

    /** Adds the points of a profile from the one after the newest, up to a last. */
    void extend(double[] distances, double[] levels, int last) {
        int top = size - 1;
        for (int point = points[top] + 1; point <= last; point++) {
            double x = distances[point];
            double height = levels[point];
            while (top > 0 && !isAboveChord(top, x, height)) {
                top--;
            }
            put(++top, point, x, height);
        }
        size = top + 1;
    }

    /** Adds a point that {@link #retract} will take back. Until then, further points must be added the same way. */
    void addForNow(int point, double x, double height) {
        if (undoSize == undo.length) {
            undo = Arrays.copyOf(undo, 2 * undoSize + 64);
        }
        int vertex = vertexFor(x, height);
        undo[undoSize++] = size;
        undo[undoSize++] = points[vertex];
        undo[undoSize++] = xs[vertex];
        undo[undoSize++] = heights[vertex];
        put(vertex, point, x, height);
        size = vertex + 1;
    }

    /** Takes back the points that were added for now, and restores the vertices that they hid. */
    void retract() {
        while (undoSize > 0) {
            undoSize -= 4;
            put(size - 1, (int) undo[undoSize + 1], undo[undoSize + 2], undo[undoSize + 3]);
            size = (int) undo[undoSize];
        }
    }

    /**
     * The vertex at which a line from a point beyond the hull touches it: 0 if that point sees the transmitter. The last
     * answer usually still holds, and is tried first.
     */
    int tangentFrom(double x, double height) {
        int top = size - 1;
        if (top == 0 || !isAboveChord(1, x, height)) {
            return 0;
        }
        int low = 1;
        int high = top;
        int probe = Math.max(1, Math.min(lastTangent, top));
        if (isAboveChord(probe, x, height)) {
            low = probe;
            if (probe < top && !isAboveChord(probe + 1, x, height)) {
                high = probe;
            }
        } else {
            high = probe - 1;
        }
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (isAboveChord(middle, x, height)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        lastTangent = low;
        return low;
    }

    /** The vertex, among the first {@code lastVertex}, that rises highest above a line of the given slope. */
    int highestAbove(double slope, int lastVertex) {
        int low = 1;
        int high = lastVertex;
        if (lastHighest > 0 && lastHighest <= lastVertex && (lastHighest == 1 || risesTo(lastHighest, slope))) {
            low = lastHighest;
            if (low < high && !risesTo(low + 1, slope)) {
                high = low;
            }
        }
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (risesTo(middle, slope)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        lastHighest = low;
        return low;
    }

    int point(int vertex) {
        return points[vertex];
    }

    double x(int vertex) {
        return xs[vertex];
    }

    double height(int vertex) {
        return heights[vertex];
    }

    private int vertexFor(double x, double height) {
        int top = size - 1;
        while (top > 0 && !isAboveChord(top, x, height)) {
            top--;
        }
        return top + 1;
    }

    private void put(int vertex, int point, double x, double height) {
        xs[vertex] = x;
        heights[vertex] = height;
        points[vertex] = point;
    }

    private boolean isAboveChord(int vertex, double x, double height) {
        double x0 = xs[vertex - 1];
        double h0 = heights[vertex - 1];
        return (heights[vertex] - h0) * (x - x0) > (height - h0) * (xs[vertex] - x0);
    }

    private boolean risesTo(int vertex, double slope) {
        return heights[vertex] - heights[vertex - 1] > slope * (xs[vertex] - xs[vertex - 1]);
    }
}
