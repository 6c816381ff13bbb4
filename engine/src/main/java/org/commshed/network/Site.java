package org.commshed.network;

import java.util.List;
import java.util.Objects;
import org.commshed.geo.LatLon;
import org.jspecify.annotations.Nullable;

/**
 * A mast and the cells on it.
 *
 * @param id a number that no other site of the project has
 * @param status null stands for a candidate
 * @param flags the user's own labels
 */
public record Site(
        int id, String name, LatLon position, @Nullable Status status, List<String> flags, List<Cell> cells) {
    public Site {
        name = Names.require(name);
        status = Objects.requireNonNullElse(status, Status.CANDIDATE);
        flags = Names.flags(flags);
        cells = List.copyOf(cells);
    }

    /** A candidate with no flags. */
    public Site(int id, String name, LatLon position, List<Cell> cells) {
        this(id, name, position, null, List.of(), cells);
    }

    @Override
    public Status status() {
        return Objects.requireNonNull(status);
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
        return new Site(id, renamed, position, status, flags, following);
    }

    public Site withPosition(LatLon value) {
        return new Site(id, name, value, status, flags, cells);
    }

    public Site withStatus(Status value) {
        return new Site(id, name, position, value, flags, cells);
    }

    public Site withFlags(List<String> value) {
        return new Site(id, name, position, status, value, cells);
    }

    public Site withCells(List<Cell> value) {
        return new Site(id, name, position, status, flags, value);
    }
}
