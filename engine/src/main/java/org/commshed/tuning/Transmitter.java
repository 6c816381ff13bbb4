package org.commshed.tuning;

import java.util.List;
import org.commshed.geo.LatLon;
import org.commshed.network.Cell;
import org.commshed.network.Network;

/** A cell and where it stands. */
record Transmitter(LatLon position, Cell cell) {
    static List<Transmitter> allOf(Network network) {
        return network.sites().stream()
                .flatMap(site -> site.cells().stream().map(cell -> new Transmitter(site.position(), cell)))
                .toList();
    }
}
