package org.commshed.itm;

import java.util.Arrays;
import org.commshed.model.WalkTracker;
import org.commshed.profile.RadioPath;

/**
 * The bare ground in equal steps, as the model requires, with running sums for its means and fitted lines. Along a ray it
 * reads only the samples that are new. An uneven profile is resampled in full for each path.
 */
final class EvenProfile {
    /** Steps that differ by less than this are equal steps whose distances were rounded. */
    private static final double EVEN_STEP_RATIO = 1.05;

    private static final int LEAST_RESAMPLED_STEPS = 250;

    private final WalkTracker walk = new WalkTracker();

    /** Above the ground at the transmitter. */
    private double[] heightsM = new double[0];

    /** Σ h and Σ i·h over the points before each. */
    private double[] sums = new double[0];

    private double[] moments = new double[0];
    private double baseAmslM;
    private double spacingM;
    private int last;
    private int read;
    private double shortestStepM;
    private double longestStepM;
    private boolean hasClutter;
    private long edition;

    void follow(RadioPath path) {
        if (walk.isNew(path)) {
            edition++;
            read = 0;
            baseAmslM = path.groundAmslM(0);
            shortestStepM = Double.POSITIVE_INFINITY;
            longestStepM = 0;
            hasClutter = false;
        }
        last = path.receiver();
        reserve(last);
        while (read < last) {
            read++;
            double stepM = path.distanceM(read) - path.distanceM(read - 1);
            if (stepM < shortestStepM) {
                shortestStepM = stepM;
            }
            if (stepM > longestStepM) {
                longestStepM = stepM;
            }
            hasClutter |= path.clutterHeightM(read) > 0;
            put(read, path.groundAmslM(read));
        }
        if (isResampled()) {
            resample(path);
        }
        // To the micrometre, which recovers a spacing that was written in decimals.
        spacingM = Math.max(1, Math.rint(path.lengthM() / last * 1e6)) / 1e6;
    }

    /** Changes whenever points that were read before are no longer valid. */
    long edition() {
        return edition;
    }

    boolean isResampled() {
        return longestStepM > EVEN_STEP_RATIO * shortestStepM;
    }

    boolean hasClutter() {
        return hasClutter;
    }

    /** The receiver's point. */
    int last() {
        return last;
    }

    double spacingM() {
        return spacingM;
    }

    double lengthM() {
        return last * spacingM;
    }

    /** The heights above the transmitter's ground, not to be changed or kept. One finite value follows the last. */
    double[] heightsM() {
        return heightsM;
    }

    /** The mean elevation without the first and last tenths. */
    double middleAmslM() {
        int tenth = last / 10;
        return baseAmslM + (sums[last - tenth + 1] - sums[tenth]) / (last - 2 * tenth + 1);
    }

    /**
     * How far a point stands above the least-squares line through the ground between two distances. The stretch is
     * widened to whole steps, and its two ends have half weight.
     */
    double aboveFitM(int point, double fromM, double toM) {
        int first = (int) (fromM / spacingM);
        int end = last - (int) Math.max(0, last - toM / spacingM);
        if (end <= first) {
            first = Math.max(0, first - 1);
            end = Math.min(last, end + 1);
        }
        double steps = end - first;
        double centre = 0.5 * (first + end);
        double sum = sums[end + 1] - sums[first] - 0.5 * (heightsM[first] + heightsM[end]);
        double moment = moments[end + 1] - moments[first] - 0.5 * (first * heightsM[first] + end * heightsM[end]);
        return heightsM[point] - sum / steps - slope(moment - centre * sum, steps) * (point - centre);
    }

    /** The rise per step of such a line, from the weighted moment of the heights about their centre. */
    static double slope(double centralMoment, double steps) {
        return 12 * centralMoment / ((steps * steps + 2) * steps);
    }

    private void resample(RadioPath path) {
        edition++;
        last = Math.max(last, LEAST_RESAMPLED_STEPS);
        reserve(last);
        int after = 1;
        for (int point = 1; point <= last; point++) {
            double x = path.lengthM() * point / last;
            while (after < path.receiver() && path.distanceM(after) < x) {
                after++;
            }
            double share = (path.distanceM(after) - x) / (path.distanceM(after) - path.distanceM(after - 1));
            put(point, path.groundAmslM(after) + share * (path.groundAmslM(after - 1) - path.groundAmslM(after)));
        }
    }

    private void put(int point, double groundAmslM) {
        double heightM = groundAmslM - baseAmslM;
        heightsM[point] = heightM;
        sums[point + 1] = sums[point] + heightM;
        moments[point + 1] = moments[point] + point * heightM;
    }

    private void reserve(int point) {
        if (point + 2 > heightsM.length) {
            heightsM = Arrays.copyOf(heightsM, 2 * point + 2);
            sums = Arrays.copyOf(sums, heightsM.length);
            moments = Arrays.copyOf(moments, heightsM.length);
        }
    }
}
