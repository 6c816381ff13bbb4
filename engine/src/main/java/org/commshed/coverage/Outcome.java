package org.commshed.coverage;

/** The values of one kind of result, and what there is to say about them. */
public record Outcome(Grid grid, List<String> warnings) {
    public Outcome {
        warnings = List.copyOf(warnings);
    }
}
