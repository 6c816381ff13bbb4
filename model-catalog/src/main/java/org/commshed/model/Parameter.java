package org.commshed.model;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A setting of a model. Values are kept as text, so that forms, files and {@code --set} treat all models alike. */
public sealed interface Parameter {
    /** The name in project files and after {@code --set}. Models that share a name share its meaning. */
    String name();

    /** The name on a form. */
    String label();

    /** The value that applies when none is set. */
    String defaultText();

    /** The values that are accepted, in words. */
    String accepted();

    /**
     * Checks a value and returns its standard spelling.
     *
     * @throws InvalidInputException naming the parameter, if the value is not accepted
     */
    String normalise(String text);

    /** A default that follows the frequency or other settings, and the words that say how. */
    record DefaultRule(String words, ToDoubleFunction<Radio> value) {}

    /**
     * A number between two bounds. A tunable one is a coefficient that measurements may adjust.
     *
     * @param defaultValue the default or, if there is a rule, a typical one; {@link Radio#number} gives that in force
     */
    record Numeric(
            String name,
            String label,
            String unit,
            double defaultValue,
            double min,
            double max,
            boolean tunable,
            @Nullable DefaultRule defaultRule)
            implements Parameter {
        private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

        /** A physical input. */
        public static Numeric of(String name, String label, String unit, double defaultValue, double min, double max) {
            return new Numeric(name, label, unit, defaultValue, min, max, false, null);
        }

        /** A coefficient that measurements may adjust. */
        public static Numeric tunable(
                String name, String label, String unit, double defaultValue, double min, double max) {
            return new Numeric(name, label, unit, defaultValue, min, max, true, null);
        }

        /** The same parameter with a default that is worked out for each case. */
        public Numeric withDefaultRule(String words, ToDoubleFunction<Radio> value) {
            return new Numeric(name, label, unit, defaultValue, min, max, tunable, new DefaultRule(words, value));
        }

        @Override
        public String defaultText() {
            return Numbers.plain(defaultValue);
        }

        @Override
        public String accepted() {
            return Numbers.plain(min) + " to " + Numbers.withUnit(max, unit);
        }

        @Override
        public String normalise(String text) {
            String number = text.strip();
            if (!DECIMAL.matcher(number).matches()) {
                throw new InvalidInputException(name + " must be a number, not '" + text + "'");
            }
            Numbers.requireWithin(name, Double.parseDouble(number), min, max, unit);
            return number;
        }
    }

    /** One of a few words, matched without regard to case. The first is the default. */
    record Choice(String name, String label, List<String> options, Map<String, String> meanings) implements Parameter {
        public Choice {
            options = List.copyOf(options);
            meanings = Map.copyOf(meanings);
        }

        public static Choice of(String name, String label, String... options) {
            return new Choice(name, label, List.of(options), Map.of());
        }

        /** The same with words for options that are codes. */
        public Choice withMeanings(UnaryOperator<String> meaning) {
            return new Choice(
                    name, label, options, options.stream().collect(Collectors.toMap(option -> option, meaning)));
        }

        /** An option as it is shown: a code with its meaning, and anything else as it is. */
        public String meaningOf(String option) {
            return meanings.containsKey(option) ? option + ": " + meanings.get(option) : option;
        }

        @Override
        public String defaultText() {
            return options.get(0);
        }

        @Override
        public String accepted() {
            return String.join(", ", options);
        }

        @Override
        public String normalise(String text) {
            return options.stream()
                    .filter(text.strip()::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() ->
                            new InvalidInputException(name + " must be one of " + accepted() + ", not '" + text + "'"));
        }
    }
}
