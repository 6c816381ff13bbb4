package org.commshed.model;

/** The shares of time and of locations for which a loss is not exceeded, and the normal deviates that go with them. */
public final class Percentages {
    public static final Parameter.Numeric TIME = parameter("time", "Percentage of time");
    public static final Parameter.Numeric LOCATION = parameter("location", "Percentage of locations");

    private Percentages() {}

    /** A percentage that may be anything short of never and always, with the median as its default. */
    public static Parameter.Numeric parameter(String name, String label) {
        return Parameter.Numeric.of(name, label, "%", 50, 0.00001, 99.99999);
    }

    /**
     * The value that a standard normal variable stays below for a percentage of cases, to within 0.00045: Abramowitz and
     * Stegun's formula 26.2.23, which several standards prescribe.
     */
    public static double approximateDeviate(double percent) {
        if (percent == 50) {
            return 0;
        }
        double t = Math.sqrt(-2 * Math.log(Math.min(percent, 100 - percent) / 100));
        double size =
                t - ((0.010328 * t + 0.802853) * t + 2.515517) / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1);
        return percent < 50 ? -size : size;
    }

    /** The same value to within 10⁻⁸, by Newton's method on the series 26.2.11. */
    public static double deviate(double percent) {
        double z = approximateDeviate(percent);
        for (int round = 0; round < 2; round++) {
            double series = 0;
            double term = z;
            for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(series); odd += 2) {
                series += term;
                term *= z * z / odd;
            }
            z += (percent / 100 - 0.5) * Math.sqrt(2 * Math.PI) * Math.exp(z * z / 2) - series;
        }
        return z;
    }
}
