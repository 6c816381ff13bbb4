package org.commshed.atmosphere;

/** A share of an average year for which a link is down. */
public record Outage(double percent) {
    private static final double MINUTES_A_YEAR = 365.25 * 24 * 60;

    public double minutesAYear() {
        return percent / 100 * MINUTES_A_YEAR;
    }
}
