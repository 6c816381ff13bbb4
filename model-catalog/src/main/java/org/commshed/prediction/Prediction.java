package org.commshed.prediction;

import java.util.List;
import org.commshed.model.Term;

/**
 * The loss over one path, explained.
 *
 * @param terms the parts of the loss, which add up to it
 * @param edges the edges that the diffraction loss rests on, in order of distance
 * @param effectiveHeightM the transmitter height that the model was given
 */
public record Prediction(
        double lossDb, List<Part> terms, List<Edge> edges, double effectiveHeightM, List<String> warnings) {
    public Prediction {
        terms = List.copyOf(terms);
        edges = List.copyOf(edges);
        warnings = List.copyOf(warnings);
    }

    /** The value of one term, or 0 if the prediction has none such. */
    public double termDb(Term term) {
        return terms.stream()
                .filter(part -> part.term().equals(term))
                .mapToDouble(Part::lossDb)
                .sum();
    }

    /** One term and its value. */
    public record Part(Term term, double lossDb) {}

    /** A diffracting edge, at its distance from the transmitter and its height above sea level. */
    public record Edge(double distanceM, double heightAmslM) {}
}
