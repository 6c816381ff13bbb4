package org.commshed.calibration;

import java.util.stream.DoubleStream;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;

/**
 * The loss that one cell has and the others do not: a line in log distance, which is level beyond the distances measured.
 *
 * @param offsetDb the loss at {@code middleKm}
 * @param slopeDb per decade of distance
 */
public record Trend(double offsetDb, double slopeDb, double nearestKm, double middleKm, double farthestKm) {
    public static final Trend NONE = new Trend(0, 0, 1, 1, 1);

    public Trend {
        Numbers.requireWithin("The offset of a cell", offsetDb, -1000, 1000, "dB");
        Numbers.requireWithin("The slope of a cell", slopeDb, -1000, 1000, "dB");
        DoubleStream.of(nearestKm, middleKm, farthestKm).forEach(Quantity.DISTANCE::require);
    }

    public double lossDb(double distanceM) {
        return slopeDb == 0
                ? offsetDb
                : offsetDb
                        + slopeDb * Math.log10(Math.max(nearestKm, Math.min(farthestKm, distanceM / 1000)) / middleKm);
    }
}
