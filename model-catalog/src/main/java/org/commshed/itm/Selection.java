package org.commshed.itm;

/**
 * Finds the value of some rank among many, exactly. It expects an answer near its last: values above a band around that are
 * only counted, and those below it are not even offered. Within the band it counts by sign bits, since branches there cannot
 * be predicted.
 */
final class Selection {
    private double[] candidates;
    private double[] spare;
    private double lastAnswer;
    private double floor;
    private double ceiling;
    private int kept;
    private int overCeiling;

    Selection(int capacity) {
        candidates = new double[capacity];
        spare = new double[capacity];
    }

    /** Begins a search in a band that reaches some way to either side of the last answer. */
    void begin(double reach) {
        setBand(lastAnswer - reach - 1e-9, lastAnswer + reach);
    }

    /** Every value above this must be offered. */
    double floor() {
        return floor;
    }

    void offer(double value) {
        int over = isNegative(ceiling - value);
        candidates[kept] = value;
        overCeiling += over;
        kept += 1 - over;
    }

    /**
     * The value that comes at {@code rank}, from 1, when the first {@code count} are multiplied by a sign and sorted
     * downward. They are read again only if it is not in the band.
     */
    double largest(int rank, double[] values, int count, double sign) {
        if (rank <= overCeiling || rank > overCeiling + kept) {
            if (rank <= overCeiling) {
                setBand(ceiling, Double.POSITIVE_INFINITY);
            } else {
                setBand(Double.NEGATIVE_INFINITY, floor);
            }
            for (int i = 0; i < count; i++) {
                if (sign * values[i] > floor) {
                    offer(sign * values[i]);
                }
            }
        }
        lastAnswer = select(rank - overCeiling, kept);
        return lastAnswer;
    }

    private void setBand(double least, double most) {
        floor = least;
        // Adding zero turns −0 into 0, whose difference from either zero has no sign bit.
        ceiling = most + 0.0;
        kept = 0;
        overCeiling = 0;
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
