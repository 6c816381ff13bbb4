package org.commshed.quantity;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads latitudes and longitudes in decimal degrees, or degrees with minutes and seconds, with signs or letters. */
public final class Angles {
    private static final String NUMBER = "(\\d+(?:[.,]\\d*)?)";
    private static final String MARK = "[\\s°º˚d:'′\"″”m]";
    private static final Pattern ANGLE = Pattern.compile(
            "([NSEW])?\\s*([-+])?\\s*" + NUMBER + "(?:" + MARK + "+" + NUMBER + "(?:" + MARK + "+" + NUMBER + ")?)?"
                    + MARK + "*([NSEW])?",
            Pattern.CASE_INSENSITIVE);
    /** The hemisphere in the place of the degree sign, as in 21E00'40". */
    private static final Pattern LETTER_INSIDE = Pattern.compile("^(\\d{1,3})([NSEW])(\\d\\d['′ ].*)");

    /** The s of 36d29m06s, which is not the southern hemisphere. */
    private static final Pattern SMALL_S = Pattern.compile("(m ?\\d{1,2}(?:[.,]\\d+)? ?)s");

    /** The ways to cut a pair in two, surest first. */
    private static final List<Pattern> PAIRS = Stream.of(
                    "(.+?)\\s*[;/\\t]\\s*(.+)",
                    "([^NSEW]+[NSEW])[\\s,]*([^NSEW]+[NSEW])",
                    "([NSEW][^NSEW]+?)[\\s,]*([NSEW][^NSEW]+)",
                    "(\\S+,\\d+)\\s+(\\S+,\\d+)",
                    "(.+?),\\s+(.+)",
                    "([^,]+),([^,]+)",
                    "(\\S+)\\s+(\\S+)",
                    "(\\S+\\s+\\S+)\\s+(\\S+\\s+\\S+)",
                    "(\\S+\\s+\\S+\\s+\\S+)\\s+(\\S+\\s+\\S+\\s+\\S+)")
            .map(regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE))
            .toList();

    private Angles() {}

    /** Reads a latitude, such as "36.485", "36°29'06\"N" or "-0 23 33". */
    public static double latitude(String text) {
        return Numbers.requireWithin("Latitude", angle("Latitude", text, "NS"), -90, 90, "°");
    }

    /** Reads a longitude, east positive; one from 180° to 360° is brought within ±180°. */
    public static double longitude(String text) {
        return LatLon.wrap(Numbers.requireWithin("Longitude", angle("Longitude", text, "EW"), -180, 360, "°"));
    }

    /** Reads a latitude and a longitude, in that order unless letters say otherwise. */
    public static LatLon position(String typed) {
        String text = tidy(typed).replaceAll("^\\((.*)\\)$", "$1");
        for (Pattern pair : PAIRS) {
            Matcher halves = pair.matcher(text);
            if (text.length() < 100 && halves.matches()) {
                boolean swapped = halves.group(1).matches("(?i).*[EW].*")
                        && halves.group(2).matches("(?i).*[NS].*");
                return new LatLon(latitude(halves.group(swapped ? 2 : 1)), longitude(halves.group(swapped ? 1 : 2)));
            }
        }
        throw new InvalidInputException(
                "'" + typed + "' is not a position. Write latitude and longitude, as in 36.485,-84.231");
    }

    private static double angle(String field, String text, String letters) {
        String tidy = tidy(text);
        Matcher parts = ANGLE.matcher(LETTER_INSIDE.matcher(tidy).replaceFirst("$2$1 $3"));
        if (tidy.length() > 50 || !parts.matches()) {
            throw new InvalidInputException(
                    tidy.isEmpty() ? field + " is empty" : field + " '" + text + "' is not an angle");
        }
        String letter =
                (Objects.toString(parts.group(1), "") + Objects.toString(parts.group(6), "")).toUpperCase(Locale.ROOT);
        if (letter.length() > 1 || !letters.contains(letter)) {
            throw new InvalidInputException(
                    field + " '" + text + "' must be " + letters.charAt(0) + " or " + letters.charAt(1));
        }
        double degrees = number(parts.group(3));
        double minutes = number(parts.group(4));
        double seconds = number(parts.group(5));
        if (minutes >= 60 || seconds > 60 || (parts.group(4) != null && degrees % 1 != 0)) {
            throw new InvalidInputException(
                    field + " '" + text + "' needs whole degrees, and minutes and seconds below 60");
        }
        boolean minus = "-".equals(parts.group(2));
        if (minus && letter.equals(letters.substring(0, 1))) {
            throw new InvalidInputException(field + " '" + text + "' is both negative and " + letter);
        }
        return (minus || letter.equals(letters.substring(1)) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
    }

    private static String tidy(String text) {
        String plain = Decimals.tidy(text);
        return plain.indexOf('s') < 0 ? plain : SMALL_S.matcher(plain).replaceAll("$1″");
    }

    private static double number(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
