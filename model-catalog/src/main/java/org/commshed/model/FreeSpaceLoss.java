package org.commshed.model;

import org.commshed.profile.RadioPath;

/** Free-space loss at one frequency: {@code 20 log(4πd/λ)}, Recommendation ITU-R P.525-4, equation 3. */
public final class FreeSpaceLoss {
    private final double atOneMetreDb;

    public FreeSpaceLoss(double wavelengthM) {
        atOneMetreDb = 20 * Math.log10(4 * Math.PI / wavelengthM);
    }

    public double atDb(double distanceM) {
        return atOneMetreDb + 20 * Math.log10(distanceM);
    }

    /** The loss over the straight line between the antennas. */
    public double overDb(RadioPath path) {
        return atDb(path.slantDistanceM());
    }
}
