package org.commshed.testing;

import java.util.Random;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;

/**
 * A simulated field of shadowing: nearly normal, with a correlation that decays exponentially with distance. It is a sum
 * of plane waves whose wave vectors are drawn from that correlation's spectrum, a bivariate Cauchy distribution.
 */
public final class Shadowing {
    private static final int WAVES = 300;

    private final double[][] waves = new double[WAVES][];
    private final double sigmaDb;
    private final Projection plane;

    public Shadowing(LatLon near, double sigmaDb, double rangeM, long seed) {
        this.sigmaDb = sigmaDb;
        plane = Projection.utmAt(near);
        Random random = new Random(seed);
        for (int i = 0; i < WAVES; i++) {
            double scale = rangeM * Math.abs(random.nextGaussian());
            waves[i] = new double[] {
                random.nextGaussian() / scale, random.nextGaussian() / scale, 2 * Math.PI * random.nextDouble()
            };
        }
    }

    public double atDb(LatLon position) {
        Point at = plane.project(position);
        double sum = 0;
        for (double[] wave : waves) {
            sum += Math.cos(wave[0] * at.x() + wave[1] * at.y() + wave[2]);
        }
        return sigmaDb * Math.sqrt(2.0 / WAVES) * sum;
    }
}
