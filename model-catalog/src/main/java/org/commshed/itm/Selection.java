package org.commshed.itm;

/**
 * Finds the value of some rank among many, exactly. It expects an answer near its last, and first sets aside all that is
 * well below that. Among the rest it counts by sign bits, since branches there cannot be predicted.
 */
final class Selection {
    private double[] candidates;
    private double[] spare;
    private double lastAnswer;

    Selection(int capacity) {
        candidates = new double[capacity];
        spare = new double[capacity];
    }

    /**
     * The value that comes at {@code rank}, from 1, when the first {@code count} are multiplied by a sign and sorted
     * downward.
     */
    double largest(int rank, double[] values, int count, double sign, double margin) {
        int kept = keepAbove(lastAnswer - margin, values, count, sign);
        if (kept < rank) {
            kept = keepAbove(Double.NEGATIVE_INFINITY, values, count, sign);
        }
        lastAnswer = select(rank, kept);
        return lastAnswer;
    }

    private int keepAbove(double floor, double[] values, int count, double sign) {
        double[] into = candidates;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            double value = sign * values[i];
            if (value > floor) {
                into[kept++] = value;
            }
        }
        return kept;
    }

    /** Hoare's selection, with values equal to the pivot dropped so that level ground costs one pass. */
    private double select(int wantedRank, int size) {
        int rank = wantedRank;
        int count = size;
        while (true) {
            double[] higher = candidates;
            double[] lower = spare;
            double pivot = higher[count / 2];
            int above = 0;
            int below = 0;
            for (int i = 0; i < count; i++) {
                double value = higher[i];
                higher[above] = value;
                lower[below] = value;
                above += isNegative(pivot - value);
                below += isNegative(value - pivot);
            }
            if (rank <= above) {
                count = above;
            } else if (rank <= count - below) {
                return pivot;
            } else {
                rank -= count - below;
                count = below;
                candidates = lower;
                spare = higher;
            }
        }
    }

    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
