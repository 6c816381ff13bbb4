package org.commshed.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.commshed.model.Description;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Limit;
import org.commshed.model.Numbers;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.EffectiveHeight;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;

/**
 * Compares models with no terrain, recommends one, and traces their curves. A setting that one model refuses costs only
 * that model its answer. Immutable, and safe to share between threads.
 */
public final class Calculator {
    private final Catalog catalog;
    private final List<PropagationModel> models;

    /** A calculator over every model in a catalogue. */
    public Calculator(Catalog catalog) {
        this(catalog, catalog.models());
    }

    private Calculator(Catalog catalog, List<PropagationModel> models) {
        this.catalog = catalog;
        this.models = models;
    }

    /**
     * A calculator over the catalogue's models with the given ids, or over all of them if none is given.
     *
     * @throws InvalidInputException if an id is unknown
     */
    public Calculator among(Collection<String> ids) {
        List<PropagationModel> chosen =
                ids.stream().map(id -> catalog.model(id.strip())).toList();
        return new Calculator(
                catalog,
                catalog.models().stream()
                        .filter(model -> chosen.isEmpty() || chosen.contains(model))
                        .toList());
    }

    /**
     * Compares the models at one distance.
     *
     * @throws InvalidInputException if the distance or the environment makes no sense, or every model refuses the case
     */
    public Comparison compare(Radio radio, double distanceKm) {
        return compare(new Case(radio, distanceKm, false));
    }

    /**
     * Compares the models for a cell. Losses are those at its edge, and a model is in range if it holds from a third of
     * the radius to the edge.
     *
     * @throws InvalidInputException as {@link #compare(Radio, double)} does
     */
    public Comparison compareForCell(Radio radio, double radiusKm) {
        return compare(new Case(radio, radiusKm, true));
    }

    /** One curve for each model, with the axis's input varied and the others held. */
    public List<Curve> curves(Radio radio, double distanceKm, Axis axis) {
        Case base = new Case(radio, distanceKm, false);
        return models.stream().map(model -> curve(model, base, axis)).toList();
    }

    private Comparison compare(Case asked) {
        return new Advisor(asked)
                .choose(models.stream().map(model -> evaluate(model, asked)).toList());
    }

    private Curve curve(PropagationModel model, Case base, Axis axis) {
        List<Curve.Point> points = new ArrayList<>();
        for (double value : axis.values()) {
            Comparison.Result result = evaluate(model, axis.apply(base, value));
            result.prediction().ifPresent(found -> points.add(new Curve.Point(value, found.lossDb(), result.valid())));
        }
        return new Curve(model.description(), points);
    }

    private Comparison.Result evaluate(PropagationModel model, Case asked) {
        Radio radio = asked.radio();
        Propagation choice = new Propagation(
                model.description().id(), "none", EffectiveHeight.GROUND, radio.kFactor(), radio.settings());
        Description description = model.description();
        try {
            Predictor predictor = catalog.predictor(choice, radio.frequencyMhz(), radio.txHeightM(), radio.rxHeightM());
            description = predictor.parts().get(0);
            Prediction prediction = predictor.predictAt(asked.distanceKm());
            List<String> warnings = new ArrayList<>(prediction.warnings());
            warnings.addAll(centreWarnings(description, asked));
            return new Comparison.Result(
                    description, Optional.of(prediction), outOfRange(description, asked), warnings);
        } catch (InvalidInputException refusal) {
            return new Comparison.Result(
                    description,
                    Optional.empty(),
                    outOfRange(description, asked),
                    List.of(String.valueOf(refusal.getMessage())));
        }
    }

    private static List<Quantity> outOfRange(Description model, Case asked) {
        return model.limits().stream()
                .filter(limit -> asked.stretch(limit) > 1)
                .map(Limit::quantity)
                .distinct()
                .sorted()
                .toList();
    }

    /** Warns of a range that holds a cell's edge, where the prediction is made, but too little of its inside. */
    private static List<String> centreWarnings(Description model, Case asked) {
        return model.limits().stream()
                .filter(limit -> asked.stretch(limit) > 1 && limit.contains(asked.value(limit.quantity())))
                .map(limit -> "Distance is outside the range of " + model.name() + " (" + limit.range() + ") in "
                        + Numbers.fixed(100 * Math.pow(limit.min() / asked.distanceKm(), 2), 0) + " % of the cell")
                .toList();
    }
}
