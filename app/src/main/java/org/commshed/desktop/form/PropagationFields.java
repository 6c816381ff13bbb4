package org.commshed.desktop.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.commshed.model.Described;
import org.commshed.model.Description;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Parameter;
import org.commshed.model.Trait;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.EffectiveHeight;
import org.commshed.prediction.Propagation;
import org.commshed.quantity.Measure;
import org.commshed.quantity.Settings;

/** The fields that choose how to predict, made from the descriptions in the catalogue. */
public final class PropagationFields {
    private PropagationFields() {}

    public static void add(Form<Propagation> form, Catalog catalog) {
        choose(form, "Model", "The propagation model.", catalog.models(), Propagation::model, Propagation::withModel);
        form.varying(
                all -> all.stream()
                        .map(choice -> List.of(choice.model(), choice.diffraction()))
                        .distinct()
                        .toList(),
                (key, stretch) -> {
                    if (key.size() == 1) {
                        addDetails(
                                stretch,
                                catalog,
                                Propagation.of(key.get(0).get(0))
                                        .withDiffraction(key.get(0).get(1)));
                    }
                });
    }

    /** Adds the field for one parameter of some settings. Left empty, a number takes its default. */
    public static void addParameter(Form<Map<String, String>> form, Parameter parameter) {
        String name = parameter.name();
        BiFunction<Map<String, String>, String, Map<String, String>> set = (settings, typed) -> {
            Map<String, String> changed = new HashMap<>(settings);
            changed.compute(name, (key, old) -> typed.isBlank() ? null : Settings.read(parameter, typed));
            return changed;
        };
        if (parameter instanceof Parameter.Numeric number) {
            String usual = number.defaultRule() == null
                    ? number.defaultText()
                    : number.defaultRule().words();
            form.text(
                    parameter.label(),
                    "From " + parameter.accepted() + ". Left empty, it is " + usual + ".",
                    number::unit,
                    settings -> usual,
                    settings -> settings.getOrDefault(name, ""),
                    set);
        } else if (parameter instanceof Parameter.Choice choice) {
            Function<Map<String, String>, String> get =
                    settings -> settings.getOrDefault(name, parameter.defaultText());
            if (Set.copyOf(choice.options()).equals(Set.of("true", "false"))) {
                form.check(
                        parameter.label(),
                        parameter.label(),
                        settings -> Boolean.parseBoolean(get.apply(settings)),
                        (settings, on) -> set.apply(settings, on.toString()));
            } else {
                form.choice(
                        parameter.label(),
                        parameter.label(),
                        choice.options(),
                        option -> Choosers.label(choice.meaningOf(option)),
                        get,
                        set);
            }
        }
    }

    private static void addDetails(Form<Propagation> form, Catalog catalog, Propagation choice) {
        List<Description> parts;
        try {
            parts = catalog.parts(choice);
        } catch (InvalidInputException e) {
            form.add(Notes.of("warning-note", String.valueOf(e.getMessage())));
            return;
        }
        Description model = parts.get(0);
        if (!model.has(Trait.INCLUDES_DIFFRACTION)) {
            choose(
                    form,
                    "Diffraction",
                    "How hills cast shadows.",
                    catalog.diffractionMethods(),
                    Propagation::diffraction,
                    Propagation::withDiffraction);
        }
        parts.stream()
                .filter(part -> part.has(Trait.SLOW_ON_MAPS))
                .forEach(part -> form.add(
                        Notes.of("warning-note", part.name() + " is slow on maps: expect ten times the usual wait.")));
        if (model.has(Trait.USES_EFFECTIVE_HEIGHT)) {
            form.choice(
                    "Effective height",
                    "How high the mast counts as being, given the terrain.",
                    List.of(EffectiveHeight.values()),
                    EffectiveHeight::label,
                    Propagation::effectiveHeight,
                    Propagation::withEffectiveHeight);
        }
        List<Parameter> usual = model.parameters().stream().limit(3).toList();
        usual.forEach(parameter -> addParameter(settingsOf(form), parameter));
        form.folded("More model settings", more -> {
            catalog.parameters(choice).stream()
                    .filter(parameter -> !usual.contains(parameter))
                    .forEach(parameter -> addParameter(settingsOf(more), parameter));
            more.number(
                    "k-factor",
                    "The effective earth radius factor: 4/3 is standard, and inf is a flat earth.",
                    Measure.RATIO,
                    Propagation::kFactor,
                    Propagation::withKFactor);
            more.add(Notes.of("note", model.summary()));
            more.add(Notes.of("note", "Source: " + model.source()));
        });
    }

    private static Form<Map<String, String>> settingsOf(Form<Propagation> form) {
        return form.part(Propagation::settings, Propagation::withSettings);
    }

    private static void choose(
            Form<Propagation> form,
            String label,
            String tip,
            List<? extends Described> entries,
            Function<Propagation, String> get,
            BiFunction<Propagation, String, Propagation> set) {
        Map<String, String> names = new LinkedHashMap<>();
        entries.stream()
                .map(Described::description)
                .forEach(entry ->
                        names.put(entry.id(), entry.name() + (entry.has(Trait.SLOW_ON_MAPS) ? " (slow on maps)" : "")));
        form.choice(label, tip, List.copyOf(names.keySet()), id -> names.getOrDefault(id, id), get, set);
    }
}
