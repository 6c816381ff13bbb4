package org.commshed.network;

import java.util.Collections;
import java.util.List;

/**
 * Which sites and cells are in play. Each list that is empty lets everything through.
 *
 * @param flags a cell passes if it or its site has any of these
 * @param excludedFlags a cell fails if it or its site has any of these
 */
public record Filter(
        List<Status> hiddenStatuses, List<Technology> technologies, List<String> flags, List<String> excludedFlags) {
    public static final Filter ALL = new Filter(List.of(), List.of(), List.of(), List.of());

    /** Everything but rejected sites. */
    public static final Filter DEFAULT = ALL.withHiddenStatuses(List.of(Status.REJECTED));

    public Filter {
        hiddenStatuses = hiddenStatuses.stream().distinct().sorted().toList();
        technologies = technologies.stream().distinct().sorted().toList();
        flags = Names.flags(flags);
        excludedFlags = Names.flags(excludedFlags);
    }

    public boolean accepts(Site site, Cell cell) {
        return (technologies.isEmpty() || technologies.contains(cell.technology())) && accepts(site, cell.flags());
    }

    /** Whether any of a site's cells passes or, if it has none, the site itself. */
    public boolean accepts(Site site) {
        return site.cells().isEmpty()
                ? accepts(site, List.of())
                : site.cells().stream().anyMatch(cell -> accepts(site, cell));
    }

    public Filter withHiddenStatuses(List<Status> value) {
        return new Filter(value, technologies, flags, excludedFlags);
    }

    public Filter withTechnologies(List<Technology> value) {
        return new Filter(hiddenStatuses, value, flags, excludedFlags);
    }

    public Filter withFlags(List<String> value) {
        return new Filter(hiddenStatuses, technologies, value, excludedFlags);
    }

    public Filter withExcludedFlags(List<String> value) {
        return new Filter(hiddenStatuses, technologies, flags, value);
    }

    private boolean accepts(Site site, List<String> own) {
        return !hiddenStatuses.contains(site.status())
                && (flags.isEmpty() || hasAny(flags, site, own))
                && (excludedFlags.isEmpty() || !hasAny(excludedFlags, site, own));
    }

    private static boolean hasAny(List<String> wanted, Site site, List<String> own) {
        return !Collections.disjoint(wanted, site.flags()) || !Collections.disjoint(wanted, own);
    }
}
