package org.commshed.map;

import org.commshed.model.Numbers;

/** A bar of a round length. */
public record ScaleBar(double pixels, String label) {
    /** The longest bar of 1, 2 or 5 times a power of ten that fits in some pixels. */
    public static ScaleBar of(MapView view, double mostPixels) {
        double longestM = mostPixels * view.pixelSizeM();
        double power = Math.pow(10, Math.floor(Math.log10(longestM)));
        double lengthM = power * (longestM >= 5 * power ? 5 : longestM >= 2 * power ? 2 : 1);
        return new ScaleBar(
                lengthM / view.pixelSizeM(),
                lengthM >= 1000 ? Numbers.withUnit(lengthM / 1000, "km") : Numbers.withUnit(lengthM, "m"));
    }
}
