package org.commshed.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.antenna.Antenna;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;

/** Sites and their cells. Immutable: each edit returns a new network. */
public record Network(List<Site> sites) {
    public static final Network EMPTY = new Network(List.of());

    public Network {
        sites = sites instanceof IndexedSites ? sites : new IndexedSites(sites);
    }

    /** Every cell, site by site. */
    public List<Cell> cells() {
        return index().cells;
    }

    public Optional<Site> site(int id) {
        return Optional.ofNullable(index().sitesById.get(id));
    }

    public Optional<Cell> cell(int id) {
        return siteOf(id)
                .flatMap(site ->
                        site.cells().stream().filter(cell -> cell.id() == id).findFirst());
    }

    /** The site that holds a cell. */
    public Optional<Site> siteOf(int cellId) {
        return Optional.ofNullable(index().sitesByCellId.get(cellId));
    }

    /** Every flag that a site or a cell has, in order. */
    public List<String> flags() {
        return Stream.concat(sites.stream().map(Site::flags), cells().stream().map(Cell::flags))
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Adds a site of three sectors as the last one. So that it fits in, they take after the newest cell, if there is one.
     */
    public Network withNewSite(LatLon position) {
        Cell model = cells().stream()
                .max(Comparator.comparingInt(Cell::id))
                .orElseGet(() -> Cell.builder(1, "Cell").build());
        int sectors = model.antenna().shape() == Antenna.Shape.SECTOR ? 3 : 1;
        return withNewSite(position, Template.of("Newest", model, sectors));
    }

    /** Adds a site from a template as the last one. */
    public Network withNewSite(LatLon position, Template template) {
        String name =
                Names.firstFree(nextSiteId(), n -> "Site " + n, sites.stream().map(Site::name));
        List<Cell> cells = IntStream.range(0, template.cells().size())
                .mapToObj(i -> anonymous(template.cells().get(i))
                        .name(name + "-" + (i + 1))
                        .active(true)
                        .build())
                .toList();
        return withAdded(List.of(new Site(1, name, position, cells)));
    }

    /** Adds, as the last site, a candidate that is a copy of another but for its name and its cells' identifiers. */
    public Network withCopyOf(int siteId, LatLon position) {
        Site original = site(siteId).orElseThrow(() -> new InvalidInputException("There is no such site to copy"));
        String stem = original.name().replaceFirst(" \\(\\d+\\)$", "");
        String name =
                Names.firstFree(2, n -> stem + " (" + n + ")", sites.stream().map(Site::name));
        List<Cell> cells = IntStream.range(0, original.cells().size())
                .mapToObj(i -> anonymous(original.cells().get(i))
                        .name(name + "-" + (i + 1))
                        .build())
                .toList();
        return withAdded(List.of(new Site(1, name, position, cells).withFlags(original.flags())));
    }

    /** Adds sites at the end, giving them and their cells new ids. */
    public Network withAdded(List<Site> added) {
        List<Site> all = new ArrayList<>(sites);
        int siteId = nextSiteId();
        int cellId = nextCellId();
        for (Site site : added) {
            List<Cell> cells = new ArrayList<>();
            for (Cell cell : site.cells()) {
                cells.add(cell.edit().id(cellId++).build());
            }
            all.add(new Site(siteId++, site.name(), site.position(), site.status(), site.flags(), cells));
        }
        return new Network(all);
    }

    /** Adds a cell as the last of a site, like the one before it and aimed into the widest gap between the others. */
    public Network withNewCell(int siteId) {
        List<Cell> cells = site(siteId).map(Site::cells).orElse(List.of());
        Cell model = cells.isEmpty() ? Cell.builder(1, "Cell").build() : cells.get(cells.size() - 1);
        return withNewCell(siteId, Template.of("Last", model, 1));
    }

    /** Adds a template's first cell as the last of a site, aimed into the widest gap between the others. */
    public Network withNewCell(int siteId, Template template) {
        return editSite(siteId, site -> {
            List<Cell> cells = new ArrayList<>(site.cells());
            cells.add(anonymous(template.cell())
                    .id(nextCellId())
                    .name(Names.firstFree(
                            1, n -> site.name() + "-" + n, cells.stream().map(Cell::name)))
                    .active(true)
                    .azimuthDeg(widestGapDeg(cells))
                    .build());
            return site.withCells(cells);
        });
    }

    /** Changes each of the sites with the given ids. */
    public Network editSites(Set<Integer> ids, UnaryOperator<Site> change) {
        return new Network(sites.stream()
                .map(site -> ids.contains(site.id()) ? change.apply(site) : site)
                .toList());
    }

    public Network editSite(int id, UnaryOperator<Site> change) {
        return editSites(Set.of(id), change);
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

    private IndexedSites index() {
        return (IndexedSites) sites;
    }

    private static Cell.Builder anonymous(Cell cell) {
        return cell.edit().cellIdentity(null).pci(null);
    }

    private int nextSiteId() {
        return sites.stream().mapToInt(Site::id).max().orElse(0) + 1;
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
