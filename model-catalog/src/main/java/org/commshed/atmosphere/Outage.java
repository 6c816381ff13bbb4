package org.commshed.atmosphere;

/** A share of an average year for which a link is down. */
public record Outage(double percent) {
    /** An outage below this, in a year, decides nothing: it is under a fifth of what 99.9999 % allows. */
    public static final double NEGLIGIBLE_MINUTES = 0.1;

    private static final double MINUTES_A_YEAR = 365.25 * 24 * 60;

    public double minutesAYear() {
        return percent / 100 * MINUTES_A_YEAR;
    }

    /** Whether it is under {@link #NEGLIGIBLE_MINUTES}. */
    public boolean isNegligible() {
        return minutesAYear() < NEGLIGIBLE_MINUTES;
    }
}
