package org.commshed.itm;

/** What adding one step many times gives in floating point, to the last bit, in logarithmic time. */
final class RoundedSum {
    private RoundedSum() {}

    /**
     * The sum must not become negative. Between two powers of two, every addition after the first is rounded alike, so
     * all but the last few can be taken at once.
     */
    static double of(double start, double step, int count) {
        double sum = start;
        int left = count;
        while (left > 0) {
            int exponent = Math.getExponent(sum);
            sum += step;
            left--;
            double next = sum + step;
            if (Math.getExponent(next) == exponent) {
                double rounded = next - sum;
                double boundary = Math.scalb(1.0, step > 0 ? exponent + 1 : exponent);
                int atOnce = (int) Math.max(0, Math.min(left, (boundary - sum) / rounded - 1));
                sum += atOnce * rounded;
                left -= atOnce;
            }
        }
        return sum;
    }
}
