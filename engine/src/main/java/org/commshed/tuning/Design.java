package org.commshed.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.measurement.Range;

/**
 * A linear model of level: each row's is its base less the sum of coefficient × term. A row has few terms that are not
 * zero, however many cells and clutter classes there are, so terms are kept in groups with one entry for each row.
 */
final class Design {
    final double[] baseDbm;
    final List<Unknown> unknowns = new ArrayList<>();
    private final List<int[]> columns = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();

    /**
     * A coefficient to be found, as a change from its start.
     *
     * @param typical the size of a plausible change: one known less well than this is not worth fitting
     * @param shrunk whether it is one of a set that would otherwise be confounded with the offset or the slope
     */
    record Unknown(String key, String label, String unit, double start, Range bounds, double typical, boolean shrunk) {
        /** The weight that draws it toward its start: enough to settle a set's mean, and otherwise negligible. */
        double precision() {
            return shrunk ? 1 / (typical * typical) : 1e-6 / (typical * typical);
        }

        double least() {
            return bounds.low() - start;
        }

        double most() {
            return bounds.high() - start;
        }
    }

    Design(double[] baseDbm) {
        this.baseDbm = baseDbm;
    }

    void add(Unknown unknown, double[] term) {
        int[] column = new int[term.length];
        Arrays.fill(column, unknowns.size());
        unknowns.add(unknown);
        columns.add(column);
        values.add(term);
    }

    /** Adds a set of coefficients, of which each row takes one, or none if its member is negative. */
    void add(List<Unknown> set, int[] members, IntToDoubleFunction term) {
        if (!set.isEmpty()) {
            int first = unknowns.size();
            unknowns.addAll(set);
            columns.add(Arrays.stream(members)
                    .map(member -> first + Math.max(0, member))
                    .toArray());
            values.add(IntStream.range(0, members.length)
                    .mapToDouble(row -> members[row] < 0 ? 0 : term.applyAsDouble(row))
                    .toArray());
        }
    }

    double levelDbm(int row, double[] changes) {
        double level = baseDbm[row];
        for (int group = 0; group < columns.size(); group++) {
            level -= changes[columns.get(group)[row]] * values.get(group)[row];
        }
        return level;
    }

    /** Adds a multiple of a row's terms to a vector. */
    void addRow(int row, double factor, double[] into) {
        for (int group = 0; group < columns.size(); group++) {
            into[columns.get(group)[row]] += factor * values.get(group)[row];
        }
    }

    /** Adds a multiple of the outer product of a row's terms to a matrix. */
    void addSquare(int row, double factor, double[][] into) {
        for (int group = 0; group < columns.size(); group++) {
            addRow(row, factor * values.get(group)[row], into[columns.get(group)[row]]);
        }
    }
}
