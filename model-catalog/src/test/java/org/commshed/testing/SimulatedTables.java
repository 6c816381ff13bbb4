package org.commshed.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.commshed.p1546.FieldStrengthTables;

/** Simulated stand-ins for P.1546's tables: straight lines that fall 30 dB a decade over sea and 40 dB over land. */
public final class SimulatedTables {
    private static final double[] HEIGHTS_M = {10, 20, 37.5, 75, 150, 300, 600, 1200};

    private SimulatedTables() {}

    public static FieldStrengthTables create() {
        return FieldStrengthTables.of(rows());
    }

    public static List<double[]> rows() {
        List<double[]> rows = new ArrayList<>();
        for (int figure = 1; figure <= 24; figure++) {
            for (int km = 1; km <= 1000; km++) {
                if (km <= 20 || km % (km <= 100 ? 5 : km <= 200 ? 10 : 25) == 0) {
                    double[] row = Arrays.copyOf(new double[] {figure, km}, 10);
                    for (int i = 0; i < HEIGHTS_M.length; i++) {
                        row[2 + i] =
                                80 + 8 * Math.log10(HEIGHTS_M[i]) - ((figure - 1) % 8 < 3 ? 40 : 30) * Math.log10(km);
                    }
                    rows.add(row);
                }
            }
        }
        return rows;
    }
}
