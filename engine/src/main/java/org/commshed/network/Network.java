package org.commshed.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.antenna.Antenna;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;

/** Sites and their cells. Immutable: each edit returns a new network. */
public record Network(List<Site> sites) {
    public static final Network EMPTY = new Network(List.of());

    public Network {
        sites = List.copyOf(sites);
        Set<Integer> siteIds = new HashSet<>();
        Set<Integer> cellIds = new HashSet<>();
        for (Site site : sites) {
            if (!siteIds.add(site.id()) || !site.cells().stream().allMatch(cell -> cellIds.add(cell.id()))) {
                throw new InvalidInputException("Site '" + site.name() + "', or one of its cells, repeats an id");
            }
        }
    }

    /** Every cell, site by site. */
    public List<Cell> cells() {
        return sites.stream().flatMap(site -> site.cells().stream()).toList();
    }

    public Optional<Site> site(int id) {
        return sites.stream().filter(site -> site.id() == id).findFirst();
    }

    public Optional<Cell> cell(int id) {
        return siteOf(id)
                .flatMap(site ->
                        site.cells().stream().filter(cell -> cell.id() == id).findFirst());
    }

    /** The site that holds a cell. */
    public Optional<Site> siteOf(int cellId) {
        return sites.stream()
                .filter(site -> site.cells().stream().anyMatch(cell -> cell.id() == cellId))
                .findFirst();
    }

    /**
     * Adds a site of three sectors as the last one. So that it fits in, they take after the newest cell, if there is one.
     */
    public Network withNewSite(LatLon position) {
        int id = sites.stream().mapToInt(Site::id).max().orElse(0) + 1;
        Set<String> taken = sites.stream().map(Site::name).collect(Collectors.toSet());
        String name = IntStream.iterate(id, n -> n + 1)
                .mapToObj(n -> "Site " + n)
                .filter(n -> !taken.contains(n))
                .findFirst()
                .orElseThrow();
        Cell model = cells().stream()
                .max(Comparator.comparingInt(Cell::id))
                .orElseGet(() -> Cell.builder(1, name).build());
        int sectors = model.antenna().shape() == Antenna.Shape.SECTOR ? 3 : 1;
        int firstId = nextCellId();
        List<Cell> cells = IntStream.range(0, sectors)
                .mapToObj(i -> model.edit()
                        .id(firstId + i)
                        .name(name + "-" + (i + 1))
                        .active(true)
                        .azimuthDeg(120 * i)
                        .build())
                .toList();
        return new Network(Stream.concat(sites.stream(), Stream.of(new Site(id, name, position, cells)))
                .toList());
    }

    /** Adds a cell as the last of a site, like the one before it and aimed into the widest gap between the others. */
    public Network withNewCell(int siteId) {
        int id = nextCellId();
        return editSite(siteId, site -> {
            List<Cell> cells = new ArrayList<>(site.cells());
            Set<String> taken = cells.stream().map(Cell::name).collect(Collectors.toSet());
            String name = IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> site.name() + "-" + n)
                    .filter(n -> !taken.contains(n))
                    .findFirst()
                    .orElseThrow();
            Cell.Builder cell = cells.isEmpty()
                    ? Cell.builder(id, name)
                    : cells.get(cells.size() - 1).edit();
            cells.add(cell.id(id)
                    .name(name)
                    .active(true)
                    .azimuthDeg(widestGapDeg(cells))
                    .build());
            return site.withCells(cells);
        });
    }

    public Network editSite(int id, UnaryOperator<Site> change) {
        return new Network(sites.stream()
                .map(site -> site.id() == id ? change.apply(site) : site)
                .toList());
    }

    /** Changes each of the cells with the given ids. */
    public Network editCells(Set<Integer> ids, UnaryOperator<Cell> change) {
        return new Network(sites.stream()
                .map(site -> site.cells().stream().noneMatch(cell -> ids.contains(cell.id()))
                        ? site
                        : site.withCells(site.cells().stream()
                                .map(cell -> ids.contains(cell.id()) ? change.apply(cell) : cell)
                                .toList()))
                .toList());
    }

    /** The network without some sites and some cells. */
    public Network without(Set<Integer> siteIds, Set<Integer> cellIds) {
        return new Network(sites.stream()
                .filter(site -> !siteIds.contains(site.id()))
                .map(site -> site.withCells(site.cells().stream()
                        .filter(cell -> !cellIds.contains(cell.id()))
                        .toList()))
                .toList());
    }

    private int nextCellId() {
        return cells().stream().mapToInt(Cell::id).max().orElse(0) + 1;
    }

    private static double widestGapDeg(List<Cell> cells) {
        double[] azimuths =
                cells.stream().mapToDouble(Cell::azimuthDeg).sorted().toArray();
        double widest = 0;
        double middle = 0;
        for (int i = 0; i < azimuths.length; i++) {
            double gap = (i + 1 < azimuths.length ? azimuths[i + 1] : azimuths[0] + 360) - azimuths[i];
            if (gap > widest) {
                widest = gap;
                middle = azimuths[i] + gap / 2;
            }
        }
        return Math.rint(middle);
    }
}
