package org.commshed.p1546;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The tabulated curves of figures 1 to 24 of the Recommendation, which the user must supply: field strength in dB(µV/m)
 * for 1 kW e.r.p. Immutable, and equal when their values are.
 *
 * <p>Figures 1 to 8 are for 100 MHz, 9 to 16 for 600 MHz and 17 to 24 for 2000 MHz. Each eight are: land for 50, 10 and 1 %
 * of time; sea for 50 %; cold sea for 10 and 1 %; and warm sea for 10 and 1 %.
 */
public final class FieldStrengthTables {
    static final int FIGURES = 24;
    static final Scale HEIGHTS_M = new Scale(10, 20, 37.5, 75, 150, 300, 600, 1200);
    static final Scale DISTANCES_KM = new Scale(DoubleStream.iterate(1, km -> km <= 1000, km -> km + stepAfterKm(km))
            .toArray());

    /** By figure, from 0, then distance, then height. */
    private final double[][][] fields;

    FieldStrengthTables(double[][][] fields) {
        this.fields = fields;
    }

    /**
     * Makes the tables from rows in any order, one for each figure and each of the 78 distances. A row has ten numbers: the
     * figure, the distance in km, and the field strengths for heights of 10, 20, 37.5, 75, 150, 300, 600 and 1200 m.
     *
     * @throws InvalidInputException naming the figure and distance of a row that is wrong, repeated or missing
     */
    public static FieldStrengthTables of(List<double[]> rows) {
        double[][][] fields = new double[FIGURES][DISTANCES_KM.size()][];
        for (double[] row : rows) {
            if (row.length != 2 + HEIGHTS_M.size()) {
                throw new InvalidInputException(
                        "A row of the P.1546 tables needs a figure, a distance and 8 field strengths, not " + row.length
                                + " numbers");
            }
            int figure = (int) row[0];
            int distance = DISTANCES_KM.indexOf(row[1]);
            if (figure != row[0] || figure < 1 || figure > FIGURES || distance < 0) {
                throw problem(row[0], row[1], "is not in the Recommendation");
            }
            if (fields[figure - 1][distance] != null) {
                throw problem(figure, row[1], "appears twice");
            }
            double[] values = Arrays.copyOfRange(row, 2, row.length);
            if (!Arrays.stream(values).allMatch(value -> value > -200 && value < 120)) {
                throw problem(figure, row[1], "has a field strength outside -200 to 120 dB(µV/m)");
            }
            fields[figure - 1][distance] = values;
        }
        for (int figure = 0; figure < FIGURES; figure++) {
            int missing = Arrays.asList(fields[figure]).indexOf(null);
            if (missing >= 0) {
                throw problem(figure + 1, DISTANCES_KM.value(missing), "is missing");
            }
        }
        return new FieldStrengthTables(fields);
    }

    /** A figure, counted from 0, at positions on the two scales: equations 8 and 13. */
    double fieldDb(int figure, double distancePosition, double heightPosition) {
        int row = DISTANCES_KM.interval(distancePosition);
        int column = HEIGHTS_M.interval(heightPosition);
        double[] near = fields[figure][row];
        double[] far = fields[figure][row + 1];
        double lowDb = Scale.between(near[column], far[column], distancePosition - row);
        double highDb = Scale.between(near[column + 1], far[column + 1], distancePosition - row);
        return Scale.between(lowDb, highDb, heightPosition - column);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldStrengthTables tables && Arrays.deepEquals(fields, tables.fields);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(fields);
    }

    private static double stepAfterKm(double km) {
        if (km < 100) {
            return km < 20 ? 1 : 5;
        }
        return km < 200 ? 10 : 25;
    }

    private static InvalidInputException problem(double figure, double distanceKm, String cause) {
        return new InvalidInputException("In the P.1546 tables, figure " + Numbers.plain(figure) + " at "
                + Numbers.withUnit(distanceKm, "km") + " " + cause);
    }
}
