package org.commshed.network;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.commshed.model.InvalidInputException;

/** An immutable list of sites that finds a site or a cell by its id in constant time. */
final class IndexedSites extends AbstractList<Site> implements RandomAccess {
    final List<Cell> cells;
    final Map<Integer, Site> sitesById;
    final Map<Integer, Site> sitesByCellId;

    private final List<Site> sites;

    IndexedSites(List<Site> given) {
        sites = List.copyOf(given);
        sitesById = new HashMap<>(2 * sites.size());
        sitesByCellId = new HashMap<>(6 * sites.size());
        List<Cell> all = new ArrayList<>();
        for (Site site : sites) {
            boolean repeated = sitesById.put(site.id(), site) != null;
            for (Cell cell : site.cells()) {
                repeated |= sitesByCellId.put(cell.id(), site) != null;
                all.add(cell);
            }
            if (repeated) {
                throw new InvalidInputException("Site '" + site.name() + "', or one of its cells, repeats an id");
            }
        }
        cells = Collections.unmodifiableList(all);
    }

    @Override
    public Site get(int index) {
        return sites.get(index);
    }

    @Override
    public int size() {
        return sites.size();
    }
}
