package org.commshed.advice;

import java.util.List;
import org.commshed.model.Description;

/**
 * One model's loss along an {@link Axis}.
 *
 * @param points in the axis's order, without the values that the model refuses
 */
public record Curve(Description model, List<Point> points) {
    public Curve {
        points = List.copyOf(points);
    }

    /** The loss at one value, which is in the axis's unit; valid as in {@link Comparison.Result#valid}. */
    public record Point(double value, double lossDb, boolean valid) {}
}
