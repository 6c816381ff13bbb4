package org.commshed.path;

import java.util.ArrayList;
import java.util.List;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Trait;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * How clutter and buildings enter one model's prediction, so that nothing is counted twice.
 *
 * @param use the way that the receiver's clutter enters; never automatic
 * @param main what the model is given
 * @param comparesBuildings whether the loss has clutter in it already, so that buildings count only where the loss over open
 *     ground with them as obstacles is greater
 * @param warnings where the project's choice could not be followed
 */
record ClutterRules(
        ClutterUse use, Lane.Content main, boolean hasEnvironment, boolean comparesBuildings, List<String> warnings) {
    static ClutterRules of(Landscape landscape, Description model, Propagation choice) {
        boolean hasEnvironment = model.parameter(Environment.PARAMETER.name()).isPresent();
        boolean includes = model.has(Trait.INCLUDES_CLUTTER);
        boolean streets = model.has(Trait.READS_STREETS);
        ClutterUse automatic =
                hasEnvironment ? ClutterUse.ENVIRONMENT : includes || streets ? ClutterUse.NONE : ClutterUse.HEIGHTS;
        ClutterUse use = landscape.use() == ClutterUse.AUTOMATIC ? automatic : landscape.use();
        List<String> warnings = new ArrayList<>();
        if (use == ClutterUse.ENVIRONMENT && !hasEnvironment) {
            warnings.add(model.name() + " has no environment, so the classes of clutter do not enter");
            use = ClutterUse.NONE;
        } else if ((use == ClutterUse.CLASS_LOSS || use == ClutterUse.HEIGHTS)
                && (streets || (includes && !hasEnvironment))) {
            warnings.add(model.name() + " includes clutter and has no form for open ground, so the classes' "
                    + (use == ClutterUse.HEIGHTS ? "heights" : "losses") + " are not added to it");
            use = automatic;
        }
        boolean heights = use == ClutterUse.HEIGHTS;
        boolean built = !landscape.geodata().buildings().bounds().isEmpty();
        boolean ownDiffraction = model.has(Trait.INCLUDES_DIFFRACTION);
        if (!ownDiffraction && choice.diffraction().equalsIgnoreCase("none") && (heights || (built && !streets))) {
            warnings.add("With no diffraction method, clutter heights and buildings block nothing");
        }
        boolean hasClutter = !heights && (includes || hasEnvironment || use == ClutterUse.CLASS_LOSS);
        return new ClutterRules(
                use,
                new Lane.Content(heights, !streets && !hasClutter, streets, ownDiffraction),
                hasEnvironment,
                built && !streets && hasClutter,
                warnings);
    }

    /** The environment for a receiver in a class, or null to leave the model's own. */
    @Nullable
    Environment environment(@Nullable ClutterClass type) {
        if (type == null || !hasEnvironment || use == ClutterUse.NONE) {
            return null;
        }
        return use == ClutterUse.ENVIRONMENT ? type.environment() : Environment.OPEN;
    }

    /** A receiver that stands above its clutter loses nothing to it. */
    double classLossDb(@Nullable ClutterClass type, double rxHeightM) {
        return use != ClutterUse.CLASS_LOSS || type == null || (type.heightM() > 0 && rxHeightM >= type.heightM())
                ? 0
                : type.lossDb();
    }

    /** The choice for open ground. A model that has clutter in it and no way to leave it out gives way to free space. */
    Propagation open(Description model, Propagation choice) {
        if (hasEnvironment) {
            return choice.with(Environment.PARAMETER.name(), Environment.OPEN.id());
        }
        return model.has(Trait.INCLUDES_CLUTTER)
                ? choice.withModel("free-space").withTuning(choice.tuning())
                : choice;
    }
}
