package org.commshed.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a model, diffraction method or added loss says about itself. Forms, help and the reference page are made from it.
 *
 * @param id the name in files and on the command line
 * @param summary what it is for and what to beware of, in a few sentences
 * @param source the publication and the equations that it implements
 */
public record Description(
        String id,
        String name,
        String summary,
        String source,
        List<Parameter> parameters,
        List<Limit> limits,
        Set<Trait> traits) {
    public Description {
        parameters = List.copyOf(parameters);
        limits = List.copyOf(limits);
        traits = Set.copyOf(traits);
    }

    /** A description with no parameters, limits or traits; add them with the {@code with} methods. */
    public static Description of(String id, String name, String summary, String source) {
        return new Description(id, name, summary, source, List.of(), List.of(), Set.of());
    }

    public Description withParameters(Parameter... added) {
        List<Parameter> all =
                Stream.concat(parameters.stream(), Stream.of(added)).toList();
        return new Description(id, name, summary, source, all, limits, traits);
    }

    public Description withLimit(Quantity quantity, double min, double max) {
        List<Limit> all = Stream.concat(limits.stream(), Stream.of(new Limit(quantity, min, max)))
                .toList();
        return new Description(id, name, summary, source, parameters, all, traits);
    }

    public Description withTraits(Trait... added) {
        Set<Trait> all = Stream.concat(traits.stream(), Stream.of(added)).collect(Collectors.toSet());
        return new Description(id, name, summary, source, parameters, limits, all);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The parameter of a given name, if there is one. */
    public Optional<Parameter> parameter(String parameterName) {
        return parameters.stream().filter(p -> p.name().equals(parameterName)).findFirst();
    }
}
