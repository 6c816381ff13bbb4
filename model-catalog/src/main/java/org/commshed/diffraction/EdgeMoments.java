package org.commshed.diffraction;

/**
 * The moments of the field above a knife edge: {@code g(n) = 2/√π ∫ tⁿ exp(−t² − 2βt) dt} over {@code t > 0}, where
 * {@code β = ν(1 + j)√π/2}. They are {@code n!·exp(β²)} times the repeated integrals of the error function, and
 * {@code |g(0)|/2} is the field behind one edge.
 *
 * <p>They obey {@code 2g(n + 1) = n·g(n − 1) − 2β·g(n)}, which is run forward where rounding errors stay small, and
 * backward, as a continued fraction, elsewhere.
 */
final class EdgeMoments {
    private static final double SQRT_PI = Math.sqrt(Math.PI);

    /** The real parts of {@code g(n) / unitⁿ}. */
    final double[] re;

    /** The imaginary parts. */
    final double[] im;

    private final double perUnit;

    /** Room for orders up to {@code highest}. The unit keeps high orders within the range of a double. */
    EdgeMoments(int highest, double unit) {
        re = new double[highest + 2];
        im = new double[highest + 2];
        perUnit = 1 / unit;
    }

    /** Works out the orders 0 to {@code highest}, for a Fresnel parameter that is positive or nearly so. */
    void compute(double nu, int highest) {
        double b = nu * SQRT_PI / 2;
        // Forward, errors grow as exp(2b√(2n)); backward, they shrink at that rate.
        double depth = Math.sqrt(2.0 * highest);
        if (b < 1.4 && b * depth < 8) {
            forward(b, highest);
        } else {
            backward(b, highest, (int) ((depth + 6 / b) * (depth + 6 / b) / 2) + 4);
        }
    }

    private void forward(double b, int highest) {
        // g(0) = Σ (−β)^k / Γ(k/2 + 1). Its even terms sum to exp(β²), and β² = 2jb².
        double square = 2 * b * b;
        double termRe = -2 / SQRT_PI * b;
        double termIm = termRe;
        double sumRe = Math.cos(square);
        double sumIm = Math.sin(square);
        for (double k = 1.5; Math.abs(termRe) > 1e-16; k++) {
            sumRe += termRe;
            sumIm += termIm;
            double factor = square / k;
            double nextRe = -termIm * factor;
            termIm = termRe * factor;
            termRe = nextRe;
        }
        re[0] = sumRe;
        im[0] = sumIm;
        re[1] = (1 / SQRT_PI - b * (sumRe - sumIm)) * perUnit;
        im[1] = -b * (sumRe + sumIm) * perUnit;
        for (int n = 1; n < highest; n++) {
            double weight = 0.5 * n * perUnit;
            re[n + 1] = (weight * re[n - 1] - b * (re[n] - im[n])) * perUnit;
            im[n + 1] = (weight * im[n - 1] - b * (re[n] + im[n])) * perUnit;
        }
    }

    private void backward(double b, int highest, int start) {
        double ratioRe = 0;
        double ratioIm = 0;
        for (int n = start; n >= 0; n--) {
            double x = b + ratioRe;
            double y = b + ratioIm;
            double factor = (n == 0 ? 1 / SQRT_PI : 0.5 * n) / (x * x + y * y);
            ratioRe = factor * x;
            ratioIm = -factor * y;
            if (n <= highest) {
                re[n] = ratioRe;
                im[n] = ratioIm;
            }
        }
        for (int n = 1; n <= highest; n++) {
            double x = re[n] * perUnit;
            double y = im[n] * perUnit;
            re[n] = x * re[n - 1] - y * im[n - 1];
            im[n] = x * im[n - 1] + y * re[n - 1];
        }
    }
}
