package org.commshed.tuning;

/** A cell and where it stands. */
record Transmitter(LatLon position, Cell cell) {
    static List<Transmitter> allOf(Network network) {
        return network.sites().stream()
                .flatMap(site -> site.cells().stream().map(cell -> new Transmitter(site.position(), cell)))
                .toList();
    }
}
