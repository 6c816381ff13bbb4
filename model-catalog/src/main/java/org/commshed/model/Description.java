package org.commshed.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a model, diffraction method or added loss says about itself. Forms, help and the reference page are made from it.
 *
 * @param id the name in files and on the command line
 * @param summary what it is for and what to beware of, in a few sentences
 * @param source the publication and the equations that it implements
 * @param statedUse what the advisor should recommend a model for, if it says; read it through {@link #use}
 */
public record Description(
        String id,
        String name,
        String summary,
        String source,
        List<Parameter> parameters,
        List<Limit> limits,
        Set<Trait> traits,
        @Nullable Use statedUse) {
    public Description {
        parameters = List.copyOf(parameters);
        limits = List.copyOf(limits);
        traits = Set.copyOf(traits);
    }

    /** A description with no parameters, limits or traits; add them with the {@code with} methods. */
    public static Description of(String id, String name, String summary, String source) {
        return new Description(id, name, summary, source, List.of(), List.of(), Set.of(), null);
    }

    public Description withParameters(Parameter... added) {
        List<Parameter> all =
                Stream.concat(parameters.stream(), Stream.of(added)).toList();
        return new Description(id, name, summary, source, all, limits, traits, statedUse);
    }

    public Description withLimit(Quantity quantity, double min, double max) {
        List<Limit> all = Stream.concat(limits.stream(), Stream.of(new Limit(quantity, min, max)))
                .toList();
        return withOnlyLimits(all);
    }

    /** The same description with other limits in place of its own. */
    public Description withOnlyLimits(List<Limit> others) {
        return new Description(id, name, summary, source, parameters, others, traits, statedUse);
    }

    public Description withTraits(Trait... added) {
        Set<Trait> all = Stream.concat(traits.stream(), Stream.of(added)).collect(Collectors.toSet());
        return new Description(id, name, summary, source, parameters, limits, all, statedUse);
    }

    /** Says how the advisor should rank a model, and which surroundings it was made for. */
    public Description withUse(Standing standing, Environment... madeFor) {
        return new Description(
                id, name, summary, source, parameters, limits, traits, new Use(standing, Set.of(madeFor)));
    }

    /** What the advisor should recommend a model for: as stated, or else as its traits imply. */
    public Use use() {
        return statedUse != null ? statedUse : Use.impliedBy(traits);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The parameter of a given name, if there is one. */
    public Optional<Parameter> parameter(String parameterName) {
        return parameters.stream().filter(p -> p.name().equals(parameterName)).findFirst();
    }
}
