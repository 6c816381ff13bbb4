package org.commshed.itm;

import java.util.stream.IntStream;

/**
 * The terrain irregularity Δh of a stretch of a profile: the interdecile range of up to 245 evenly spread heights about
 * their least-squares line, scaled up to a long path.
 */
final class Irregularity {
    private static final int MOST_HEIGHTS = 245;
    private static final double[] COUNTS =
            IntStream.range(0, MOST_HEIGHTS).asDoubleStream().toArray();

    /** The shortcut moves the far end of the stretch back to a number of steps with this many significant bits. */
    private static final int SHORTCUT_BITS = 7;

    /** Each decile is first sought within this share of the range from where it last was. */
    private static final double BAND = 0.04;

    /** Positions along the profile are fixed-point numbers, which part into a step and a fraction at no cost. */
    private static final int FRACTION_BITS = 36;

    private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);

    private final EvenProfile profile;
    private final double[] heightsM = new double[MOST_HEIGHTS];
    private final Selection highs = new Selection(MOST_HEIGHTS);
    private final Selection lows = new Selection(MOST_HEIGHTS);
    private long edition;
    private double lastFrom;
    private double lastTo;
    private double rangeM;

    Irregularity(EvenProfile profile) {
        this.profile = profile;
    }

    /**
     * With the shortcut, the ends snap to a grid that coarsens with distance, so that neighbouring paths on a ray share
     * one range. The answer still depends only on the path, not on which paths came before.
     */
    double between(double fromM, double toM, boolean shortcut) {
        double from = fromM / profile.spacingM();
        double to = toM / profile.spacingM();
        if (to - from < 2) {
            return 0;
        }
        int grid = Integer.highestOneBit((int) to) >> (SHORTCUT_BITS - 1);
        if (shortcut && grid > 1) {
            from = Math.rint(from * 2 / grid) * grid / 2;
            to = (int) to & -grid;
        }
        if (edition != profile.edition() || from != lastFrom || to != lastTo) {
            edition = profile.edition();
            lastFrom = from;
            lastTo = to;
            rangeM = interdecileRangeM(from, to);
        }
        return rangeM / PathParameters.irregularityShare(toM - fromM);
    }

    private double interdecileRangeM(double from, double to) {
        int decile = Math.max(4, Math.min(25, (int) (0.1 * (to - from + 8))));
        int steps = 10 * decile - 6;
        long at = (long) (from * (1L << FRACTION_BITS));
        long stride = (long) ((to - from) / steps * (1L << FRACTION_BITS));
        double[] groundM = profile.heightsM();
        double sum = 0;
        double sumOfSums = 0;
        for (int i = 0; i <= steps; i++) {
            int before = (int) (at >> FRACTION_BITS);
            double fraction = Double.longBitsToDouble(ONE | ((at & FRACTION_MASK) << (52 - FRACTION_BITS))) - 1;
            double heightM = groundM[before] + (groundM[before + 1] - groundM[before]) * fraction;
            heightsM[i] = heightM;
            sumOfSums += sum;
            sum += heightM;
            at += stride;
        }
        double moment = steps * sum - sumOfSums;
        sum -= 0.5 * (heightsM[0] + heightsM[steps]);
        moment -= 0.5 * steps * heightsM[steps];
        double slope = EvenProfile.slope(moment - 0.5 * steps * sum, steps);
        double lineM = sum / steps - 0.5 * steps * slope;
        highs.begin(BAND * rangeM);
        lows.begin(BAND * rangeM);
        double highFloorM = highs.floor();
        double lowCeilingM = -lows.floor();
        for (int i = 0; i <= steps; i++) {
            double aboveM = heightsM[i] - (lineM + slope * COUNTS[i]);
            heightsM[i] = aboveM;
            if (aboveM > highFloorM) {
                highs.offer(aboveM);
            }
            if (aboveM < lowCeilingM) {
                lows.offer(-aboveM);
            }
        }
        return highs.largest(decile, heightsM, steps + 1, 1) + lows.largest(decile, heightsM, steps + 1, -1);
    }
}
