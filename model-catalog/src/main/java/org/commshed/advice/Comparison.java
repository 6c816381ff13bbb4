package org.commshed.advice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commshed.model.Description;
import org.commshed.model.Quantity;
import org.commshed.prediction.Prediction;

/**
 * Models side by side for one case, and the one to use.
 *
 * @param results one for each model, in the catalogue's order
 * @param reason why the recommended model was chosen, in one sentence
 */
public record Comparison(List<Result> results, Result recommended, String reason) {
    public Comparison {
        results = List.copyOf(results);
    }

    /**
     * What one model makes of the case.
     *
     * @param model its description, with the limits that hold for these settings
     * @param prediction its answer, at the edge if the case is a cell; empty if it refused a value
     * @param outOfRange the quantities that lie outside its range
     * @param warnings everything that speaks against the answer, or the reason for the refusal
     */
    public record Result(
            Description model, Optional<Prediction> prediction, List<Quantity> outOfRange, List<String> warnings) {
        public Result {
            outOfRange = List.copyOf(outOfRange);
            warnings = List.copyOf(warnings);
        }

        /** In a few words: valid, the quantities that are out of range, or what else speaks against the answer. */
        public String verdict() {
            if (outOfRange.isEmpty()) {
                return valid() ? "valid" : warnings.get(0);
            }
            return "out of range: "
                    + outOfRange.stream()
                            .map(quantity -> quantity.label().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", "));
        }

        /** True if the model answered, and nothing speaks against the answer. */
        public boolean valid() {
            return prediction.isPresent() && outOfRange.isEmpty() && warnings.isEmpty();
        }
    }
}
