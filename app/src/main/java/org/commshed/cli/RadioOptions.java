package org.commshed.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.celllist.ListDefaults;
import org.commshed.model.Description;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Trait;
import org.commshed.network.Receiver;
import org.commshed.network.Template;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.EffectiveHeight;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.TunedModelFile;
import org.commshed.quantity.Settings;
import org.commshed.tuning.TunedModels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to predict. Each that is absent leaves a default, or a project's own value. */
final class RadioOptions {
    static final String P1546_TABLES = "--p1546-tables";

    @Option(
            names = "--model",
            paramLabel = "ID",
            description = "The propagation model (free-space); see 'commshed models'.")
    @Nullable
    String model;

    @Option(
            names = "--diffraction",
            paramLabel = "ID",
            description = "The diffraction method over terrain (delta-bullington, unless the model has its own).")
    @Nullable
    String diffraction;

    @Option(
            names = "--frequency",
            paramLabel = "MHZ",
            converter = Units.Frequency.class,
            description = "The frequency.")
    @Nullable
    Double frequencyMhz;

    @Option(
            names = "--tx-height",
            paramLabel = "M",
            converter = Units.Length.class,
            description = "The transmitter's height above ground (30).")
    double txHeightM = 30;

    @Option(
            names = "--rx-height",
            paramLabel = "M",
            converter = Units.Length.class,
            description = "The receiver's height above ground (1.5).")
    @Nullable
    Double rxHeightM;

    @Option(
            names = "--effective-height",
            paramLabel = "RULE",
            description = "ground (the default), mean-terrain, receiver or slope.")
    @Nullable
    String effectiveHeight;

    @Option(
            names = "--k-factor",
            paramLabel = "K",
            converter = Units.Ratio.class,
            description = "The effective earth radius factor (4/3); inf is a flat earth.")
    @Nullable
    Double kFactor;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter of the model; see 'commshed models ID'. Repeatable.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--tuned",
            paramLabel = "FILE",
            description = "A tuned model, as 'commshed tune --out' saves it, in place of --model.")
    @Nullable
    Path tuned;

    /** A project whose cells all use the model of {@code --tuned}, if that was given. */
    Project withTuned(Project project) {
        return tuned == null
                ? project
                : TunedModels.applyToAll(project, TunedModelFile.read(tuned).boundTo(project.network()));
    }

    /** Read by {@link Action#catalog}. */
    @Option(
            names = P1546_TABLES,
            paramLabel = "FILE",
            description =
                    "A CSV of the curves of ITU-R P.1546, for exact values and for sea (as in the window's settings).")
    @Nullable
    Path p1546Tables;

    double frequencyMhz() {
        if (frequencyMhz == null) {
            throw new InvalidInputException("Missing required option: '--frequency=MHZ'");
        }
        return Quantity.FREQUENCY.require(frequencyMhz);
    }

    double rxHeightM() {
        return Objects.requireNonNullElse(rxHeightM, Receiver.HANDSET.heightM());
    }

    /** What serves the rows of a cell list that have no height or frequency. */
    ListDefaults listDefaults(@Nullable Template template, Action action) {
        return action.fromOptions(() -> new ListDefaults(
                template,
                action.given("--tx-height") ? Quantity.TX_HEIGHT.require(txHeightM) : null,
                frequencyMhz == null ? null : frequencyMhz()));
    }

    Predictor predictor(Catalog catalog, Propagation propagation) {
        return catalog.predictor(propagation, frequencyMhz(), txHeightM, rxHeightM());
    }

    /** The choice that the options make, starting from free space. */
    Propagation propagation(Catalog catalog, Report report) {
        return propagation(Propagation.of("free-space"), catalog, report);
    }

    /** A choice, changed by the options that were given. Those that it cannot use get a warning. */
    Propagation propagation(Propagation own, Catalog catalog, Report report) {
        Propagation base = tuned == null ? own : TunedModelFile.read(tuned).propagation();
        if (tuned != null && model != null && !model.equalsIgnoreCase(base.model())) {
            throw new InvalidInputException(
                    "--tuned holds a tuning of " + base.model() + ", which does not fit --model " + model);
        }
        if (base.tuning() != null && (diffraction != null || effectiveHeight != null || !settings.isEmpty())) {
            report.warn("The model was tuned with its own settings, and its figures do not hold for others");
        }
        Description described =
                catalog.model(Objects.requireNonNullElse(model, base.model())).description();
        Propagation choice =
                base.withModel(described.id()).withKFactor(Objects.requireNonNullElse(kFactor, base.kFactor()));
        if (diffraction != null) {
            choice = choice.withDiffraction(
                    catalog.diffraction(diffraction).description().id());
            if (described.has(Trait.INCLUDES_DIFFRACTION)) {
                report.warn(described.name() + " has its own diffraction, so --diffraction is ignored");
            }
        }
        if (effectiveHeight != null) {
            choice = choice.withEffectiveHeight(EffectiveHeight.byId(effectiveHeight));
            if (!described.has(Trait.USES_EFFECTIVE_HEIGHT)) {
                report.warn(described.name() + " takes no effective height, so --effective-height is ignored");
            }
        }
        List<Parameter> used = catalog.parameters(choice);
        for (Map.Entry<String, String> setting : settings(catalog, used).entrySet()) {
            choice = choice.with(setting.getKey(), setting.getValue());
            if (used.stream().noneMatch(parameter -> parameter.name().equals(setting.getKey()))) {
                report.warn(described.name() + " has no parameter '" + setting.getKey() + "', so it is ignored");
            }
        }
        return choice;
    }

    /** The values of {@code --set}, checked by the preferred parameter of each name, or by any that accepts them. */
    Map<String, String> settings(Catalog catalog, List<Parameter> preferred) {
        Map<String, String> checked = new LinkedHashMap<>();
        settings.forEach((typed, value) -> {
            String name = typed.strip().toLowerCase(Locale.ROOT).replace('-', '_');
            Parameter parameter = Stream.concat(preferred.stream(), catalog.allParameters().stream())
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException("No model has a parameter '" + typed + "'"
                            + (preferred.isEmpty()
                                    ? ""
                                    : ". This one takes "
                                            + preferred.stream()
                                                    .map(Parameter::name)
                                                    .collect(Collectors.joining(", ")))));
            checked.put(name, Settings.read(parameter, value));
        });
        return checked;
    }
}
