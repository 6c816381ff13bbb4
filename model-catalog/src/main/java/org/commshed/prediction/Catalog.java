package org.commshed.prediction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.AddedLoss;
import org.commshed.model.Described;
import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Trait;

/** The models, diffraction methods and added losses that are installed. Immutable. */
public final class Catalog {
    private final List<PropagationModel> models;
    private final List<DiffractionMethod> diffractionMethods;
    private final List<AddedLoss> addedLosses;

    private Catalog(
            List<PropagationModel> models, List<DiffractionMethod> diffractionMethods, List<AddedLoss> addedLosses) {
        this.models = models;
        this.diffractionMethods = diffractionMethods;
        this.addedLosses = addedLosses;
    }

    /** Everything that the class path registers, in the order of registration. */
    public static Catalog installed() {
        return new Catalog(load(PropagationModel.class), load(DiffractionMethod.class), load(AddedLoss.class));
    }

    /** The same catalogue with a model in place of the one that has its id, which must exist. */
    public Catalog with(PropagationModel replacement) {
        PropagationModel replaced = model(replacement.description().id());
        return new Catalog(
                models.stream()
                        .map(model -> model.equals(replaced) ? replacement : model)
                        .toList(),
                diffractionMethods,
                addedLosses);
    }

    public List<PropagationModel> models() {
        return models;
    }

    public List<DiffractionMethod> diffractionMethods() {
        return diffractionMethods;
    }

    public List<AddedLoss> addedLosses() {
        return addedLosses;
    }

    /** The model with a given id, or an {@link InvalidInputException} that lists the ids. */
    public PropagationModel model(String id) {
        return find(models, "model", id);
    }

    /** The method with a given id, or an {@link InvalidInputException} that lists the ids. */
    public DiffractionMethod diffraction(String id) {
        return find(diffractionMethods, "diffraction method", id);
    }

    /** The descriptions of a choice's model and, unless the model has its own, its diffraction method. */
    public List<Description> parts(Propagation propagation) {
        Description model = model(propagation.model()).description();
        return model.has(Trait.INCLUDES_DIFFRACTION)
                ? List.of(model)
                : List.of(model, diffraction(propagation.diffraction()).description());
    }

    /** The parameters that a choice reads: its model's, its diffraction method's and those of the added losses. */
    public List<Parameter> parameters(Propagation propagation) {
        return parametersOf(
                Stream.concat(parts(propagation).stream(), addedLosses.stream().map(Described::description)));
    }

    /** Every parameter of everything installed; of those that share a name, the first. */
    public List<Parameter> allParameters() {
        return parametersOf(Stream.of(models, diffractionMethods, addedLosses)
                .flatMap(List::stream)
                .map(Described::description));
    }

    /**
     * Prepares a choice for one frequency and pair of heights above ground.
     *
     * @throws InvalidInputException if an id is unknown, or a value makes no sense
     */
    public Predictor predictor(Propagation propagation, double frequencyMhz, double txHeightM, double rxHeightM) {
        return new Predictor(this, propagation, frequencyMhz, txHeightM, rxHeightM);
    }

    private static List<Parameter> parametersOf(Stream<Description> parts) {
        Map<String, Parameter> byName = new LinkedHashMap<>();
        parts.flatMap(part -> part.parameters().stream())
                .forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
        return List.copyOf(byName.values());
    }

    private static <T extends Described> T find(List<T> entries, String kind, String id) {
        return entries.stream()
                .filter(entry -> entry.description().id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("Unknown " + kind + " '" + id + "'. Choose from "
                        + entries.stream().map(e -> e.description().id()).collect(Collectors.joining(", "))));
    }

    private static <T> List<T> load(Class<T> service) {
        return ServiceLoader.load(service, Catalog.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
