package org.commshed.desktop.survey;

import org.commshed.desktop.form.Form;
import org.commshed.measurement.Range;
import org.commshed.quantity.Measure;

/** The fields of a range whose ends may be left open. */
final class RangeFields {
    private RangeFields() {}

    static void add(Form<Range> form, String name, Measure measure) {
        form.optionalNumber(
                name + " from",
                "Left empty, there is no lower limit.",
                measure,
                range -> "any",
                Range::min,
                (range, low) -> new Range(low, range.max()));
        form.optionalNumber(
                name + " to",
                "Left empty, there is no upper limit.",
                measure,
                range -> "any",
                Range::max,
                (range, high) -> new Range(range.min(), high));
    }
}
