package org.commshed.quantity;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers with either decimal mark, grouped thousands and typographic minus signs. */
public final class Decimals {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(?:([ '.,])\\d{2,3})*?([ '.,])\\d{3}(?:([.,])\\d*)?");
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(16).toArray();

    private Decimals() {}

    /** The text with typographic signs and spaces made plain, and no space at either end. */
    public static String tidy(String text) {
        return text.replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\u2019', '\'')
                .strip();
    }

    /** Whether a number, such as 1,234, could have either a decimal mark or a thousands mark. */
    public static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(text).matches();
    }

    /**
     * The value of a number, or NaN if the text is not one.
     *
     * @param decimalMark the mark, '.' or ',', that is taken as the decimal one where the text could be read both ways
     */
    public static double parse(String text, char decimalMark) {
        double simple = parseSimple(text, decimalMark);
        if (!Double.isNaN(simple)) {
            return simple;
        }
        String number = tidy(text);
        Matcher grouped = GROUPED.matcher(number);
        if (grouped.matches()) {
            String group = grouped.group(2);
            boolean repeated = grouped.group(1) != null;
            if (group.equals(grouped.group(3)) && number.matches(".*[.,]\\d{3}")) {
                number = number.replace(group, "");
            } else if (repeated
                    ? group.equals(grouped.group(1))
                    : grouped.group(3) != null || group.charAt(0) != decimalMark) {
                number = group.equals(grouped.group(3)) ? "" : number.replace(group, "");
            }
        }
        number = number.replace(',', '.');
        return PLAIN.matcher(number).matches() ? Double.parseDouble(number) : Double.NaN;
    }

    /** The common case, a sign and up to 15 digits, without a regular expression. It is correctly rounded. */
    private static double parseSimple(String text, char decimalMark) {
        long digits = 0;
        int count = 0;
        int markAt = -1;
        boolean negative = text.startsWith("-");
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < POWERS_OF_TEN.length - 1) {
                digits = digits * 10 + c - '0';
                count++;
            } else if (c == decimalMark && markAt < 0) {
                markAt = count;
            } else {
                return Double.NaN;
            }
        }
        double value = count == 0 ? Double.NaN : digits / POWERS_OF_TEN[markAt < 0 ? 0 : count - markAt];
        return negative ? -value : value;
    }
}
