package org.commshed.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commshed.model.AddedLoss;
import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.FreeSpaceLoss;
import org.commshed.model.Limit;
import org.commshed.model.Numbers;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.model.Trait;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.RadioPath;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Propagation} prepared for one frequency and pair of heights. The same code serves a link, through
 * {@link #predict}, and a map, through {@link #lossDb}. Not thread-safe: ask the {@link Catalog} for one per thread.
 */
public final class Predictor {
    private static final Term FREE_SPACE_LIMIT = new Term("free_space_limit_db", "Height gain limited to free space");

    private final Radio radio;
    private final double askedRxHeightM;
    private final PropagationModel model;
    private final PropagationModel.Loss modelLoss;
    private final DiffractionMethod.@Nullable Loss diffraction;
    private final double diffractionWeight;
    private final boolean includesGround;
    private final EffectiveHeight effectiveHeight;
    private final AddedLoss.Loss[] addedLosses;
    private final List<Description> parts = new ArrayList<>();
    private final List<Allowance> allowances = new ArrayList<>();
    private final FreeSpaceLoss freeSpace;
    private final @Nullable Tuning tuning;
    private final boolean ownDiffraction;
    private double tunedDb;

    Predictor(Catalog catalog, Propagation choice, double frequencyMhz, double txHeightM, double rxHeightM) {
        askedRxHeightM = Quantity.RX_HEIGHT.require(rxHeightM);
        Radio asked = new Radio(frequencyMhz, txHeightM, rxHeightM, choice.kFactor(), choice.settings());
        model = catalog.model(choice.model());

        List<AddedLoss.Loss> added = new ArrayList<>();
        List<Description> addedParts = new ArrayList<>();
        double modelRxHeightM = rxHeightM;
        for (AddedLoss candidate : catalog.addedLosses()) {
            Allowance allowance = new Allowance(candidate, asked);
            Optional<AddedLoss.Loss> loss = candidate.prepare(allowance.radio());
            if (loss.isPresent()) {
                allowances.add(allowance);
                added.add(loss.get());
                addedParts.add(candidate.description());
                modelRxHeightM = Math.max(modelRxHeightM, candidate.modelRxHeightM(asked));
            }
        }
        addedLosses = added.toArray(AddedLoss.Loss[]::new);

        allowances.add(
                0,
                new Allowance(
                        model,
                        new Radio(frequencyMhz, txHeightM, modelRxHeightM, choice.kFactor(), choice.settings())));
        radio = allowances.get(0).radio();
        Description description = model.description();
        parts.add(description.withOnlyLimits(model.limits(radio)));
        modelLoss = model.prepare(radio);
        DiffractionMethod method = catalog.diffraction(choice.diffraction());
        if (description.has(Trait.INCLUDES_DIFFRACTION)
                || method.description().id().equals("none")) {
            diffraction = null;
        } else {
            diffraction = method.prepare(radio);
            parts.add(method.description());
        }
        diffractionWeight = model.diffractionWeight(radio);
        includesGround = description.has(Trait.INCLUDES_GROUND);
        effectiveHeight =
                description.has(Trait.USES_EFFECTIVE_HEIGHT) ? choice.effectiveHeight() : EffectiveHeight.GROUND;
        parts.addAll(addedParts);
        freeSpace = new FreeSpaceLoss(radio.wavelengthM());
        tuning = choice.tuning();
        ownDiffraction = description.has(Trait.INCLUDES_DIFFRACTION);
    }

    /**
     * The values in force: those that were asked for, or the nearest that the model allows. An added loss may raise the
     * receiver to the top of the clutter.
     */
    public Radio radio() {
        return radio;
    }

    /**
     * The descriptions of what takes part: the model first, with the limits that hold for these settings, then any
     * diffraction method and added losses.
     */
    public List<Description> parts() {
        return List.copyOf(parts);
    }

    /** A cursor with this predictor's heights and earth, for profiles of up to {@code capacity} samples. */
    public GeometryCursor newCursor(int capacity) {
        return new GeometryCursor(capacity, radio.txHeightM(), radio.rxHeightM(), radio.kFactor());
    }

    /** The path over a profile, with this predictor's heights and earth. */
    public RadioPath pathOver(Profile profile) {
        Quantity.DISTANCE.require(profile.lengthM() / 1000);
        return GeometryCursor.over(profile, radio.txHeightM(), radio.rxHeightM(), radio.kFactor());
    }

    /**
     * Refuses what a standard forbids, as a single link must.
     *
     * @throws InvalidInputException naming the quantity and the allowed range
     */
    public Predictor requireAllowed(double distanceKm) {
        allowances.forEach(allowance -> allowance.require(distanceKm));
        return this;
    }

    /** The loss over a profile. */
    public Prediction predict(Profile profile) {
        return predict(pathOver(profile));
    }

    /** The loss at a distance, with no terrain and no diffraction. */
    public Prediction predictAt(double distanceKm) {
        double distanceM = Quantity.DISTANCE.require(distanceKm) * 1000;
        return predict(GeometryCursor.withoutTerrain(distanceM, radio.txHeightM(), radio.rxHeightM(), radio.kFactor()));
    }

    /** The loss over a path that has this predictor's heights and earth. */
    public Prediction predict(RadioPath path) {
        Explanation explanation = new Explanation(path.curvaturePerM());
        warnings().forEach(explanation::warn);
        outOfRange(Quantity.DISTANCE, Math.max(0.001, Math.rint(path.lengthM()) / 1000))
                .forEach(explanation::warn);
        double lossDb = lossDb(path, explanation);
        double heightM = effectiveHeight.heightM(path);
        if (heightM > path.txHeightM() + 0.01) {
            outOfRange(Quantity.TX_HEIGHT, "Effective transmitter height", Math.rint(10 * heightM) / 10)
                    .forEach(explanation::warn);
        }
        // Ground reflection can add at most 6 dB to the direct ray.
        double belowFreeSpaceDb = freeSpace.overDb(path) - lossDb;
        if (belowFreeSpaceDb > 6.03) {
            explanation.warn("The loss is " + Numbers.fixed(belowFreeSpaceDb, 1)
                    + " dB less than in free space, which no real path gives: do not rely on it");
        }
        return explanation.toPrediction(lossDb, heightM);
    }

    /** The loss over a path that has this predictor's heights and earth. It allocates nothing. */
    public double lossDb(RadioPath path, Trace trace) {
        double heightM = effectiveHeight.heightM(path);
        double lossDb = modelLoss.lossDb(path, heightM, trace);
        if (heightM > path.txHeightM()) {
            lossDb += limitHeightGainDb(path, lossDb, trace);
        }
        double diffractionDb = tuning != null && ownDiffraction ? lossDb - freeSpace.overDb(path) : 0;
        if (diffraction != null && path.hasTerrain()) {
            double terrainDb = includesGround ? diffraction.excessDb(path, trace) : diffraction.lossDb(path, trace);
            diffractionDb = trace.term(Term.DIFFRACTION, diffractionWeight * terrainDb);
            lossDb += diffractionDb;
        }
        for (AddedLoss.Loss added : addedLosses) {
            lossDb += added.lossDb(path, trace);
        }
        if (tuning != null) {
            tunedDb = tuning.lossDb(path.lengthM(), heightM, askedRxHeightM, diffractionDb, trace);
        }
        return lossDb + tunedDb;
    }

    /** How much of the last loss was added by {@link Tuning}. */
    public double tunedDb() {
        return tunedDb;
    }

    /** The warnings that hold for every path: those about frequency, heights and settings. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (askedRxHeightM < Allowance.LOWEST_RECEIVER_M) {
            warnings.add("Receiver height " + Numbers.withUnit(askedRxHeightM, "m") + " is taken as "
                    + Numbers.withUnit(Allowance.LOWEST_RECEIVER_M, "m") + ": no model holds on the ground itself");
        }
        allowances.forEach(allowance -> warnings.addAll(allowance.warnings()));
        warnings.addAll(outOfRange(Quantity.FREQUENCY, radio.frequencyMhz()));
        warnings.addAll(outOfRange(Quantity.TX_HEIGHT, radio.txHeightM()));
        warnings.addAll(outOfRange(
                Quantity.RX_HEIGHT,
                radio.rxHeightM() == Allowance.LOWEST_RECEIVER_M ? askedRxHeightM : radio.rxHeightM()));
        warnings.addAll(model.warnings(radio));
        List<String> withClutter = parts.stream()
                .filter(part -> part.has(Trait.INCLUDES_CLUTTER))
                .map(Description::name)
                .toList();
        if (withClutter.size() > 1) {
            warnings.add("The clutter around the receiver is counted twice, by " + String.join(" and by ", withClutter)
                    + ": switch the added loss off, or choose a model without clutter");
        }
        return warnings;
    }

    /**
     * The warnings for a map out to a radius. Every map has a few pixels nearer than a model's least distance, so that is
     * mentioned only if they are over a tenth of it.
     */
    public List<String> warningsWithin(double radiusKm) {
        List<String> warnings = new ArrayList<>(warnings());
        for (Description part : parts) {
            for (Limit limit : part.limits()) {
                if (limit.quantity() == Quantity.DISTANCE
                        && (radiusKm > limit.max() || radiusKm * radiusKm < 10 * limit.min() * limit.min())) {
                    warnings.add("Distances "
                            + (radiusKm > limit.max()
                                    ? "beyond " + Numbers.plain(limit.max())
                                    : "under " + Numbers.plain(limit.min()))
                            + " km are outside the range of " + part.name() + " (" + limit.range() + ")");
                }
            }
        }
        return warnings;
    }

    /** A warning for each part whose range does not hold a value. */
    private List<String> outOfRange(Quantity quantity, double value) {
        return outOfRange(quantity, quantity.label(), value);
    }

    private List<String> outOfRange(Quantity quantity, String label, double value) {
        List<String> warnings = new ArrayList<>();
        for (Description part : parts) {
            for (Limit limit : part.limits()) {
                if (limit.quantity() == quantity && !limit.contains(value)) {
                    warnings.add(label + " " + Numbers.withUnit(value, quantity.unit()) + " is outside the range of "
                            + part.name() + " (" + limit.range() + ")");
                }
            }
        }
        return warnings;
    }

    /**
     * On a mountain the effective height can be ten times what a model was fitted to. The gain from it may take the loss
     * down to that of free space, but no further.
     */
    private double limitHeightGainDb(RadioPath path, double lossDb, Trace trace) {
        double freeSpaceDb = freeSpace.overDb(path);
        if (lossDb >= freeSpaceDb) {
            return 0;
        }
        double leastDb = Math.min(freeSpaceDb, modelLoss.lossDb(path, path.txHeightM(), Trace.SILENT));
        return leastDb > lossDb + 1e-6 ? trace.term(FREE_SPACE_LIMIT, leastDb - lossDb) : 0;
    }
}
