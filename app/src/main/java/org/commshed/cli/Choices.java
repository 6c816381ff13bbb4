package org.commshed.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.TypeConversionException;

/** Finds what a typed name stands for. A name that stands for nothing makes a wrong call, wherever it is met. */
final class Choices {
    private Choices() {}

    /** The choice with a name, whatever its letter case and its marks between words. */
    static <T> T named(String typed, List<T> choices, Function<T, String> name) {
        return choices.stream()
                .filter(choice -> plain(name.apply(choice)).equals(plain(typed)))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + typed + "' is not one of "
                        + choices.stream().map(name).collect(Collectors.joining(", "))));
    }

    /** The same outside a converter, where the message must name the option itself. */
    static <T> T named(String option, String typed, List<T> choices, Function<T, String> name) {
        try {
            return named(typed, choices, name);
        } catch (TypeConversionException e) {
            throw new TypeConversionException(option + ": " + e.getMessage());
        }
    }

    static String nameOf(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
