package org.commshed.network;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;

/** The rule for the names of sites and cells. */
final class Names {
    private static final int LONGEST = 200;

    private Names() {}

    static String require(String name) {
        if (name.isBlank() || name.length() > LONGEST) {
            throw new InvalidInputException("A name needs from 1 to " + LONGEST + " characters");
        }
        return name.strip();
    }

    /** Flags in order, without blanks or repeats. They are listed with commas, so a comma or a semicolon parts two. */
    static List<String> flags(List<String> given) {
        return given.isEmpty()
                ? List.of()
                : given.stream()
                        .flatMap(flag -> Stream.of(flag.split("[,;]", 0)))
                        .filter(flag -> !flag.isBlank())
                        .map(Names::require)
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** The first of a series of names that is not taken. */
    static String firstFree(int from, IntFunction<String> series, Stream<String> taken) {
        Set<String> used = taken.collect(Collectors.toSet());
        return IntStream.iterate(from, n -> n + 1)
                .mapToObj(series)
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
