package org.commshed.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds the anchors nearest to a place: a k-d tree kept in one array. Thread-safe. */
final class AnchorTree {
    private final Anchor[] anchors;
    private final boolean sorted;

    /** Without {@code sorted}, each search reads every anchor, which is quicker for a single search. */
    AnchorTree(List<Anchor> anchors, boolean sorted) {
        this.anchors = anchors.toArray(Anchor[]::new);
        this.sorted = sorted;
        if (sorted) {
            split(0, this.anchors.length, true);
        }
    }

    /** Up to {@code count} anchors, nearest first, and then the place itself. Optionally none that equals the place. */
    Anchor[] nearest(Anchor place, int count, boolean withoutItself) {
        Search search = new Search(place, count, withoutItself);
        search.visit(0, anchors.length, true);
        Anchor[] found = Arrays.copyOf(search.found, search.size + 1);
        found[search.size] = place;
        return found;
    }

    private void split(int from, int to, boolean byEast) {
        if (to - from > 1) {
            Arrays.sort(anchors, from, to, Comparator.comparingDouble(byEast ? Anchor::eastM : Anchor::northM));
            int middle = (from + to) >>> 1;
            split(from, middle, !byEast);
            split(middle + 1, to, !byEast);
        }
    }

    private final class Search {
        private final Anchor place;
        private final boolean withoutItself;
        private final Anchor[] found;
        private final double[] squares;
        private int size;

        Search(Anchor place, int count, boolean withoutItself) {
            this.place = place;
            this.withoutItself = withoutItself;
            found = new Anchor[count];
            squares = new double[count];
            Arrays.fill(squares, Double.POSITIVE_INFINITY);
        }

        void visit(int from, int to, boolean byEast) {
            if (from >= to) {
                return;
            }
            int middle = (from + to) >>> 1;
            double east = place.eastM() - anchors[middle].eastM();
            double north = place.northM() - anchors[middle].northM();
            offer(anchors[middle], east * east + north * north);
            double beyond = byEast ? east : north;
            visit(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, !byEast);
            if (!sorted || beyond * beyond < squares[squares.length - 1]) {
                visit(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, !byEast);
            }
        }

        private void offer(Anchor anchor, double square) {
            if (square < squares[squares.length - 1] && !(withoutItself && anchor.equals(place))) {
                size = Math.min(size + 1, found.length);
                int at = size - 1;
                for (; at > 0 && squares[at - 1] > square; at--) {
                    squares[at] = squares[at - 1];
                    found[at] = found[at - 1];
                }
                squares[at] = square;
                found[at] = anchor;
            }
        }
    }
}
