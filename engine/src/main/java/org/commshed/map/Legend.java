package org.commshed.map;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.commshed.network.Cell;
import org.commshed.project.ResultKind;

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
        return Legends.standard(ResultKind.LEVEL, sensitivityDbm);
    }

    public static Legend sinr() {
        return Legends.standard(ResultKind.SINR, -5);
    }

    /** Path loss in steps of 10 dB, with the least loss brightest. */
    public static Legend loss() {
        return Legends.standard(ResultKind.PATH_LOSS, 170);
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
}
