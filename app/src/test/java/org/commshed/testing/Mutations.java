package org.commshed.testing;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded damage to a text, or to a file read one character to a byte. */
public final class Mutations {
    /** How many times more than usual to try: {@code -Dcommshed.fuzz=100} searches in earnest. */
    private static final int DEPTH = Integer.getInteger("commshed.fuzz", 1);

    private static final int LONGEST_TEXT = 12_000;
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");
    private static final List<String> ODD =
            List.of("", "-1", "0", "NaN", "1e308", "99999999999", "\"", ",", "\n", "<", "null", "[]");

    private Mutations() {}

    public static Stream<String> of(String whole, int count) {
        Random random = new Random(1);
        return IntStream.range(0, count * DEPTH).mapToObj(i -> mutate(whole, i % 4, random));
    }

    private static String mutate(String whole, int kind, Random random) {
        StringBuilder text = new StringBuilder(whole);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            // Headers, where damage does most, are hit as often as all the rest.
            int at = random.nextInt(Math.min(text.length(), random.nextBoolean() ? 400 : LONGEST_TEXT));
            Matcher number = NUMBER.matcher(text);
            if (kind == 0) {
                text.setCharAt(at, (char) random.nextInt(256));
            } else if (kind == 1) {
                text.delete(at, at + random.nextInt(1 + Math.min(60, whole.length() / 4)));
            } else if (kind == 2) {
                return text.substring(0, at);
            } else if (number.find(at)) {
                text.replace(number.start(), number.end(), ODD.get(random.nextInt(ODD.size())));
            }
        }
        return text.toString();
    }
}
