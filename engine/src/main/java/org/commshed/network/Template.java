package org.commshed.network;

import java.util.List;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The cells that a new site starts with. A new cell takes after the first. Their ids and names do not matter.
 *
 * @param receiver the terminal that goes with it, to be offered
 */
public record Template(
        String name, List<Cell> cells, @Nullable Receiver receiver) {
    public Template {
        name = Names.require(name);
        cells = List.copyOf(cells);
        if (cells.isEmpty()) {
            throw new InvalidInputException("A template needs at least one cell");
        }
    }

    /** A template of like cells, aimed evenly round from north. */
    public static Template of(String name, Cell cell, int sectors) {
        Numbers.requireWithin("The number of sectors", sectors, 1, 36, "");
        List<Cell> cells = IntStream.range(0, sectors)
                .mapToObj(i -> cell.edit().azimuthDeg(360.0 * i / sectors).build())
                .toList();
        return new Template(name, cells, null);
    }

    public Cell cell() {
        return cells.get(0);
    }

    public Template withReceiver(@Nullable Receiver value) {
        return new Template(name, cells, value);
    }
}
