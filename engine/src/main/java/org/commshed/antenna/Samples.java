package org.commshed.antenna;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.quantity.Decimals;

/** The values of one cut as a file gives them, before it is known what they are relative to. */
final class Samples {
    /** The most lines that an antenna file may have. */
    static final int MOST_ROWS = 200_000;

    private static final double WIDEST_GAP_DEG = 45;
    private static final Pattern SEPARATORS = Pattern.compile(",?[\\s;|]+");

    private final NavigableMap<Double, Double> values = new TreeMap<>();
    private int count;

    /** The numbers of a line; none if it holds anything else. A comma separates only where too few are found otherwise. */
    static double[] numbers(String line, int wanted) {
        String text = Decimals.tidy(line.replace("\"", ""));
        List<String> words = SEPARATORS.splitAsStream(text).toList();
        if (words.size() < wanted) {
            words = List.of(text.split(",", 0));
        }
        double[] numbers = words.stream()
                .mapToDouble(word -> Decimals.parse(word.replace(',', '.'), '.'))
                .toArray();
        return DoubleStream.of(numbers).allMatch(Double::isFinite) ? numbers : new double[0];
    }

    /** Whether most lines hold one number each. */
    static boolean areSingleValues(List<String> lines) {
        return 2 * lines.stream().filter(line -> numbers(line, 1).length == 1).count()
                > lines.stream().filter(line -> !line.isBlank()).count();
    }

    /** Whether lines such as "10,3" are an angle and a value, and not one number: their first parts keep rising. */
    static boolean areCommaPairs(List<String> lines) {
        double[] firsts = lines.stream()
                .map(line -> numbers(line, 2))
                .filter(pair -> pair.length == 2)
                .mapToDouble(pair -> pair[0])
                .toArray();
        return firsts.length > 3
                && IntStream.range(1, firsts.length)
                                .filter(i -> firsts[i] > firsts[i - 1])
                                .count()
                        > 0.9 * (firsts.length - 1);
    }

    void add(double angleDeg, double value) {
        values.putIfAbsent(Numbers.requireWithin("An angle", angleDeg, -360, 360, "°") + 0.0, value);
        count++;
    }

    int count() {
        return count;
    }

    double least() {
        return Collections.min(values.values());
    }

    double greatest() {
        return Collections.max(values.values());
    }

    DoubleStream values() {
        return values.values().stream().mapToDouble(Double::doubleValue);
    }

    /** Whether the angles span no more than from the zenith to the nadir. */
    boolean isFrontHalf() {
        return values.size() > 1 && values.firstKey() >= -90 && values.firstKey() < 0 && values.lastKey() <= 90;
    }

    boolean spansMostOfATurn() {
        return values.size() > 1 && values.lastKey() - values.firstKey() >= 360 - WIDEST_GAP_DEG;
    }

    Samples requireFullTurn(String name) {
        if (values.isEmpty()) {
            throw new InvalidInputException(name + " has no values");
        }
        double[] angles =
                values.keySet().stream().mapToDouble(LatLon::bearing).sorted().toArray();
        for (int i = 0; i < angles.length; i++) {
            double next = i + 1 < angles.length ? angles[i + 1] : angles[0] + 360;
            if (next - angles[i] > WIDEST_GAP_DEG) {
                throw new InvalidInputException(name + " has no values between " + Numbers.plain(angles[i]) + "° and "
                        + Numbers.plain(next) + "°");
            }
        }
        return this;
    }

    /** Whether the values are positive losses from a peak, and not gains: none is negative, and the least is near 0. */
    boolean looksLikeLosses() {
        return least() >= 0 && least() < 0.5;
    }

    Cut asLosses() {
        return convert(loss -> loss);
    }

    Cut asGainsBelow(double peak) {
        return convert(gain -> peak - gain);
    }

    /** The values as ratios of field strength. */
    Cut asFieldRatios() {
        double peak = Math.max(1, greatest());
        return convert(ratio -> -20 * Math.log10(Math.max(ratio, 1e-4) / peak));
    }

    private Cut convert(DoubleUnaryOperator toLoss) {
        Map<Double, Double> losses = new HashMap<>();
        values.forEach((angle, value) -> losses.put(angle, Math.max(0, toLoss.applyAsDouble(value))));
        return Cut.of(losses);
    }
}
