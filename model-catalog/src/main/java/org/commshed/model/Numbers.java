package org.commshed.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers as they appear in messages and fields, the same in every locale. */
public final class Numbers {
    private static final MathContext DIGITS = new MathContext(7);

    private static final Pattern MINUS = Pattern.compile("(?<![\\p{L}\\d])-(?=\\d|inf)");

    private Numbers() {}

    /** At most seven significant digits, with no trailing zeros and no exponent. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    /** A fixed number of decimals; never "-0.0". */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : plain(value);
    }

    /** Text for the eye, with a true minus sign before each negative number. Files and fields keep the hyphen. */
    public static String typeset(String text) {
        return MINUS.matcher(text).replaceAll("−");
    }

    /** A number and its unit, which may be empty. */
    public static String withUnit(double value, String unit) {
        return plain(value) + (unit.isEmpty() || unit.equals("°") ? "" : " ") + unit;
    }

    /**
     * Returns a value that lies between two bounds, inclusive.
     *
     * @throws InvalidInputException naming the field and the bounds, otherwise
     */
    public static double requireWithin(String field, double value, double min, double max, String unit) {
        if (!(value >= min && value <= max)) {
            throw new InvalidInputException(
                    field + " must be from " + plain(min) + " to " + withUnit(max, unit) + ", not " + plain(value));
        }
        return value;
    }

    /** A count with its noun, which takes an s unless there is one: "1 cell", "3 cells". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
