package org.commshed.profile;

/** The rows of buildings that a path crosses between its antennas. A row is an unbroken run of samples with a building. */
public final class BuildingRows {
    private int count;
    private double heightSum;
    private int samples;
    private double firstStartM;
    private double lastStartM;
    private double lastEndM;
    private double gapSumM;
    private boolean inRow;

    BuildingRows() {}

    void clear() {
        count = 0;
        heightSum = 0;
        samples = 0;
        gapSumM = 0;
        inRow = false;
    }

    /** Takes in a sample that stands for the ground between two distances. */
    void add(double fromM, double toM, double heightM) {
        if (heightM <= 0) {
            inRow = false;
            return;
        }
        if (!inRow) {
            if (count++ == 0) {
                firstStartM = fromM;
            } else {
                gapSumM += fromM - lastEndM;
            }
            lastStartM = fromM;
            inRow = true;
        }
        lastEndM = toM;
        heightSum += heightM;
        samples++;
    }

    public int count() {
        return count;
    }

    /** The mean height of the roofs above the ground; it needs one row. */
    public double meanHeightM() {
        return heightSum / samples;
    }

    /** The mean distance from one row to the next; it needs two rows. */
    public double meanSpacingM() {
        return (lastStartM - firstStartM) / (count - 1);
    }

    /** The mean width of the open ground between rows; it needs two rows. */
    public double meanGapM() {
        return gapSumM / (count - 1);
    }
}
