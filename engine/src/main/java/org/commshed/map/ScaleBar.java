package org.commshed.map;

import org.commshed.model.Numbers;
import org.commshed.quantity.Measure;
import org.commshed.quantity.UnitSystem;

/** A bar of a round length. */
public record ScaleBar(double pixels, String label) {
    /** The longest bar of 1, 2 or 5 times a power of ten that fits in some pixels. */
    public static ScaleBar of(MapView view, double mostPixels, UnitSystem units) {
        double longestM = mostPixels * view.pixelSizeM();
        String unit = units.toDistance(longestM) >= 1 ? units.distanceUnit() : units.lengthUnit();
        double unitM = Measure.LENGTH_M.convert(1, unit);
        double longest = longestM / unitM;
        double power = Math.pow(10, Math.floor(Math.log10(longest)));
        double length = power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
        return new ScaleBar(length * unitM / view.pixelSizeM(), Numbers.withUnit(length, unit));
    }
}
