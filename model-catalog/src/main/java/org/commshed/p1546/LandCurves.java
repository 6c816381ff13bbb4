package org.commshed.p1546;

import java.util.Arrays;
import java.util.List;

/**
 * The land curves by the closed form of Annex 8 of P.1546-1, tabulated at the nominal heights and distances so that they
 * are interpolated as the ITU's tables are. The sea figures are left empty.
 */
final class LandCurves {
    /** For 100, 600 and 2000 MHz, each for 50, 10 and 1 % of time. */
    private static final List<Fit> FITS = List.of(
            new Fit(new double[] {
                0.0814, 0.761, -30.444, 90.226, 33.6238, 10.8917, 2.3311, 0.4427, 1.256e-7, 1.775, 49.39, 103.01,
                5.4419, 3.7364, 1.9457, 1.845, 415.91, 0.1128, 2.3538, 10, -1
            }),
            new Fit(new double[] {
                0.0814, 0.761, -30.444, 90.226, 40.4554, 12.8206, 2.2048, 0.4761, 7.788e-7, 1.68, 41.78, 94.3, 5.4877,
                2.4673, 1.7566, 1.9104, 510.08, 0.1622, 2.1963, 5.5, 1
            }),
            new Fit(new double[] {
                0.0776, 0.726, -29.028, 90.226, 45.577, 14.6752, 2.2333, 0.5439, 1.05e-6, 1.65, 38.02, 91.77, 4.7697,
                2.7487, 1.6797, 1.8793, 343.24, 0.2642, 1.9549, 3, 2
            }),
            new Fit(new double[] {
                0.0946, 0.8849, -35.399, 92.778, 51.6386, 10.9877, 2.2113, 0.5384, 4.323e-6, 1.52, 49.52, 97.28, 6.4701,
                2.982, 1.7604, 1.7508, 198.33, 0.1432, 2.269, 5, 1.2
            }),
            new Fit(new double[] {
                0.0913, 0.8539, -34.16, 92.778, 35.3453, 15.7595, 2.2252, 0.5285, 1.704e-7, 1.76, 49.06, 98.93, 5.8636,
                3.0122, 1.7335, 1.7452, 216.91, 0.169, 2.1985, 5, 1.2
            }),
            new Fit(new double[] {
                0.087, 0.8141, -32.567, 92.778, 36.8836, 13.8843, 2.3469, 0.5246, 5.169e-7, 1.69, 46.5, 101.59, 4.7453,
                2.9581, 1.9286, 1.7378, 247.68, 0.1842, 2.0873, 8, 0
            }),
            new Fit(new double[] {
                0.0946, 0.8849, -35.399, 94.493, 30.0051, 15.4202, 2.2978, 0.4971, 1.677e-7, 1.762, 55.21, 101.89,
                6.9657, 3.6532, 1.7658, 1.6268, 114.39, 0.1309, 2.3286, 8, 0
            }),
            new Fit(new double[] {
                0.0941, 0.8805, -35.222, 94.493, 25.0641, 22.1011, 2.3183, 0.5636, 3.126e-8, 1.86, 54.39, 101.39,
                6.5809, 3.547, 1.775, 1.7321, 219.54, 0.1704, 2.1977, 8, 0
            }),
            new Fit(new double[] {
                0.0918, 0.8584, -34.337, 94.493, 31.3878, 15.6683, 2.3941, 0.5633, 1.439e-7, 1.77, 49.18, 100.39,
                6.0398, 2.5951, 1.9153, 1.6542, 186.67, 0.1019, 2.3954, 8, 0
            }));

    static final FieldStrengthTables TABLES = tabulate();

    private LandCurves() {}

    private static FieldStrengthTables tabulate() {
        Scale distances = FieldStrengthTables.DISTANCES_KM;
        Scale heights = FieldStrengthTables.HEIGHTS_M;
        double[][][] fields = new double[FieldStrengthTables.FIGURES][0][];
        for (int i = 0; i < FITS.size(); i++) {
            double[][] figure = new double[distances.size()][heights.size()];
            for (int row = 0; row < distances.size(); row++) {
                for (int column = 0; column < heights.size(); column++) {
                    figure[row][column] = FITS.get(i).fieldDb(distances.value(row), heights.value(column));
                }
            }
            fields[8 * (i / 3) + i % 3] = figure;
        }
        return new FieldStrengthTables(fields);
    }

    /** The lesser of two levels, with the corner rounded over about {@code widthDb}. */
    private static double softMinimumDb(double firstDb, double secondDb, double widthDb) {
        return -widthDb * Math.log10(Math.pow(10, -firstDb / widthDb) + Math.pow(10, -secondDb / widthDb));
    }

    /** One figure, with the Annex's coefficients a0 to a3, b0 to b7, c0 to c6, d0 and d1. */
    private static final class Fit {
        private final double[] a;
        private final double[] b;
        private final double[] c;
        private final double[] d;

        Fit(double[] coefficients) {
            a = Arrays.copyOfRange(coefficients, 0, 4);
            b = Arrays.copyOfRange(coefficients, 4, 12);
            c = Arrays.copyOfRange(coefficients, 12, 19);
            d = Arrays.copyOfRange(coefficients, 19, 21);
        }

        double fieldDb(double distanceKm, double heightM) {
            double log = Math.log10(distanceKm);
            double k = Math.log(heightM / 9.375) / Math.log(2);
            double nearDb = (a[0] * k * k + a[1] * k + a[2]) * log + 0.1995 * k * k + 1.8671 * k + a[3];
            double farDb = b[0] * Math.expm1(-b[4] * Math.pow(10, Math.pow(log, b[5])))
                    + b[1] * Math.exp(-Math.pow((log - b[2]) / b[3], 2))
                    - b[6] * log
                    + b[7];
            double heightGainDb = c[0] / 2 * k * (1 - Math.tanh(c[1] * (log - c[2] - Math.pow(c[3], k) / c[4])))
                    + c[5] * Math.pow(k, c[6]);
            double blendedDb = softMinimumDb(nearDb, farDb + heightGainDb, d[0] + d[1] * Math.sqrt(k));
            return softMinimumDb(blendedDb, Formulas.freeSpaceFieldDb(distanceKm), 8);
        }
    }
}
