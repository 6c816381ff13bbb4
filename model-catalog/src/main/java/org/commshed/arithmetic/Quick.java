package org.commshed.arithmetic;

/**
 * The functions that take most of a pixel's time, from a small table and a short series, to eleven digits. Unlike
 * the JDK's, they are compiled into their callers.
 */
public final class Quick {
    private static final int BITS = 8;
    private static final int SIZE = 1 << BITS;
    private static final int FRACTION_BITS = 52;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final double LOG_TWO = StrictMath.log(2);

    private static final double PER_LOG_TEN = 1 / StrictMath.log(10);
    private static final double[] POWERS = new double[SIZE];
    private static final double[] INVERSES = new double[SIZE];
    private static final double[] LOGS = new double[SIZE];
    private static final double[] ROOTS = new double[SIZE];
    private static final double[] ROOTS_OF_TWO = {1, StrictMath.cbrt(2), StrictMath.cbrt(4)};

    static {
        for (int cell = 0; cell < SIZE; cell++) {
            double centre = 1 + (cell + 0.5) / SIZE;
            POWERS[cell] = StrictMath.exp(cell * (LOG_TWO / SIZE));
            INVERSES[cell] = 1 / centre;
            LOGS[cell] = StrictMath.log(centre);
            ROOTS[cell] = StrictMath.cbrt(centre);
        }
    }

    private Quick() {}

    public static double log10(double value) {
        return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE ? log(value) * PER_LOG_TEN : Math.log10(value);
    }

    public static double exp(double power) {
        if (!(Math.abs(power) < 700)) {
            return Math.exp(power);
        }
        double steps = Math.rint(power * (SIZE / LOG_TWO));
        double rest = power - steps * (LOG_TWO / SIZE);
        int whole = (int) steps;
        double base = POWERS[whole & (SIZE - 1)] * powerOfTwo(whole >> BITS);
        return base * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6)));
    }

    /** For a positive value that is neither infinite nor subnormal. */
    public static double log(double value) {
        long bits = Double.doubleToRawLongBits(value);
        double rest = offCentre(bits);
        return exponent(bits) * LOG_TWO + LOGS[cell(bits)] + rest + rest * rest * (rest * (1.0 / 3) - 0.5);
    }

    /** For a positive value that is neither infinite nor subnormal. */
    public static double cbrt(double value) {
        long bits = Double.doubleToRawLongBits(value);
        double rest = offCentre(bits);
        // The exponent's bias of 1023 is itself a multiple of three.
        int biased = (int) (bits >> FRACTION_BITS);
        double base = ROOTS[cell(bits)] * ROOTS_OF_TWO[biased % 3] * powerOfTwo(biased / 3 - 341);
        return base * (1 + rest * (1.0 / 3) + rest * rest * (rest * (5.0 / 81) - 1.0 / 9));
    }

    /** For an angle within ±π/2: Taylor's series. */
    public static double sin(double angleRad) {
        double square = angleRad * angleRad;
        double fourth = square * square;
        double early = 1 - square * (1.0 / 6) + fourth * (1.0 / 120 - square * (1.0 / 5040));
        double late = 1.0 / 362_880
                - square * (1.0 / 39_916_800)
                + fourth * (1 / 6_227_020_800.0 - square * (1 / 1_307_674_368_000.0));
        return angleRad * (early + fourth * fourth * late);
    }

    private static int exponent(long bits) {
        return (int) (bits >> FRACTION_BITS) - 1023;
    }

    /** The table entry for a number's significand. */
    private static int cell(long bits) {
        return (int) (bits >> (FRACTION_BITS - BITS)) & (SIZE - 1);
    }

    /** By what share the significand exceeds the centre of its cell. */
    private static double offCentre(long bits) {
        return Double.longBitsToDouble((bits & ((1L << FRACTION_BITS) - 1)) | ONE) * INVERSES[cell(bits)] - 1;
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble(ONE + ((long) exponent << FRACTION_BITS));
    }
}
