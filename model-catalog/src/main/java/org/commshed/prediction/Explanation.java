package org.commshed.prediction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.commshed.model.Term;
import org.commshed.model.Trace;

/** A trace that keeps everything, and turns it into a {@link Prediction}. */
final class Explanation implements Trace {
    private final List<Prediction.Part> terms = new ArrayList<>();
    private final List<Prediction.Edge> edges = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final double curvaturePerM;

    Explanation(double curvaturePerM) {
        this.curvaturePerM = curvaturePerM;
    }

    @Override
    public double term(Term term, double lossDb) {
        // Adding zero turns −0.0 into 0.0.
        terms.add(new Prediction.Part(term, lossDb + 0.0));
        return lossDb;
    }

    @Override
    public void edge(double distanceM, double heightM) {
        edges.add(new Prediction.Edge(distanceM, heightM + 0.5 * curvaturePerM * distanceM * distanceM));
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    Prediction toPrediction(double lossDb, double effectiveHeightM) {
        edges.sort(Comparator.comparingDouble(Prediction.Edge::distanceM));
        return new Prediction(lossDb, terms, edges, effectiveHeightM, List.copyOf(warnings));
    }
}
