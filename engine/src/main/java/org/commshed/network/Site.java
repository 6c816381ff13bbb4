package org.commshed.network;

import java.util.List;
import org.commshed.geo.LatLon;

/**
 * A mast and the cells on it.
 *
 * @param id a number that no other site of the project has
 */
public record Site(int id, String name, LatLon position, List<Cell> cells) {
    public Site {
        name = Names.require(name);
        cells = List.copyOf(cells);
    }

    /** The site under another name. Cells that were named after it follow. */
    public Site withName(String value) {
        String renamed = Names.require(value);
        List<Cell> following = cells.stream()
                .map(cell -> cell.name().startsWith(name + "-")
                        ? cell.edit()
                                .name(renamed + cell.name().substring(name.length()))
                                .build()
                        : cell)
                .toList();
        return new Site(id, renamed, position, following);
    }

    public Site withPosition(LatLon value) {
        return new Site(id, name, value, cells);
    }

    public Site withCells(List<Cell> value) {
        return new Site(id, name, position, value);
    }
}
