package org.commshed.desktop.survey;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.session.Look;
import org.commshed.measurement.Range;
import org.commshed.model.Numbers;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;

/** Fields for numbers that may be left empty. */
final class RangeFields {
    private RangeFields() {}

    static void add(Form<Range> form, Look look, String name, Measure measure) {
        optional(
                form,
                look,
                name + " from",
                "any",
                measure,
                Range::min,
                (range, low) -> new Range(low.orElse(null), range.max()));
        optional(
                form,
                look,
                name + " to",
                "any",
                measure,
                Range::max,
                (range, high) -> new Range(range.min(), high.orElse(null)));
    }

    static <T> void optional(
            Form<T> form,
            Look look,
            String label,
            String whenEmpty,
            Measure measure,
            Function<T, @Nullable Double> get,
            BiFunction<T, Optional<Double>, T> set) {
        form.text(
                label,
                "Empty means " + whenEmpty + ".",
                () -> look.unit(measure),
                subject -> whenEmpty,
                subject -> Optional.ofNullable(get.apply(subject))
                        .map(value -> Numbers.plain(Math.rint(1000 * look.shown(measure, value)) / 1000))
                        .orElse(""),
                (subject, typed) -> set.apply(
                        subject,
                        typed.isBlank()
                                ? Optional.empty()
                                : Optional.of(measure.parse(label, typed, look.unit(measure)))));
    }
}
