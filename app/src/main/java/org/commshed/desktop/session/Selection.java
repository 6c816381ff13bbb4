package org.commshed.desktop.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;

/** What the user has selected: any number of things of one kind, by id. With nothing selected, the project is meant. */
public record Selection(Kind kind, Set<Integer> ids) {
    public static final Selection NOTHING = new Selection(Kind.PROJECT, Set.of());

    /** What can be selected. */
    public enum Kind {
        PROJECT,
        SITE,
        CELL,
        LINK,
        LAYER,
        CLUTTER_AREA,
        RESULT,
        SURVEY
    }

    public Selection {
        ids = Set.copyOf(ids);
        kind = ids.isEmpty() ? Kind.PROJECT : kind;
    }

    public static Selection of(Kind kind, int id) {
        return new Selection(kind, Set.of(id));
    }

    /** The selected ids if they are of a kind; otherwise none. */
    public Set<Integer> idsOf(Kind wanted) {
        return kind == wanted ? ids : Set.of();
    }

    public boolean has(Kind wanted, int id) {
        return idsOf(wanted).contains(id);
    }

    /** The selection with one thing added, or removed if it was there. */
    public Selection toggled(Kind wanted, int id) {
        Set<Integer> changed = new HashSet<>(idsOf(wanted));
        if (!changed.remove(id)) {
            changed.add(id);
        }
        return new Selection(wanted, changed);
    }

    /** The selected sites, or those of the selected cells. */
    public List<Site> sites(Network network) {
        return network.sites().stream()
                .filter(site ->
                        has(Kind.SITE, site.id()) || site.cells().stream().anyMatch(cell -> has(Kind.CELL, cell.id())))
                .toList();
    }

    /** The ids of the selected cells, or of all the cells of the selected sites. */
    public Set<Integer> cellIds(Network network) {
        return sites(network).stream()
                .flatMap(site -> site.cells().stream())
                .map(Cell::id)
                .filter(id -> kind == Kind.SITE || ids.contains(id))
                .collect(Collectors.toSet());
    }
}
