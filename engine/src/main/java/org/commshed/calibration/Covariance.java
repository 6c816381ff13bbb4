package org.commshed.calibration;

import java.util.List;
import org.commshed.model.Numbers;
import org.commshed.task.Progress;

/**
 * How alike the errors of a model are at two places. It is the sum of three parts: noise; local shadowing, which decays
 * exponentially with distance (M. Gudmundson, Correlation model for shadow fading in mobile radio systems, 1991); and
 * shadowing shared by paths that leave the site in about the same direction and run about as far, a form of our own.
 *
 * @param angleRad the difference of azimuth over which the shared part falls to 1/e
 * @param logRange the same for the natural logarithm of the distance from the site
 * @param fadeM the same for plain distance, so that the shared part dies away from the measurements
 */
public record Covariance(
        double noiseDb,
        double localDb,
        double localRangeM,
        double sharedDb,
        double angleRad,
        double logRange,
        double fadeM) {
    public Covariance {
        for (double value : new double[] {noiseDb, localDb, localRangeM, sharedDb, angleRad, logRange, fadeM}) {
            Numbers.requireWithin("A parameter of the covariance", value, 1e-9, 1e9, "");
        }
    }

    /** The covariance under which the residuals of some cells are most likely. Each list is one cell's. */
    public static Covariance fittedTo(List<List<Anchor>> cells, Progress progress) {
        return new CovarianceFit(cells).best(progress);
    }

    /** The spread of the part that can be mapped, which is all but the noise. */
    public double fieldDb() {
        return Math.sqrt(localDb * localDb + sharedDb * sharedDb);
    }

    /** The same shape, with another spread of all three parts together. */
    public Covariance scaledTo(double totalDb) {
        double factor = totalDb / Math.hypot(fieldDb(), noiseDb);
        return new Covariance(
                noiseDb * factor, localDb * factor, localRangeM, sharedDb * factor, angleRad, logRange, fadeM);
    }

    /** Between places a distance apart, given the squares of the chord between their azimuths and of their log ranges' gap. */
    double between(double distanceM, double chordSquared, double logSquared) {
        double apart = Math.sqrt(chordSquared / (angleRad * angleRad)
                + logSquared / (logRange * logRange)
                + distanceM * distanceM / (fadeM * fadeM));
        return localDb * localDb * Math.exp(-distanceM / localRangeM) + sharedDb * sharedDb * Math.exp(-apart);
    }
}
