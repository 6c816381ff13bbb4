package org.commshed.tuning;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.commshed.calibration.ErrorStatistics;

/** A least-squares line, and the root mean square of what it leaves. It is level if all points have one x. */
record Line(double intercept, double slope, double sd) {
    static Line through(double[] xs, double[] ys) {
        SimpleRegression regression = new SimpleRegression();
        for (int i = 0; i < xs.length; i++) {
            regression.addData(xs[i], ys[i]);
        }
        if (xs.length < 2 || regression.getXSumSquares() < 1e-9) {
            ErrorStatistics level = ErrorStatistics.of(ys);
            return new Line(level.meanDb(), 0, level.sdDb());
        }
        return new Line(
                regression.getIntercept(),
                regression.getSlope(),
                Math.sqrt(regression.getSumSquaredErrors() / xs.length));
    }

    double at(double x) {
        return intercept + slope * x;
    }
}
