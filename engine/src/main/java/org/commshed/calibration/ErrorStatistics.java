package org.commshed.calibration;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Figures of predicted minus measured level. The standard deviation divides by the count, so RMSE² = mean² + SD². */
public record ErrorStatistics(
        int samples, double meanDb, double medianDb, double sdDb, double rmseDb, double p10Db, double p90Db) {
    /** The figures of the errors that are not NaN; all zero if there are none. */
    public static ErrorStatistics of(double[] errorsDb) {
        double[] errors =
                Arrays.stream(errorsDb).filter(error -> !Double.isNaN(error)).toArray();
        if (errors.length == 0) {
            return new ErrorStatistics(0, 0, 0, 0, 0, 0, 0);
        }
        double mean = Arrays.stream(errors).sum() / errors.length;
        double sd = Math.sqrt(Arrays.stream(errors)
                        .map(error -> (error - mean) * (error - mean))
                        .sum()
                / errors.length);
        Percentile points = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        points.setData(errors);
        return new ErrorStatistics(
                errors.length,
                mean,
                points.evaluate(50),
                sd,
                Math.hypot(mean, sd),
                points.evaluate(10),
                points.evaluate(90));
    }
}
