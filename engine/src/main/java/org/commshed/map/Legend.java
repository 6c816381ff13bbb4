package org.commshed.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;

/**
 * How values become colours. It never changes a value.
 *
 * @param entries in the order in which they are listed
 * @param categorical whether values are ids, to be matched and never interpolated
 */
public record Legend(String title, List<Entry> entries, boolean categorical) {
    /** What {@link #colourer} gives for a value that is not shown. */
    public static final int CLEAR = -1;

    public Legend {
        entries = List.copyOf(entries);
    }

    /** Values from {@code from} up to but not including {@code to}, and their colour as 0xRRGGBB. */
    public record Entry(double from, double to, int colour, String label) {}

    /** Levels in steps of 5 dB, down to the receiver's sensitivity. */
    public static Legend level(double sensitivityDbm) {
        double first = 5 * Math.ceil((sensitivityDbm + 2) / 5);
        double[] thresholds = DoubleStream.concat(
                        DoubleStream.of(sensitivityDbm),
                        DoubleStream.iterate(first, t -> t + 5).limit(7))
                .toArray();
        return atLeast("Level (dBm)", Colours.VIRIDIS, thresholds);
    }

    public static Legend sinr() {
        return atLeast("SINR (dB)", Colours.PLASMA, -5, 0, 5, 10, 15, 20);
    }

    /** Path loss in steps of 10 dB, with the least loss brightest. */
    public static Legend loss() {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            int to = 100 + 10 * i;
            entries.add(new Entry(
                    i == 0 ? Double.NEGATIVE_INFINITY : to - 10,
                    to,
                    Colours.along(Colours.VIRIDIS, 0.97 - 0.125 * i),
                    "< " + to));
        }
        return new Legend("Path loss (dB)", entries, false);
    }

    /** A colour for each cell, by its id. */
    public static Legend servers(List<Cell> cells) {
        List<Entry> entries = cells.stream()
                .map(cell -> new Entry(
                        cell.id(),
                        cell.id() + 1,
                        Colours.DISTINCT[(cell.id() - 1) % Colours.DISTINCT.length],
                        cell.name()))
                .toList();
        return new Legend("Best server", entries, true);
    }

    /** A quick look-up from a value to its colour, or {@link #CLEAR}. */
    public DoubleToIntFunction colourer() {
        List<Entry> sorted =
                entries.stream().sorted(Comparator.comparingDouble(Entry::from)).toList();
        double[] froms = sorted.stream().mapToDouble(Entry::from).toArray();
        double[] tos = sorted.stream().mapToDouble(Entry::to).toArray();
        int[] colours = sorted.stream().mapToInt(Entry::colour).toArray();
        return value -> {
            int low = 0;
            for (int span = froms.length; span > 1; span -= span / 2) {
                low += value >= froms[low + span / 2] ? span / 2 : 0;
            }
            return froms.length > 0 && value >= froms[low] && value < tos[low] ? colours[low] : CLEAR;
        };
    }

    private static Legend atLeast(String title, int[] ramp, double... thresholds) {
        List<Entry> entries = new ArrayList<>();
        for (int i = thresholds.length - 1; i >= 0; i--) {
            entries.add(new Entry(
                    thresholds[i],
                    i + 1 < thresholds.length ? thresholds[i + 1] : Double.POSITIVE_INFINITY,
                    Colours.along(ramp, 0.06 + 0.94 * i / Math.max(1, thresholds.length - 1)),
                    "≥ " + Numbers.plain(thresholds[i]).replace('-', '−')));
        }
        return new Legend(title, entries, false);
    }
}
