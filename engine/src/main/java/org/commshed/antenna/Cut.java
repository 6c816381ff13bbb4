package org.commshed.antenna;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.quantity.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The loss from peak gain around one full turn, linear in decibels between its points. A horizontal cut runs clockwise
 * from the boresight; a vertical one has 0° at the front horizon and 90° straight down. Angles are kept to 0.01° and
 * losses to 0.001 dB. Immutable.
 */
public final class Cut {
    /** No loss at any angle. */
    public static final Cut FLAT = of(Map.of(0.0, 0.0));

    /** Deeper nulls are kept at this depth. */
    private static final double DEEPEST_DB = 100;

    private static final int PER_DB = 1000;
    private static final int PER_DEGREE = 100;
    private static final int TURN = 360 * PER_DEGREE;

    private final int[] angles;
    private final int[] losses;
    private final int hash;
    /** Evenly spaced losses over one turn and one step more, fine enough to hold every point. */
    private final float[] table;

    private final int stepsPerDegree;
    private final double greatestLossDb;
    private final Lobe mainLobe;
    private final Lobe frontLobe;
    private final double frontToBackDb;

    /**
     * The strongest lobe of a cut. Angles are from −180° to 180°.
     *
     * @param peakDeg where the loss is least; on a plateau, the point nearest its middle
     * @param widthDeg between the points 3 dB below the peak; 360 if there are none
     * @param centreDeg midway between those points
     */
    record Lobe(double peakDeg, double lossDb, double widthDeg, double centreDeg) {}

    private Cut(SortedMap<Integer, Integer> points) {
        angles = points.keySet().stream().mapToInt(Integer::intValue).toArray();
        losses = points.values().stream().mapToInt(Integer::intValue).toArray();
        hash = 31 * Arrays.hashCode(angles) + Arrays.hashCode(losses);
        int step = IntStream.of(100, 10, 1)
                .filter(size -> IntStream.of(angles).allMatch(angle -> angle % size == 0))
                .findFirst()
                .orElseThrow();
        stepsPerDegree = PER_DEGREE / step;
        int count = TURN / step;
        table = new float[count + 2];
        for (int i = 0; i < angles.length; i++) {
            int next = (i + 1) % angles.length;
            int span = angles[next] - angles[i] + (next == 0 ? TURN : 0);
            for (int along = 0; along < span; along += step) {
                double loss = losses[i] + (double) (losses[next] - losses[i]) * along / span;
                table[(angles[i] + along) / step % count] = (float) (loss / PER_DB);
            }
        }
        table[count] = table[0];
        table[count + 1] = table[1];
        greatestLossDb = IntStream.of(losses).max().orElseThrow() / (double) PER_DB;
        mainLobe = lobeWithin(180);
        frontLobe = lobeWithin(90);
        double behindDb = Double.POSITIVE_INFINITY;
        for (int off = -30; off <= 30; off++) {
            behindDb = Math.min(behindDb, lossDb(mainLobe.centreDeg() + 180 + off));
        }
        frontToBackDb = Math.max(0, behindDb - mainLobe.lossDb());
    }

    /** A cut through losses by angle. Of angles a whole turn apart, the least counts. */
    public static Cut of(Map<Double, Double> lossesByAngle) {
        if (lossesByAngle.isEmpty()) {
            throw new InvalidInputException("A cut needs at least one angle");
        }
        SortedMap<Integer, Integer> points = new TreeMap<>();
        new TreeMap<>(lossesByAngle).forEach((angle, loss) -> {
            Numbers.requireWithin("An angle", angle, -720, 720, "°");
            Numbers.requireWithin("The loss at " + angle + "°", loss, 0, Double.POSITIVE_INFINITY, "dB");
            points.putIfAbsent(Math.floorMod(Math.round(angle * PER_DEGREE), TURN), (int)
                    Math.round(Math.min(loss, DEEPEST_DB) * PER_DB));
        });
        return new Cut(points);
    }

    /** Reads what {@link #toString} writes. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Cut fromString(String text) {
        Map<Double, Double> points = new HashMap<>();
        for (String point : text.strip().split("\\s+", -1)) {
            String[] parts = point.split(":", -1);
            if (parts.length != 2) {
                throw new InvalidInputException("a cut is a list of angle:loss pairs");
            }
            points.put(Decimals.parse(parts[0], '.'), Decimals.parse(parts[1], '.'));
        }
        return of(points);
    }

    /**
     * Reads text pasted from a spreadsheet or a data sheet: lines of an angle and a value, or of values alone, spaced
     * evenly from 0°. Values may be losses, or gains of any reference.
     */
    public static Cut parse(String pasted) {
        List<String> lines = pasted.lines().toList();
        boolean valuesAlone = Samples.areSingleValues(lines) && !Samples.areCommaPairs(lines);
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            double[] row = Samples.numbers(lines.get(i), valuesAlone ? 1 : 2);
            if (row.length == (valuesAlone ? 1 : 2)) {
                rows.add(row);
            } else if (!rows.isEmpty() && !lines.get(i).isBlank()) {
                throw new InvalidInputException("Line " + (i + 1) + " must be an angle and a value");
            }
        }
        Samples samples = new Samples();
        int turn = rows.size() == 361 ? 360 : rows.size();
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            samples.add(valuesAlone ? 360.0 * i / turn : row[0], row[row.length - 1]);
        }
        samples.requireFullTurn("The cut");
        return samples.looksLikeLosses() ? samples.asLosses() : samples.asGainsBelow(samples.greatest());
    }

    /** The loss at any angle. */
    public double lossDb(double angleDeg) {
        double turned = angleDeg < 0 ? angleDeg + 360 : angleDeg;
        double place = (turned >= 0 && turned <= 360 ? turned : LatLon.bearing(angleDeg)) * stepsPerDegree;
        int index = (int) place;
        return table[index] + (table[index + 1] - table[index]) * (place - index);
    }

    /** The losses by angle, from 0° up to 360°. */
    public SortedMap<Double, Double> points() {
        SortedMap<Double, Double> points = new TreeMap<>();
        for (int i = 0; i < angles.length; i++) {
            points.put(angles[i] / (double) PER_DEGREE, losses[i] / (double) PER_DB);
        }
        return points;
    }

    double greatestLossDb() {
        return greatestLossDb;
    }

    /** The cut turned toward greater angles. */
    public Cut rotated(double byDeg) {
        return mapped(angle -> angle + LatLon.wrap(byDeg), loss -> loss);
    }

    /** The cut with its angles running the other way. */
    Cut mirrored() {
        return mapped(angle -> -angle, loss -> loss);
    }

    Cut mapped(DoubleUnaryOperator angle, DoubleUnaryOperator loss) {
        Map<Double, Double> moved = new HashMap<>();
        points().forEach((at, value) -> moved.put(angle.applyAsDouble(at), loss.applyAsDouble(value)));
        return of(moved);
    }

    double frontToBackDb() {
        return frontToBackDb;
    }

    Lobe mainLobe() {
        return mainLobe;
    }

    /** The strongest lobe that peaks within 90° of 0°. */
    Lobe frontLobe() {
        return frontLobe;
    }

    private Lobe lobeWithin(int reachDeg) {
        int reach = reachDeg * stepsPerDegree;
        int peak = 0;
        for (int i = 1; i <= reach; i++) {
            peak = at(-i) < at(peak) ? -i : peak;
            peak = at(i) < at(peak) ? i : peak;
        }
        double least = at(peak);
        double before = edge(peak, -1, least);
        double after = edge(peak, 1, least);
        // Rounding toward zero keeps an untilted antenna whose peak spans two points at 0°.
        int middle = Double.isNaN(before) ? 0 : (int) ((Math.round(before) + Math.round(after)) / 2);
        double from = edge(peak, -1, least + 3) / stepsPerDegree;
        double to = edge(peak, 1, least + 3) / stepsPerDegree;
        double peakDeg = LatLon.wrap((double) middle / stepsPerDegree);
        return Double.isNaN(from)
                ? new Lobe(peakDeg, least, 360, 0)
                : new Lobe(peakDeg, least, to - from, LatLon.wrap((from + to) / 2));
    }

    /** The place in the table, going one way from a start, where the loss first passes a limit; NaN if it never does. */
    private double edge(int start, int direction, double limitDb) {
        for (int steps = 1; steps < table.length; steps++) {
            double inner = at(start + (steps - 1) * direction);
            double outer = at(start + steps * direction);
            if (outer > limitDb) {
                return start + direction * (steps - 1 + (limitDb - inner) / (outer - inner));
            }
        }
        return Double.NaN;
    }

    private double at(int index) {
        return table[Math.floorMod(index, table.length - 2)];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cut that && Arrays.equals(angles, that.angles) && Arrays.equals(losses, that.losses);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Such as "0:0 1:0.05 2:0.11". */
    @JsonValue
    @Override
    public String toString() {
        return points().entrySet().stream()
                .map(point -> Numbers.plain(point.getKey()) + ":" + Numbers.plain(point.getValue()))
                .collect(Collectors.joining(" "));
    }
}
