package org.commshed.measurement;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commshed.quantity.Decimals;

/** Reads the clock times of logs. They serve only to order and chart samples, so zones are ignored. */
final class Times {
    private static final double DAY_S = 86_400;

    /** The day that spreadsheets give to 1 January 1970, and to 1 January 2100. */
    private static final double SERIAL_1970 = 25_569;

    private static final double SERIAL_2100 = 73_051;

    /** Three minutes in days. No log that counts seconds has its samples so close. */
    private static final double LONGEST_SERIAL_STEP = 0.002;

    private static final Pattern MONTH_NAME_THEN_CLOCK = Pattern.compile(".*\\p{L}{3}.*?\\s(\\d{1,2}:\\d\\d.*)");

    private Times() {}

    /** Mends what only a whole column shows: the days that a spreadsheet counts in, and a clock that passes midnight. */
    static void mend(double[] times) {
        double[] known = Arrays.stream(times).filter(Double::isFinite).toArray();
        DoubleSummaryStatistics range = Arrays.stream(known).summaryStatistics();
        if (range.getMin() < 0 || range.getMax() > DAY_S) {
            return;
        }
        double[] steps = IntStream.range(1, known.length)
                .mapToDouble(i -> Math.abs(known[i] - known[i - 1]))
                .filter(step -> step > 0)
                .toArray();
        boolean dated = range.getMin() >= SERIAL_1970 && range.getMax() < SERIAL_2100;
        if ((dated || range.getMax() < 1)
                && 2
                                * Arrays.stream(steps)
                                        .filter(step -> step < LONGEST_SERIAL_STEP)
                                        .count()
                        > steps.length) {
            Arrays.setAll(times, i -> Math.rint((times[i] - (dated ? SERIAL_1970 : 0)) * DAY_S * 1000) / 1000);
        }
        double last = Double.NaN;
        int days = 0;
        for (int i = 0; i < times.length; i++) {
            if (times[i] <= DAY_S) {
                days += last - times[i] > DAY_S - 3600 ? 1 : 0;
                last = times[i];
                times[i] += days * DAY_S;
            }
        }
    }

    /**
     * Seconds since 1970 for a Unix time or a date that starts with its year; otherwise since midnight, as day and month
     * could be in either order. NaN if the text is not a time.
     */
    static double seconds(String text) {
        int colon = text.indexOf(':');
        if (colon > 0 && text.chars().limit(colon).filter(Character::isLetter).count() >= 3) {
            Matcher named = MONTH_NAME_THEN_CLOCK.matcher(text);
            return named.matches() ? numeric(named.group(1)) : Double.NaN;
        }
        return numeric(text);
    }

    private static double numeric(String text) {
        long[] parts = new long[8];
        int[] digits = new int[parts.length];
        int count = 0;
        int fractionAt = -1;
        for (int i = 0; i < text.length() && count < parts.length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                parts[count] = parts[count] * 10 + c - '0';
                digits[count]++;
            } else if (digits[count] > 0) {
                count++;
                fractionAt = c == '.' || c == ',' ? count : fractionAt;
            }
        }
        count += count < parts.length && digits[count] > 0 ? 1 : 0;
        if (count <= 2 && !text.contains(":")) {
            double number = Decimals.parse(text, text.contains(",") ? ',' : '.');
            return number > 1e11 ? number / 1000 : number;
        }
        int hour = digits[0] == 4 || (digits[2] == 4 && count >= 5) || count >= 6 ? 3 : 0;
        long hours = parts[hour];
        if (text.endsWith("M") || text.endsWith("m")) {
            hours = hours % 12 + (text.toUpperCase(Locale.ROOT).endsWith("PM") ? 12 : 0);
        }
        double seconds = hours * 3600.0
                + parts[hour + 1] * 60.0
                + parts[hour + 2]
                + (fractionAt == hour + 3 ? parts[hour + 3] / Math.pow(10, digits[hour + 3]) : 0);
        if (seconds > DAY_S || (hour == 0 && !text.contains(":"))) {
            return Double.NaN;
        }
        if (digits[0] != 4) {
            return seconds;
        }
        try {
            return LocalDate.of((int) parts[0], (int) parts[1], (int) parts[2]).toEpochDay() * DAY_S + seconds;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }
}
