package org.commshed.calibration;

/** A place and the anchors near it, with what kriging needs of each pair. Not thread-safe. */
final class Neighbourhood {
    private final Anchor[] members;
    private final double[] distancesM;
    private final double[] chordsSquared;
    private final double[] logsSquared;

    /** The last of the members is the place itself. */
    Neighbourhood(Anchor[] members) {
        this.members = members;
        int pairs = members.length * (members.length + 1) / 2;
        distancesM = new double[pairs];
        chordsSquared = new double[pairs];
        logsSquared = new double[pairs];
        double[] sines = new double[members.length];
        double[] cosines = new double[members.length];
        double[] logs = new double[members.length];
        for (int i = 0, pair = 0; i < members.length; i++) {
            double rangeM = members[i].rangeM();
            sines[i] = members[i].eastM() / rangeM;
            cosines[i] = members[i].northM() / rangeM;
            logs[i] = Math.log(rangeM);
            for (int j = 0; j <= i; j++, pair++) {
                distancesM[pair] = Math.sqrt(square(members[i].eastM() - members[j].eastM())
                        + square(members[i].northM() - members[j].northM()));
                chordsSquared[pair] = square(sines[i] - sines[j]) + square(cosines[i] - cosines[j]);
                logsSquared[pair] = square(logs[i] - logs[j]);
            }
        }
    }

    Anchor place() {
        return members[members.length - 1];
    }

    /** Simple kriging with a mean of zero: the last row of the Cholesky factor holds both the weights and the variance. */
    CorrectionLayer.Estimate estimate(Covariance covariance) {
        int last = members.length - 1;
        double[] factor = new double[distancesM.length];
        double[] whitened = new double[last];
        for (int i = 0, row = 0; ; row += ++i) {
            double mean = 0;
            double variance = square(covariance.fieldDb());
            for (int j = 0, above = 0; j < i; above += ++j) {
                double sum = covariance.between(distancesM[row + j], chordsSquared[row + j], logsSquared[row + j]);
                for (int k = 0; k < j; k++) {
                    sum -= factor[row + k] * factor[above + k];
                }
                factor[row + j] = sum / factor[above + j];
                mean += factor[row + j] * whitened[j];
                variance -= square(factor[row + j]);
            }
            variance = Math.max(0, variance);
            if (i == last) {
                return new CorrectionLayer.Estimate(mean, Math.sqrt(variance));
            }
            factor[row + i] = Math.sqrt(variance + square(covariance.noiseDb()) / members[i].weight());
            whitened[i] = (members[i].residualDb() - mean) / factor[row + i];
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
