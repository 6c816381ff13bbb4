package org.commshed.reliability;

import java.util.SplittableRandom;
import org.commshed.criteria.Gaussian;
import org.commshed.model.Numbers;

/**
 * The chance that a wanted signal beats noise and interferers when all but the noise vary lognormally and independently, with
 * one σ. Powers are medians, in milliwatts.
 */
public final class Fading {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private final double sigmaDb;
    private final double meanFactor;
    private final double varianceFactor;

    /** The lognormal that has the mean and variance of the sum of noise and interferers. */
    public record Equivalent(double medianDbm, double sigmaDb) {}

    public Fading(double sigmaDb) {
        this.sigmaDb = Numbers.requireWithin("σ", sigmaDb, 0, 30, "dB");
        double nepers = sigmaDb * NEPERS_PER_DB;
        meanFactor = Math.exp(nepers * nepers / 2);
        varianceFactor = meanFactor * meanFactor * Math.expm1(nepers * nepers);
    }

    public static double milliwatts(double dbm) {
        return Math.exp(dbm * NEPERS_PER_DB);
    }

    static double dbm(double milliwatts) {
        return Math.log(milliwatts) / NEPERS_PER_DB;
    }

    /** TSB-88 §5.9.1, equations 46 to 49, for the first {@code count} interferers. There must be some power. */
    public Equivalent equivalent(double[] interferers, int count, double noise) {
        double mean = noise;
        double variance = 0;
        for (int i = 0; i < count; i++) {
            mean += interferers[i] * meanFactor;
            variance += interferers[i] * interferers[i] * varianceFactor;
        }
        double spread = Math.log1p(variance / (mean * mean));
        return new Equivalent((Math.log(mean) - spread / 2) / NEPERS_PER_DB, Math.sqrt(spread) / NEPERS_PER_DB);
    }

    /**
     * The chance as TSB-88 prints it, {@code 1 − erfc(τ / 2σ) / 2}, which gives the equivalent interferer the σ of the wanted
     * signal. That does not fit noise alone, which does not vary and gets the exact answer.
     */
    public double byTsb88(double wantedDbm, Equivalent against, double requiredDb) {
        return Gaussian.chanceOf(
                wantedDbm - against.medianDbm() - requiredDb, against.sigmaDb() > 0 ? Math.sqrt(2) * sigmaDb : sigmaDb);
    }

    /** The chance with the equivalent interferer's own σ, which also holds where noise matters as much as interference. */
    public double byMoments(double wantedDbm, Equivalent against, double requiredDb) {
        return Gaussian.chanceOf(
                wantedDbm - against.medianDbm() - requiredDb,
                Math.sqrt(sigmaDb * sigmaDb + against.sigmaDb() * against.sigmaDb()));
    }

    /** Draws for TSB-88 §5.9.2, the same for the same seed. */
    public Draws draws(int signals, int trials, long seed) {
        Numbers.requireWithin("The number of trials", trials, 1, Math.floor(1e8 / signals), "");
        SplittableRandom random = new SplittableRandom(seed);
        float[][] factors = new float[signals][trials];
        for (float[] row : factors) {
            for (int trial = 0; trial < trials; trial++) {
                row[trial] = (float) milliwatts(sigmaDb
                        * Math.sqrt(-2 * Math.log(1 - random.nextDouble()))
                        * Math.cos(2 * Math.PI * random.nextDouble()));
            }
        }
        return new Draws(factors);
    }

    /** Random factors on the wanted signal and on each interferer, which can serve any number of places. Not thread-safe. */
    public static final class Draws {
        private final float[][] factors;
        private final float[] spare;

        private Draws(float[][] factors) {
            this.factors = factors;
            spare = new float[factors[0].length];
        }

        /** The share of trials in which the wanted signal meets the requirement. */
        public double chance(double wanted, double[] interferers, int count, double noise, double requiredDb) {
            double bearable = wanted / milliwatts(requiredDb);
            float background = (float) (noise / bearable);
            float[] own = factors[0];
            for (int trial = 0; trial < spare.length; trial++) {
                spare[trial] = own[trial] - background;
            }
            for (int i = 0; i < count; i++) {
                float relative = (float) (interferers[i] / bearable);
                float[] row = factors[i + 1];
                for (int trial = 0; trial < spare.length; trial++) {
                    spare[trial] -= relative * row[trial];
                }
            }
            int failures = 0;
            for (float left : spare) {
                failures += Float.floatToRawIntBits(left) >>> 31;
            }
            return 1 - failures / (double) spare.length;
        }
    }
}
