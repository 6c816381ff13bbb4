package org.commshed.measurement;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import org.commshed.quantity.Decimals;

/** Reads the clock times of logs. They serve only to order and chart samples, so zones are ignored. */
final class Times {
    private static final double DAY_S = 86_400;

    private Times() {}

    /**
     * Seconds since 1970 for a Unix time or a date that starts with its year; otherwise since midnight, as day and month
     * could be in either order. NaN if the text is not a time.
     */
    static double seconds(String text) {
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
